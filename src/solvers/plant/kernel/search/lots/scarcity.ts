// Early in the horizon, lead times limit how much more of an item can be had: only what stock at some level allows.

import { reals } from '../../../../../base/kernel/arrays';
import { lesser } from '../../../../../base/kernel/vectors';
import { cellCount, firstInput, inputItem, inputQuantity, itemCount, leadTime, maxLot, periodCount } from '../../plant';
import { totals } from '../state/journal';
import { minStock, plentyFrom } from '../state/rules';
import { account, stock } from '../terms/stock';

/** By cell: how much more may have been taken by then. It is negative where too much has been. */
const spare = reals(cellCount);
/** By item: the `version` of the plan that its row is from. */
const versions = reals(itemCount);

/** How much more of an operation may have started by a period, if no more has by the later ones. */
export function spareInputs(operation: i32, period: i32): f64 {
  let most = Infinity;
  for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++) {
    const component = inputItem[input];
    if (period < plentyFrom[component]) most = lesser(most, spareOf(component, period) / inputQuantity[input]);
  }
  return most;
}

export function spareOf(item: i32, period: i32): f64 {
  if (versions[item] !== totals.version) findSpare(item);
  return spare[item * periodCount + period];
}

/** It follows only the main operations, which form no cycle. */
function findSpare(item: i32): void {
  versions[item] = totals.version;
  account(item);
  const row = item * periodCount;
  for (let period = plentyFrom[item] - 1; period >= 0; period--) {
    const start = period - leadTime[item];
    const more = start >= 0 && maxLot[row + start] > 0 ? spareInputs(item, start) : 0;
    spare[row + period] = stock[row + period] - minStock[row + period] + more;
  }
  totals.work += (plentyFrom[item] * (2 + firstInput[item + 1] - firstInput[item])) >> 2;
}
