import { Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { value } from '../lp/relaxation';
import { columnCount, givenRowCount, integer, NONE, pool } from '../problem/model';
import { addDistance, closeCut, LEAST_DEPTH, openCut, widenCut } from './candidates';
import { constant, parts, wholes } from './equation';
import { Terms } from './terms';
import { leakOf, switchRow } from './variable-bounds';

const KEY_COUNT = 2 * (columnCount + givenRowCount);

/**
 * One inequality, `terms ≥ need`, that takes up each equation along a path of rows (Guan, Ahmed and Nemhauser, 2007).
 * No integer column counts for more than the need that has come with it or after it, and a flow may stand as its setups.
 * On the stock balances of an item this is the (l, S) inequality.
 */
export class Pairing {
  /** Each has the largest coefficient that it has had. */
  private readonly terms: Terms = new Terms();
  private need: f64 = 0;
  /** By term: the need before it first came. */
  private readonly needBefore: Reals = reals(KEY_COUNT);
  /** By `keyOf`. */
  private readonly termOf: Integers = integers(KEY_COUNT).fill(NONE);

  /** The equations are read as `direction · terms ≥ direction · constant`. */
  constructor(private readonly direction: f64) {}

  clear(): void {
    for (let term = 0; term < this.terms.count; term++) this.termOf[keyOf(this.terms, term)] = NONE;
    this.terms.count = 0;
    this.need = 0;
  }

  /** Only an equation that needs more than those before it counts. */
  takeEquation(): void {
    if (this.direction * constant < this.need + LEAST_DEPTH) return;
    this.takeTerms(wholes);
    this.takeTerms(parts);
    this.need = this.direction * constant;
    let supply: f64 = 0;
    for (let term = 0; term < this.terms.count; term++) supply += min(this.asItIs(term), this.asSetups(term, false));
    if (supply > this.need - LEAST_DEPTH) return;
    openCut(-this.need);
    for (let term = 0; term < this.terms.count; term++) {
      if (this.asSetups(term, false) <= this.asItIs(term) + 1e-9) this.asSetups(term, true);
      else addDistance(this.terms.source[term], this.terms.sign[term], -this.coefficientOf(term));
    }
    closeCut();
  }

  private takeTerms(given: Terms): void {
    const terms = this.terms;
    for (let term = 0; term < given.count; term++) {
      const coefficient = this.direction * given.coefficient[term];
      if (coefficient <= 0) continue;
      const key = keyOf(given, term);
      if (this.termOf[key] === NONE) {
        this.termOf[key] = terms.count;
        this.needBefore[terms.count] = this.need;
        terms.push(given.source[term], given.sign[term], 0, given.distance[term]);
      }
      terms.coefficient[this.termOf[key]] = max(terms.coefficient[this.termOf[key]], coefficient);
    }
  }

  private coefficientOf(term: i32): f64 {
    const source = this.terms.source[term];
    const coefficient = this.terms.coefficient[term];
    return source >= 0 && integer[source] ? min(coefficient, this.need - this.needBefore[term]) : coefficient;
  }

  /** What a term supplies at the solution of the LP. */
  private asItIs(term: i32): f64 {
    return this.coefficientOf(term) * this.terms.distance[term];
  }

  /** The same with its setups in its place, which may then be added to the cut. It is infinite if there are none. */
  private asSetups(term: i32, adds: bool): f64 {
    const flow = this.terms.source[term];
    const row = flow >= 0 && this.terms.sign[term] > 0 ? switchRow[flow] : NONE;
    if (row === NONE) return Infinity;
    let own = pool.start[row];
    while (pool.column[own] !== flow) own++;
    const factor = this.terms.coefficient[term];
    let supply: f64 = 0;
    for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++) {
      if (entry === own) continue;
      const coefficient = min((-factor * pool.value[entry]) / pool.value[own], this.need - this.needBefore[term]);
      supply += coefficient * value[pool.column[entry]];
      if (adds) addDistance(pool.column[entry], 1, -coefficient);
    }
    if (adds) widenCut(factor * leakOf(row, pool.value[own]));
    return supply;
  }
}

function keyOf(terms: Terms, term: i32): i32 {
  return 2 * (givenRowCount + terms.source[term]) + i32(terms.sign[term] < 0);
}
