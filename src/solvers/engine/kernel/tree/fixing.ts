import { Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { CLOSED, FREE, INTEGRALITY_TOLERANCE, OPEN } from '../constants';
import { Master } from '../simplex/master';
import { MasterSolution } from '../simplex/solution';

/** Fixes each setup whose other side would raise the bound to the cutoff. */
export class Fixer {
  /** After `fixByMargins`: the least bound of the plans that the new fixings rule out. */
  excludedBound: f64 = 0;

  /** The setups that may be fixed, and the margin of each. */
  private readonly cells: Integers;
  private readonly margins: Reals;
  private count: i32 = 0;

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {
    this.cells = integers(master.model.cellCount);
    this.margins = reals(master.model.cellCount);
  }

  /** The master must be solved. Returns its Lagrangian bound. */
  fixByMargins(cutoff: f64): f64 {
    const master = this.master;
    const objective = master.basis.objective;
    let bound = master.sharedPrice();
    master.chargeCurrentDuals();
    this.count = 0;
    for (let item = 0; item < master.model.itemCount; item++) {
      bound += master.recursion.solve(item, 0, Infinity);
      if (bound < Infinity) this.listMargins(item, marginNeeded(objective, cutoff));
    }
    master.tally.work += 4 * master.model.cellCount;
    // The bound may be a little under the objective, and it is the bound that must reach the cutoff.
    this.excludedBound = bound + this.fixListed(marginNeeded(lesser(objective, bound), cutoff));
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

  private listMargins(item: i32, needed: f64): void {
    const model = this.master.model;
    const recursion = this.master.recursion;
    recursion.priceAlternatives(needed);
    for (let period = 0, cell = item * model.periodCount; period < model.periodCount; period++, cell++) {
      if (model.fixings[cell] !== FREE) continue;
      const setup = this.solution.values[model.setupsOf(item) + period];
      const margin = setup === 0 ? recursion.openMargin[period] : setup === 1 ? recursion.closedMargin[period] : 0;
      if (!(margin > needed)) continue;
      this.cells[this.count] = cell;
      this.margins[this.count++] = margin;
    }
  }

  /** Returns the least margin of what it fixes. */
  private fixListed(needed: f64): f64 {
    let leastMargin: f64 = Infinity;
    for (let rank = 0; rank < this.count; rank++) {
      if (!(this.margins[rank] > needed)) continue;
      const cell = this.cells[rank];
      this.master.model.fixings[cell] = u8(this.solution.setupAt(cell) === 0 ? CLOSED : OPEN);
      leastMargin = lesser(leastMargin, this.margins[rank]);
    }
    return leastMargin;
  }
}

function marginNeeded(bound: f64, cutoff: f64): f64 {
  return max(0, (cutoff - bound) * (1 + 1e-6) + 1e-9 * abs(bound));
}
