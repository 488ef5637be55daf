import { lesser } from '../base/vectors';
import { CLOSED, FREE, INTEGRALITY_TOLERANCE, OPEN } from '../constants';
import { Master } from '../simplex/master';
import { MasterSolution } from '../simplex/solution';

/** Fixes each setup whose other side would raise the bound to the cutoff. */
export class Fixer {
  /** After `fixByMargins`: the least bound of the plans that the new fixings rule out. */
  excludedBound: f64 = 0;

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {}

  /** The master must be solved. Returns its Lagrangian bound. */
  fixByMargins(cutoff: f64): f64 {
    const master = this.master;
    const objective = master.basis.objective;
    const needed = max(0, (cutoff - objective) * (1 + 1e-6) + 1e-9 * abs(objective));
    let leastMargin: f64 = Infinity;
    let bound = master.sharedPrice();
    master.chargeCurrentDuals();
    for (let item = 0; item < master.model.itemCount; item++) {
      bound += master.recursion.solve(item, 0, Infinity);
      if (bound < Infinity) leastMargin = lesser(leastMargin, this.fixItem(item, needed));
    }
    master.tally.work += 4 * master.model.cellCount;
    this.excludedBound = bound + leastMargin;
    return bound;
  }

  /** Fixes the whole setups of the periods before `end` as they are in the solution. */
  keepSetupsBefore(end: i32): void {
    const model = this.master.model;
    for (let item = 0; item < model.itemCount; item++) {
      for (let cell = item * model.periodCount, last = cell + end; cell < last; cell++) {
        if (model.fixings[cell] !== FREE) continue;
        const setup = this.solution.setupAt(cell);
        if (abs(setup - nearest(setup)) <= INTEGRALITY_TOLERANCE) this.master.fix(cell, setup > 0.5 ? OPEN : CLOSED);
      }
    }
  }

  /** Returns the least margin of what it fixes. */
  private fixItem(item: i32, needed: f64): f64 {
    const model = this.master.model;
    const recursion = this.master.recursion;
    let leastMargin: f64 = Infinity;
    recursion.priceAlternatives(needed);
    for (let period = 0, cell = item * model.periodCount; period < model.periodCount; period++, cell++) {
      if (model.fixings[cell] !== FREE) continue;
      const setup = this.solution.values[model.setupsOf(item) + period];
      const margin = setup === 0 ? recursion.openMargin[period] : setup === 1 ? recursion.closedMargin[period] : 0;
      if (!(margin > needed)) continue;
      model.fixings[cell] = u8(setup === 0 ? CLOSED : OPEN);
      leastMargin = lesser(leastMargin, margin);
    }
    return leastMargin;
  }
}
