import { Random } from '../../../base/random.js';
import type { Task } from '../../../base/task.js';
import { REFACTOR_INTERVAL, STALL_LIMIT } from '../core/tuning.js';
import { refactor, restart } from './factor.js';
import type { Master } from './master.js';
import { NO_VARIABLE, RatioTest } from './ratio-test.js';

/** `unfinished`: the pivot limit came first. `stuck`: rounding error or cycling defeated every remedy. */
export type LpStatus = 'optimal' | 'cut-off' | 'unfinished' | 'stuck';

/** A weight or a scaled load may be this far on the wrong side of its limit. */
const FEASIBILITY_TOLERANCE = 1e-9;
const MAX_REPAIRS = 6;

/** Solves the master by the dual simplex method, with the recursion in place of a list of columns. */
export class DualSimplex {
  /** After `cut-off`: a bound that reaches the cutoff. */
  provedBound = NaN;

  private readonly ratioTest: RatioTest;
  private readonly random = new Random(1);
  /** Scratch, by item: the weight of its columns other than the key. All zero between calls. */
  private readonly otherWeight: Float64Array;
  private stalledPivots = 0;
  private repairs = 0;

  constructor(private readonly master: Master) {
    this.ratioTest = new RatioTest(master);
    this.otherWeight = new Float64Array(master.model.itemCount);
  }

  /** Pivots until the master is solved, its bound reaches `cutoff`, or `pivotLimit` pivots are done. */
  *solve(cutoff: number, pivotLimit: number = Infinity): Task<LpStatus> {
    this.stalledPivots = 0;
    this.repairs = 0;
    let status: LpStatus = 'unfinished';
    for (let pivot = 0; pivot < pivotLimit && status === 'unfinished'; pivot++) {
      status = this.iterate(cutoff);
      if (this.master.meter.shouldPause()) yield;
    }
    return status;
  }

  /** The Lagrangian bound at the current duals. It holds whatever rounding error has done to the basis. */
  exactBound(): number {
    const { master } = this;
    master.chargeCurrentDuals();
    let bound = master.sharedPrice();
    for (let item = 0; item < master.model.itemCount; item++) bound += master.recursion.solve(item, 0, Infinity);
    master.meter.work += master.fixings.length;
    return bound;
  }

  private iterate(cutoff: number): LpStatus {
    const { master, ratioTest } = this;
    const { basis } = master;
    if (basis.pivotsSinceRefactor > REFACTOR_INTERVAL + basis.size && !refactor(master)) return this.repair();
    if (!this.retireBannedKeys()) return this.cutOff(Infinity);
    if (basis.objective >= cutoff) {
      const bound = this.exactBound();
      if (bound >= cutoff) return this.cutOff(bound);
    }
    const leaving = this.chooseLeaving();
    if (leaving < 0) return 'optimal';

    const excess = basis.value[leaving];
    ratioTest.direction.fill(0);
    basis.inverse.addRowTo(ratioTest.direction, leaving, excess < 0 ? 1 : -1);
    // Aim a little past the cutoff, so that rounding does not leave the bound just short of it.
    const gainNeeded = 1.001 * Math.abs(cutoff - basis.objective) + 1e-9 * Math.abs(cutoff);
    ratioTest.run(gainNeeded / Math.abs(excess), Math.max(0, master.itemAt(leaving)));
    if (ratioTest.entering === NO_VARIABLE) {
      return ratioTest.boundAtStep >= cutoff ? this.cutOff(ratioTest.boundAtStep) : this.repair();
    }
    if (!this.exchange(leaving, ratioTest.entering)) return this.repair();
    ratioTest.moveDuals();
    const gain = ratioTest.step * Math.abs(excess);
    basis.objective += gain;
    this.stalledPivots = gain > 1e-13 * Math.abs(basis.objective) ? 0 : this.stalledPivots + 1;
    return this.stalledPivots > 50 * (STALL_LIMIT + basis.size) ? this.repair() : 'unfinished';
  }

  private cutOff(bound: number): LpStatus {
    this.provedBound = bound;
    return 'cut-off';
  }

  /** Tries, in turn, a fresh inverse, a fresh basis at the same duals, and a start from nothing. */
  private repair(): LpStatus {
    const { master } = this;
    this.stalledPivots = 0;
    if (++this.repairs > MAX_REPAIRS) return 'stuck';
    if (this.repairs % 2 === 1 && refactor(master)) return 'unfinished';
    if (this.repairs > 2) master.basis.dual.fill(0);
    return restart(master) ? 'unfinished' : this.cutOff(Infinity);
  }

