// Gives a machine to one operation for a whole period, so that its setup can be carried in and out again.

import { itemOf, leadTime, NONE, periodCount, usualCost } from '../../plant';
import { pretence } from '../lots/prices';
import { Style } from '../recursion/offers';
import { replanAround } from '../recursion/replanning';
import { isOpen, lots } from '../state/plan';
import { chance } from '../state/random';
import { firstUser, users } from '../state/rules';
import { firstVisit, lastVisit, operationAt, visitBefore } from '../terms/sequences';

/** In lots of the operation that stays: the most that the lots which make way may be worth. */
const MOST_DISPLACED = 2;

const style = new Style();
style.following = 0.9;

export function dedicateMove(machine: i32, period: i32): void {
  const slot = machine * periodCount + period;
  if (!isOpen(period) || firstVisit[slot] === NONE) return;
  const operation = operationAt[chance(0.5) ? visitBefore(machine, period) : lastVisit[slot]];
  if (operation === NONE) return;
  let displaced = 0.0;
  for (let place = firstUser[machine]; place < firstUser[machine + 1]; place++)
    if (isInTheWay(users[place], operation, period)) displaced += usualCost[itemOf[users[place]]];
  if (displaced === 0 || displaced > MOST_DISPLACED * usualCost[itemOf[operation]]) return;

  pretence.closedSlot = slot;
  for (let place = firstUser[machine]; place < firstUser[machine + 1]; place++)
    if (isInTheWay(users[place], operation, period)) replanAt(users[place], period);
  pretence.closedSlot = NONE;
  replanAt(operation, period);
  pretence.closedSlot = slot;
}

function isInTheWay(other: i32, operation: i32, period: i32): bool {
  return other !== operation && lots[other * periodCount + period] > 0;
}

function replanAt(operation: i32, period: i32): void {
  const arrival = period + leadTime[operation];
  replanAround(itemOf[operation], arrival - 1, arrival + 2, 0, style);
}
