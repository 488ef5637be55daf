// Takes work out of a slot that is over its capacity. After another move, this swaps two items there.

import { capacity, itemOf, leadTime, maxOvertime, NONE, periodCount } from '../../plant';
import { arrivalAfter, quantityOf, unitTimeOn } from '../lots/lots';
import { totals } from '../state/journal';
import { changed, lots } from '../state/plan';
import { between, chance } from '../state/random';
import { consumers, firstConsumer, firstUser, users } from '../state/rules';
import { isOverloaded, loads } from '../terms/capacity';
import { replanMove } from './replan';
import { shiftFrom } from './shift';

/** `vacated` is a period that is likely to have room, or `NONE`. Returns the item that it has chosen, or `NONE`. */
export function makeRoom(slot: i32, vacated: i32): i32 {
  const resource = slot / periodCount;
  const period = slot % periodCount;
  const count = firstUser[resource + 1] - firstUser[resource];
  const excess = loads[slot] - capacity[slot] - (isOverloaded(slot, loads[slot]) ? maxOvertime[slot] : 0);
  for (let tries = 0; tries < 3 * count && excess > 0; tries++) {
    const operation = users[firstUser[resource] + between(0, count)];
    const item = itemOf[operation];
    totals.work++;
    if (lots[operation * periodCount + period] === 0 || changed.end[item] > 0) continue;
    if (chance(0.25) && takeLessOf(item, period + leadTime[operation], excess / unitTimeOn(operation, slot)))
      return item;
    if (chance(0.5)) replanMove(item, period + leadTime[operation]);
    else
      shiftFrom(
        operation,
        period,
        chance(0.7) ? vacated : NONE,
        chance(0.8) ? excess / unitTimeOn(operation, slot) : 0,
      );
    return item;
  }
  return NONE;
}

/** Moves a part of a parent's lot, of those that this lot serves. Returns false if it finds none. */
function takeLessOf(item: i32, arrival: i32, quantity: f64): bool {
  const count = firstConsumer[item + 1] - firstConsumer[item];
  const end = arrivalAfter(item, arrival);
  for (let tries = 0; tries < 4 * count; tries++) {
    const consumer = consumers[firstConsumer[item] + between(0, count)];
    const start = chance(0.5) ? arrival : between(arrival, end);
    if (lots[consumer * periodCount + start] === 0) continue;
    if (chance(0.3)) replanMove(itemOf[consumer], start + leadTime[consumer]);
    else shiftFrom(consumer, start, NONE, quantity / quantityOf(item, consumer));
    return true;
  }
  return false;
}
