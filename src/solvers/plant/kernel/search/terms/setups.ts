// The cost and the time of a setup.

import { firstUse, periodCount, setupCost, timePerSetup, useRow, useSlot } from '../../plant';
import { totals } from '../state/journal';
import { addLoad } from './capacity';

/** `added` is 1 for a new setup, and -1 for one that has gone. */
export function countSetup(operation: i32, period: i32, added: i32): void {
  totals.cost += added * setupCost[operation * periodCount + period];
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++)
    addLoad(useSlot[use] + period, added * timePerSetup[useRow[use] + period]);
}
