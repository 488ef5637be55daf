import { clear, Reals, reals } from '../../../../base/kernel/arrays';
import { addScaled } from '../../../../base/kernel/vectors';
import { SLICE } from '../base/tally';
import { CUT_OFF, OPTIMAL, PAUSED, STUCK, UNFINISHED } from '../constants';
import { refactor, restart } from './factor';
import { demoteKey, retireBannedKeys } from './keys';
import { Master } from './master';
import { NO_VARIABLE, RatioTest } from './ratio-test';

/** A weight or a scaled load may be this far on the wrong side of its limit. */
const FEASIBILITY_TOLERANCE = 1e-9;
/** The pivots between fresh inverses, besides one for each row. This keeps rounding error far under the tolerances. */
const REFACTOR_INTERVAL = 150;
/** After this many pivots with no gain, the leaving variable is drawn at random to break a cycle. */
const STALL_LIMIT = 50;
const MAX_REPAIRS = 6;

/** Solves the master by the dual simplex method, with the recursion in place of a list of columns. */
export class DualSimplex {
  /** After `CUT_OFF`: a bound that reaches the cutoff. */
  provedBound: f64 = 0;

  /** Whether the next solve must do without the screen, as one that confirms a leaf must. */
  needsExactness: bool = false;

  private isExact: bool = false;
  private readonly ratioTest: RatioTest;
  /** Scratch, by item: the weight of its columns other than the key. All zero between calls. */
  private readonly otherWeight: Reals;
  private cutoff: f64 = 0;
  private pivotsLeft: f64 = 0;
  private stalledPivots: i32 = 0;
  private repairs: i32 = 0;
  private randomState: u32 = 1;

  constructor(private readonly master: Master) {
    this.ratioTest = new RatioTest(master);
    this.otherWeight = reals(master.model.itemCount);
  }

  /** Pivots until the master is solved, its bound reaches `cutoff`, or `pivotLimit` pivots are done. It may pause. */
  start(cutoff: f64, pivotLimit: f64): i32 {
    this.cutoff = cutoff;
    this.pivotsLeft = pivotLimit;
    this.stalledPivots = 0;
    this.repairs = 0;
    this.isExact = this.needsExactness;
    this.needsExactness = false;
    return this.resume();
  }

  resume(): i32 {
    while (this.pivotsLeft > 0) {
      if (this.master.tally.work >= SLICE) return PAUSED;
      this.pivotsLeft--;
      const status = this.iterate();
      if (status !== UNFINISHED) return status;
    }
    return UNFINISHED;
  }

  private iterate(): i32 {
    const master = this.master;
    const basis = master.basis;
    const ratioTest = this.ratioTest;
    const cutoff = this.cutoff;
    if (basis.pivotsSinceRefactor > REFACTOR_INTERVAL + basis.size && !refactor(master)) return this.repair();
    if (!retireBannedKeys(master)) return this.cutOff(Infinity);
    if (basis.objective >= cutoff) {
      const bound = master.exactBound();
      if (bound >= cutoff) return this.cutOff(bound);
    }
    this.demoteNegativeKeys();
    const leaving = this.chooseLeaving();
    if (leaving < 0) return OPTIMAL;

    const excess = basis.value[leaving];
    clear(ratioTest.direction, 0, basis.size + 1);
    basis.inverse.addRowTo(ratioTest.direction, leaving, excess < 0 ? 1 : -1);
    // Aim a little past the cutoff, so that rounding does not leave the bound just short of it.
    const gainNeeded = 1.001 * abs(cutoff - basis.objective) + 1e-9 * abs(cutoff);
    ratioTest.run(gainNeeded / abs(excess), max(0, master.itemAt(leaving)), this.isExact);
    if (ratioTest.entering === NO_VARIABLE) {
      return ratioTest.boundAtStep >= cutoff ? this.cutOff(ratioTest.boundAtStep) : this.repair();
    }
    if (!this.exchange(leaving, ratioTest.entering)) return this.repair();
    ratioTest.moveDuals();
    const gain = ratioTest.step * abs(excess);
    basis.objective += gain;
    this.stalledPivots = gain > 1e-13 * abs(basis.objective) ? 0 : this.stalledPivots + 1;
    return this.stalledPivots > 50 * (STALL_LIMIT + basis.size) ? this.repair() : UNFINISHED;
  }

  private cutOff(bound: f64): i32 {
    this.provedBound = bound;
    return CUT_OFF;
  }

  /** Tries, in turn, a fresh inverse, a fresh basis at the same duals, and a start from nothing. All are exact. */
  private repair(): i32 {
    const master = this.master;
    this.stalledPivots = 0;
    this.isExact = true;
    if (++this.repairs > MAX_REPAIRS) return STUCK;
    if (this.repairs % 2 === 1 && refactor(master)) return UNFINISHED;
    if (this.repairs > 2) master.basis.dual.fill(0);
    return restart(master) ? UNFINISHED : this.cutOff(Infinity);
  }

  /** Only a variable at a position can leave. */
  private demoteNegativeKeys(): void {
    const master = this.master;
    const basis = master.basis;
    for (let position = 0; position < basis.size; position++) {
      const item = master.itemAt(position);
      if (item >= 0) this.otherWeight[item] += basis.value[position];
    }
    for (let position = 0; position < basis.size; position++) {
      const item = master.itemAt(position);
      if (item < 0) continue;
      if (this.otherWeight[item] > 1 + FEASIBILITY_TOLERANCE) demoteKey(master, item);
      this.otherWeight[item] = 0;
    }
  }

  /** The position that is most infeasible by steepest edge; -1 if none is. */
  private chooseLeaving(): i32 {
    const basis = this.master.basis;
    const value = basis.value;
    const banned = basis.banned;
    const infeasible = this.master.variables;
    let count = 0;
    // This pass has no branch to mispredict.
    for (let position = 0, size = basis.size; position < size; position++) {
      infeasible[count] = position;
      const isTooHigh = banned[position] & i32(value[position] > FEASIBILITY_TOLERANCE);
      count += i32(value[position] < -FEASIBILITY_TOLERANCE) | isTooHigh;
    }
    const stalled = this.stalledPivots > STALL_LIMIT;
    let leaving = -1;
    let bestScore: f64 = 0;
    for (let rank = 0; rank < count; rank++) {
      const position = infeasible[rank];
      const excess = value[position];
      const score = stalled ? this.randomScore() : (excess * excess) / basis.inverse.squaredNorm(position);
      if (score > bestScore) {
        bestScore = score;
        leaving = position;
      }
    }
    return leaving;
  }

  /** From Marsaglia's xorshift, which is never 0. */
  private randomScore(): f64 {
    this.randomState ^= this.randomState << 13;
    this.randomState ^= this.randomState >> 17;
    this.randomState ^= this.randomState << 5;
    return this.randomState;
  }

  /** Returns false, with nothing changed, if the pivot is too small or has the wrong sign to trust. */
  private exchange(leaving: i32, entering: i32): bool {
    const master = this.master;
    const basis = master.basis;
    master.transform(entering);
    const weight = basis.value[leaving] / master.image[leaving];
    if (!(weight > 0 && weight < Infinity)) return false;
    addScaled(basis.value, 0, -weight, master.image, 0, basis.size);
    basis.value[leaving] = weight;
    basis.inverse.pivot(leaving, master.image);
    basis.variable[leaving] = entering;
    basis.banned[leaving] = 0;
    basis.pivotsSinceRefactor++;
    master.tally.pivots++;
    master.tally.work += 40 + ((basis.size * basis.size) >> 3);
    return true;
  }
}
