import { Integers, integers, reals } from '../../../../base/kernel/arrays';
import { columnCount, givenRowCount, integer, NONE } from '../problem/model';
import { addDistance, closeCut, LEAST_DEPTH, openCut } from './candidates';
import { constant, parts, wholes } from './equation';
import { Terms } from './terms';

/** By term of the pairing: its coefficient in the equation. */
const incoming = reals(2 * (columnCount + givenRowCount));

/**
 * One inequality, `terms ≥ need`, that takes up each equation along a path of rows (Guan, Ahmed and Nemhauser, 2007).
 * On the stock balances of an item it is the (l, S) inequality.
 */
export class Pairing {
  private readonly terms: Terms = new Terms();
  private need: f64 = 0;
  /** By `keyOf`. */
  private readonly termOf: Integers = integers(2 * (columnCount + givenRowCount)).fill(NONE);

  /** The equations are read as `direction · terms ≥ direction · constant`. */
  constructor(private readonly direction: f64) {}

  clear(): void {
    for (let term = 0; term < this.terms.count; term++) this.termOf[keyOf(this.terms, term)] = NONE;
    this.terms.count = 0;
    this.need = 0;
  }

  /** Only an equation that needs more than those before it counts. */
  takeEquation(): void {
    const terms = this.terms;
    const rise = this.direction * constant - this.need;
    if (rise < LEAST_DEPTH) return;
    this.need += rise;
    this.takeTerms(wholes);
    this.takeTerms(parts);
    let supply: f64 = 0;
    for (let term = 0; term < terms.count; term++) {
      const source = terms.source[term];
      const before = terms.coefficient[term];
      const larger = max(before, incoming[term]);
      terms.coefficient[term] = source >= 0 && integer[source] ? min(larger, before + rise) : larger;
      supply += terms.coefficient[term] * terms.distance[term];
      incoming[term] = 0;
    }
    if (supply > this.need - LEAST_DEPTH) return;
    openCut(-this.need);
    for (let term = 0; term < terms.count; term++)
      addDistance(terms.source[term], terms.sign[term], -terms.coefficient[term]);
    closeCut();
  }

  private takeTerms(given: Terms): void {
    for (let term = 0; term < given.count; term++) {
      const coefficient = this.direction * given.coefficient[term];
      if (coefficient <= 0) continue;
      const key = keyOf(given, term);
      if (this.termOf[key] === NONE) {
        this.termOf[key] = this.terms.count;
        this.terms.push(given.source[term], given.sign[term], 0, given.distance[term]);
      }
      incoming[this.termOf[key]] += coefficient;
    }
  }
}

function keyOf(terms: Terms, term: i32): i32 {
  return 2 * (givenRowCount + terms.source[term]) + i32(terms.sign[term] < 0);
}
