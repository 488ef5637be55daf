// Makes one lot larger or smaller, and so changes the total that is made: to lose a sale, to fill a safety stock, or to use up a batch.

import { greater } from '../../../../../base/kernel/vectors';
import { leadTime, periodCount, usualNeed } from '../../plant';
import { chooseCarries, grownLot, leastLot, roundedDown, setLot } from '../lots/lots';
import { lots, noiseOf } from '../state/plan';
import { chance, uniform } from '../state/random';
import { batchSize, targetStock } from '../state/rules';
import { backlog, lostSales } from '../terms/shortages';
import { stock } from '../terms/stock';
import { anyOperationOf } from './shift';

export function resizeMove(item: i32, period: i32): void {
  const operation = anyOperationOf(item);
  if (period + leadTime[operation] >= periodCount) return;
  const lot = lots[operation * periodCount + period];
  const last = (item + 1) * periodCount - 1;
  const cell = chance(0.5) ? last : item * periodCount + period + leadTime[operation];
  const some = batchSize[operation] > 0 ? batchSize[operation] : usualNeed[item] * uniform();
  if (lot > 0 && chance(0.5)) {
    const left = roundedDown(operation, lot - (chance(0.3) ? lot : stock[last] > noiseOf(item) ? stock[last] : some));
    setLot(operation, period, left > noiseOf(item) && left >= leastLot(operation, period) ? left : 0);
  } else {
    const missing = greater(lostSales[cell] + backlog[cell], targetStock[cell] - stock[cell]);
    if (missing > noiseOf(item))
      setLot(operation, period, grownLot(operation, period, lot + (chance(0.7) ? missing : some)));
  }
  chooseCarries();
}
