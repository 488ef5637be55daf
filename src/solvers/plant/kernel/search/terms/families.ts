// A family pays its setup once in each period in which any of its operations has a lot.

import { integers } from '../../../../../base/kernel/arrays';
import { familyCost, familyCount, familyUseSlot, familyUseTime, firstFamilyUse, periodCount } from '../../plant';
import { totals, writeInteger } from '../state/journal';
import { addLoad } from './capacity';

/** By family and period. */
export const familyLotCount = integers(familyCount * periodCount);

/** `added` is 1 for a new lot, and -1 for one that has gone. */
export function countFamilyLot(family: i32, period: i32, added: i32): void {
  const place = family * periodCount + period;
  const before = familyLotCount[place];
  writeInteger(familyLotCount, place, before + added);
  if (before > 0 && before + added > 0) return;
  totals.cost += added * familyCost[place];
  for (let use = firstFamilyUse[family]; use < firstFamilyUse[family + 1]; use++)
    addLoad(familyUseSlot[use] + period, added * familyUseTime[use]);
}
