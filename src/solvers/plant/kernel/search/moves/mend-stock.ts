// Works on a period in which an item's stock breaks a limit: on the item's own lots, or on those of an item that takes it.

import { itemOf, leadTime, NONE, periodCount } from '../../plant';
import { allowedLot, chooseCarries, quantityOf, roundedDown, setLot } from '../lots/lots';
import { Style } from '../recursion/offers';
import { replanAround } from '../recursion/replanning';
import { totals } from '../state/journal';
import { isOpen, lots } from '../state/plan';
import { between, chance } from '../state/random';
import { consumers, firstConsumer, minLot, minStock } from '../state/rules';
import { stock, stockFaults } from '../terms/stock';
import { relieveCell } from './augment';
import { replanMove } from './replan';
import { shiftFrom, shiftMove } from './shift';

const frugal = new Style();
frugal.keepsComponents = true;

/** Returns the item whose lots it has changed. */
export function mendStock(item: i32): i32 {
  const row = item * periodCount;
  let period = between(0, periodCount);
  for (let tries = 0; tries < periodCount && stockFaults[row + period] === 0; tries++)
    period = (period + 1) % periodCount;
  while (period > 0 && stockFaults[row + period - 1] > 0 && chance(0.9)) period--;
  totals.work += periodCount >> 1;

  if (stock[row + period] < minStock[row + period] && chance(0.5) && relieveCell(row + period)) return item;
  const count = firstConsumer[item + 1] - firstConsumer[item];
  if (stock[row + period] < minStock[row + period] && chance(0.6)) {
    for (let tries = 0; tries < 4 * count; tries++) {
      const consumer = consumers[firstConsumer[item] + between(0, count)];
      let start = chance(0.5) ? period : between(0, period + 1);
      while (start > 0 && lots[consumer * periodCount + start] === 0) start--;
      if (!isOpen(start) || lots[consumer * periodCount + start] === 0) continue;
      takeLess(consumer, start, period, stockFaults[row + period] / quantityOf(item, consumer));
      return itemOf[consumer];
    }
  }
  if (chance(0.7)) replanMove(item, period);
  else shiftMove(item, period + between(0, 3));
  return item;
}

/** The lot of `start` has taken more than there is in `period`. */
function takeLess(operation: i32, start: i32, period: i32, quantity: f64): void {
  const run = operation * periodCount + start;
  const kind = between(0, 4);
  if (kind === 0)
    replanAround(itemOf[operation], start + leadTime[operation], period + leadTime[operation] + 2, 1, frugal);
  else if (kind === 1) {
    const left = roundedDown(operation, lots[run] - quantity);
    setLot(operation, start, left < minLot[run] ? 0 : allowedLot(operation, start, left));
    chooseCarries();
  } else shiftFrom(operation, start, kind === 2 ? period + 1 : NONE, quantity);
}
