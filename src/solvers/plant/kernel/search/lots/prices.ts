// What one more unit of an item costs in each period, with the setups as they are. A parent plans its lots at these prices.

import { integers } from '../../../../../base/kernel/arrays';
import { lesser } from '../../../../../base/kernel/vectors';
import {
  cellCount,
  firstInput,
  firstOperation,
  firstUse,
  holdingCost,
  inputItem,
  inputQuantity,
  itemOf,
  leadTime,
  maxLot,
  NONE,
  operationCount,
  operations,
  periodCount,
  setupCost,
  stageOf,
  timePerUnit,
  unitCost,
  useRow,
  useSlot,
  usualNeed,
  usualTimePrice,
} from '../../plant';
import { totals, write } from '../state/journal';
import { lots, noiseOf, prices } from '../state/plan';
import { shortfallCost, targetStock, wantedStock } from '../state/rules';
import { marginalTimePrice, timePrice } from '../terms/capacity';
import { stock } from '../terms/stock';

/** In usual prices of time: the most that a full slot adds, since other lots can often make way. */
const FULL_SLOT = 0.3;

/** By cell: the item of the same stage whose lot the unit comes from. An item must not order from itself by way of others. */
export const origins = integers(cellCount);
/** By operation: 1 if its lots need no setup and have no rules. */
export const isFree = integers(operationCount);

/** A move may plan as if one run were closed and another one set up. The same goes for a family, or a machine, in a period. */
export class Pretence {
  closedRun: i32 = NONE;
  freeRun: i32 = NONE;
  closedSlot: i32 = NONE;
  closedFamily: i32 = NONE;
  freeFamily: i32 = NONE;

  clear(): void {
    this.closedSlot = this.closedRun = this.freeRun = this.closedFamily = this.freeFamily = NONE;
  }
}

export const pretence = new Pretence();

/** The price of an input to a lot of `item`. */
export function inputPrice(item: i32, component: i32, period: i32): f64 {
  const cell = component * periodCount + period;
  const isCircular = stageOf[component] === stageOf[item] && (origins[cell] === item || origins[cell] === NONE);
  return isCircular ? Infinity : prices[cell];
}

/** Follows a change of lots that arrive from `first` up to `end`. */
export function reprice(item: i32, first: i32, end: i32): void {
  const row = item * periodCount;
  let period = first > 0 && origins[row + first - 1] !== NONE ? first : 0;
  let price = period > 0 ? prices[row + period - 1] : Infinity;
  let origin = period > 0 ? origins[row + period - 1] : NONE;
  let unpriced = 0;
  for (; period < periodCount; period++) {
    if (period > 0) price += holdingPrice(row + period - 1);
    for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++) {
      const operation = operations[place];
      const start = period - leadTime[operation];
      const run = operation * periodCount + start;
      if (start < 0 || run === pretence.closedRun) continue;
      if (lots[run] === 0 && run !== pretence.freeRun && !(isFree[operation] && maxLot[run] > 0)) continue;
      const own = unitPrice(operation, start);
      if (own >= price) continue;
      price = own;
      const source = firstInput[operation] < firstInput[operation + 1] ? inputItem[firstInput[operation]] : item;
      origin = source !== item && stageOf[source] === stageOf[item] ? origins[source * periodCount + start] : item;
    }
    if (price === Infinity) unpriced = period + 1;
    else if (period >= end && price === prices[row + period] && origins[row + period] === origin) break;
    write(prices, row + period, price);
    origins[row + period] = origin;
    totals.work += 1 + firstOperation[item + 1] - firstOperation[item];
  }
  // Before the first lot, a unit that is taken early is not held until later.
  for (period = unpriced - 1; period >= 0; period--) {
    const later = period + 1 < periodCount ? prices[row + period + 1] : priceWithNoLot(item);
    write(prices, row + period, later - holdingPrice(row + period));
    if (stock[row + period] > noiseOf(item)) origins[row + period] = item;
  }
}

function holdingPrice(cell: i32): f64 {
  return stock[cell] < 0.999 * targetStock[cell] && wantedStock[cell] < targetStock[cell]
    ? holdingCost[cell] - shortfallCost[cell]
    : holdingCost[cell];
}

function priceWithNoLot(item: i32): f64 {
  const last = (item + 1) * periodCount - 1;
  if (stock[last] - wantedStock[last] > noiseOf(item)) return 0;
  // A made unit would be held to the end, like one of the stock that it replaces.
  const run = item * periodCount + max(0, periodCount - 1 - leadTime[item]);
  return lesser(unitPrice(item, run - item * periodCount), 1e30) + setupCost[run] / usualNeed[item];
}

export function unitPrice(operation: i32, period: i32, fullSlot: f64 = FULL_SLOT): f64 {
  let price = unitCost[operation * periodCount + period];
  for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++)
    price += inputQuantity[input] * inputPrice(itemOf[operation], inputItem[input], period);
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++) {
    const slot = useSlot[use] + period;
    const most = timePrice[slot] + fullSlot * usualTimePrice[useSlot[use] / periodCount];
    price += timePerUnit[useRow[use] + period] * lesser(marginalTimePrice(slot), most);
  }
  return price;
}
