// Stock that is too old, or that has no room, is thrown away.

import { reals } from '../../../../../base/kernel/arrays';
import { lesser } from '../../../../../base/kernel/vectors';
import { cellCount, firstOperation, leadTime, operations, periodCount } from '../../plant';
import { write } from '../state/journal';
import { lots, noiseOf } from '../state/plan';
import { frozenUse, initialStock, maxStock, scheduledReceipts, shelfLife } from '../state/rules';

export const waste = reals(cellCount);

/** Returns how much of a closing stock must go. */
export function throwAway(item: i32, period: i32, stock: f64): f64 {
  const cell = item * periodCount + period;
  let fresh = period < shelfLife[item] ? initialStock[item] : 0;
  for (let arrival = period; arrival >= 0 && arrival > period - shelfLife[item] && fresh < stock; arrival--) {
    fresh += scheduledReceipts[item * periodCount + arrival] + frozenUse[item * periodCount + arrival];
    for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++) {
      const start = arrival - leadTime[operations[place]];
      if (start >= 0) fresh += lots[operations[place] * periodCount + start];
    }
  }
  const excess = stock - lesser(fresh, maxStock[cell]);
  write(waste, cell, excess > noiseOf(item) ? excess : 0);
  return waste[cell];
}
