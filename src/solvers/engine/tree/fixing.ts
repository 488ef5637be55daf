import { CLOSED, FREE, OPEN } from '../core/model.js';
import { setupVariable } from '../core/variables.js';
import type { Master } from '../lp/master.js';
import type { MasterSolution } from '../lp/solution.js';

export interface FixingBounds {
  /** The Lagrangian bound of the node. */
  readonly bound: number;
  /** The least bound of the plans that the new fixings rule out. */
  readonly excludedBound: number;
}

/** Fixes each setup whose other side would raise the bound to the cutoff. The master must be solved. */
export function fixByMargins(master: Master, { values }: MasterSolution, cutoff: number): FixingBounds {
  const { recursion, fixings } = master;
  const { itemCount, periodCount, layout } = master.model;
  const { objective } = master.basis;
  const needed = Math.max(0, (cutoff - objective) * (1 + 1e-6) + 1e-9 * Math.abs(objective));
  let leastMargin = Infinity;
  let bound = master.sharedPrice();
  master.chargeCurrentDuals();
  for (let item = 0; item < itemCount; item++) {
    bound += recursion.solve(item, 0, Infinity);
    recursion.priceAlternatives(needed);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      if (fixings[cell] !== FREE) continue;
      const setup = values[setupVariable(item, period, layout)];
      const margin = setup === 0 ? recursion.openMargin[period] : setup === 1 ? recursion.closedMargin[period] : 0;
      if (!(margin > needed)) continue;
      fixings[cell] = setup === 0 ? CLOSED : OPEN;
      leastMargin = Math.min(leastMargin, margin);
    }
  }
  master.meter.work += 4 * fixings.length;
  return { bound, excludedBound: bound + leastMargin };
}
