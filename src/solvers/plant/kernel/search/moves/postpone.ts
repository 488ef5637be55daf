// Where a lot has moved later than its parents need it, their lots follow, level by level up to the demand.

import { lesser } from '../../../../../base/kernel/vectors';
import { itemOf, leadTime, NONE, periodCount } from '../../plant';
import { quantityOf, shiftLot } from '../lots/lots';
import { totals } from '../state/journal';
import { isOpen, lots, noiseOf } from '../state/plan';
import { between } from '../state/random';
import { consumers, firstConsumer, minStock } from '../state/rules';
import { account, stock } from '../terms/stock';

/** The most lots of one item's parents that move, and the most levels. */
const MAX_SHIFTS = 4;
const MAX_DEPTH = 5;

/** The item may be short from `first` up to `end`. */
export function postponeConsumers(item: i32, first: i32, end: i32, depth: i32 = 0): void {
  const row = item * periodCount;
  for (let period = first, shifts = 0; period < end && shifts < MAX_SHIFTS && depth < MAX_DEPTH; ) {
    account(item);
    const missing = minStock[row + period] - stock[row + period];
    const consumer = missing > noiseOf(item) ? consumerIn(item, period) : NONE;
    if (consumer === NONE) {
      period++;
      continue;
    }
    let later = period + 1;
    while (later < periodCount && stock[row + later] < minStock[row + later] - noiseOf(item)) later++;
    shifts++;
    if (
      !shiftLot(
        consumer,
        period,
        consumer,
        later,
        lesser(missing / quantityOf(item, consumer), lots[consumer * periodCount + period]),
      )
    )
      return;
    postponeConsumers(itemOf[consumer], period + leadTime[consumer], later + leadTime[consumer], depth + 1);
  }
}

function consumerIn(item: i32, period: i32): i32 {
  const count = firstConsumer[item + 1] - firstConsumer[item];
  totals.work += count >> 1;
  for (let rank = 0, offset = between(0, count); rank < count && isOpen(period); rank++) {
    const consumer = consumers[firstConsumer[item] + ((rank + offset) % count)];
    if (lots[consumer * periodCount + period] > 0) return consumer;
  }
  return NONE;
}
