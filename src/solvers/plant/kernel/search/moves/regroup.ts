// Closes a period for a family, opens another, or both; and plans its members again.

import { itemOf, leadTime, periodCount } from '../../plant';
import { pretence } from '../lots/prices';
import { Style } from '../recursion/offers';
import { replanAround } from '../recursion/replanning';
import { isOpen } from '../state/plan';
import { between, chance } from '../state/random';
import { firstMember, members } from '../state/rules';
import { familyLotCount } from '../terms/families';

const style = new Style();

export function regroupMove(family: i32, period: i32): void {
  const place = family * periodCount + period;
  const step = 2 * between(0, 2) - 1;
  if (familyLotCount[place] === 0) pretence.freeFamily = place;
  else {
    pretence.closedFamily = place;
    if (isOpen(period + step) && chance(0.6)) pretence.freeFamily = place + step;
  }
  for (let rank = firstMember[family]; rank < firstMember[family + 1]; rank++) {
    const arrival = period + leadTime[members[rank]];
    replanAround(itemOf[members[rank]], arrival - 1, arrival + 2, 0, style);
  }
}