  /** Leaves no key that breaks a fixing. Returns false if some item has no plan left. */
  private retireBannedKeys(): boolean {
    const { master } = this;
    const { basis, suspectKeys } = master;
    for (let item = suspectKeys.pop(); item !== undefined; item = suspectKeys.pop()) {
      if (!master.forbids(basis.key[item])) continue;
      const heir = this.heaviestPosition(item);
      if (heir >= 0) {
        this.swapKey(item, heir);
        basis.banned[heir] = 1;
      } else if (!this.replaceKey(item)) return false;
    }
    return true;
  }

  /** The position of the item's heaviest column that is not banned; -1 if it has none. */
  private heaviestPosition(item: number): number {
    const { basis } = this.master;
    let heaviest = -1;
    for (let position = 0; position < basis.size; position++) {
      if (this.master.itemAt(position) !== item || basis.banned[position]) continue;
      if (heaviest < 0 || basis.value[position] > basis.value[heaviest]) heaviest = position;
    }
    return heaviest;
  }

  /** Makes the column at `position` the item's key, and puts the old key in its place. */
  private swapKey(item: number, position: number): void {
    const { basis, entries: keyRow } = this.master;
    const keyWeight = this.keyRow(item, keyRow);
    basis.inverse.setRow(position, keyRow);
    basis.value[position] = keyWeight;
    const oldKey = basis.key[item];
    basis.key[item] = basis.variable[position];
    basis.variable[position] = oldKey;
  }

  /** Writes the row that the inverse would have for an item's key, and returns the key's weight. */
  private keyRow(item: number, row: Float64Array): number {
    const { basis } = this.master;
    let weight = 1;
    row.fill(0);
    for (let position = 0; position < basis.size; position++) {
      if (this.master.itemAt(position) !== item) continue;
      basis.inverse.addRowTo(row, position, -1);
      weight -= basis.value[position];
    }
    return weight;
  }

  /** For an item whose basic columns are all banned: its cheapest plan takes over the key's weight. */
  private replaceKey(item: number): boolean {
    const { master } = this;
    const { basis, image } = master;
    for (let position = 0; position < basis.size; position++)
      if (master.itemAt(position) === item) return restart(master);
    master.chargeCurrentDuals();
    const price = master.recursion.solve(item, 0, Infinity);
    if (price === Infinity) return false;
    const column = master.takeColumn(item);
    master.transform(column);
    for (let position = 0; position < basis.size; position++) basis.value[position] -= image[position];
    basis.key[item] = column;
    basis.objective += price - basis.keyPrice[item];
    basis.keyPrice[item] = price;
    return true;
  }

  /** The position that is most infeasible by steepest edge; -1 if none is. A negative key is first moved to a position. */
  private chooseLeaving(): number {
    const { master, otherWeight } = this;
    const { value, banned, inverse, size } = master.basis;
    const stalled = this.stalledPivots > STALL_LIMIT;
    let leaving = -1;
    let bestScore = 0;
    for (let position = 0; position < size; position++) {
      const item = master.itemAt(position);
      if (item >= 0) otherWeight[item] += value[position];
    }
    for (let position = 0; position < size; position++) {
      const item = master.itemAt(position);
      if (item < 0) continue;
      const keyIsNegative = otherWeight[item] > 1 + FEASIBILITY_TOLERANCE;
      const heir = keyIsNegative ? this.heaviestPosition(item) : -1;
      if (heir >= 0) this.swapKey(item, heir);
      otherWeight[item] = 0;
    }
    for (let position = 0; position < size; position++) {
      const excess = banned[position] ? Math.abs(value[position]) : -value[position];
      if (!(excess > FEASIBILITY_TOLERANCE)) continue;
      const score = stalled ? this.random.next() + 1 : (excess * excess) / inverse.squaredNorm(position);
      if (score > bestScore) {
        bestScore = score;
        leaving = position;
      }
    }
    return leaving;
  }

  /** Returns false, with nothing changed, if the pivot is too small or has the wrong sign to trust. */
  private exchange(leaving: number, entering: number): boolean {
    const { master } = this;
    const { basis, image } = master;
    const { value, size } = basis;
    master.transform(entering);
    const weight = value[leaving] / image[leaving];
    if (!(weight > 0 && weight < Infinity)) return false;
    for (let position = 0; position < size; position++) value[position] -= weight * image[position];
    value[leaving] = weight;
    basis.inverse.pivot(leaving, image);
    basis.variable[leaving] = entering;
    basis.banned[leaving] = 0;
    basis.pivotsSinceRefactor++;
    master.meter.effort.pivots++;
    master.meter.work += 40 + ((size * size) >> 3);
    return true;
  }
}
