// The *base price* of an item in a period is the least that a unit costs if it pays for no setup. It stands in for whatever
// lies outside a tree's window, and is never more than the true price.

import { integers, reals } from '../../../../base/kernel/arrays';
import {
  cellCount,
  firstInput,
  firstOperation,
  inputItem,
  inputQuantity,
  itemCount,
  itemsInOrder,
  leadTime,
  operations,
  periodCount,
  stageOf,
} from '../plant';
import { madeInPassing, passRefund } from './carry-prices';
import { carriesOver, paddedTable, padding, placeOf, rowWidth } from './network';
import { borrowed, borrowPrice, holdPrice, latePrice, made, supplyPrice, taken, unitPrice } from './prices';

// Where a unit comes from, if not from an operation.
export const HELD = -1;
export const BORROWED = -2;
export const SUPPLIED = -3;

export const basePrice = paddedTable(itemCount, Infinity);
/** The same for the item's own demand, which may be late. */
export const ownBasePrice = paddedTable(itemCount, Infinity);
/** By cell: the quantities that were taken at the base price. */
export const takenAtBase = reals(cellCount);
const sources = integers(cellCount);

export function setBasePrices(): void {
  memory.copy(changetype<usize>(basePrice), changetype<usize>(supplyPrice), 4 * itemCount * rowWidth);
  sources.fill(SUPPLIED);
  for (let end = itemCount; end > 0; ) {
    let first = end - 1;
    while (first > 0 && stageOf[itemsInOrder[first - 1]] === stageOf[itemsInOrder[first]]) first--;
    for (let isLower = true; isLower; ) {
      isLower = false;
      for (let rank = first; rank < end; rank++) isLower = (lower(itemsInOrder[rank]) && end - first > 1) || isLower;
    }
    end = first;
  }
  for (let item = 0; item < itemCount; item++) {
    ownBasePrice.fill(0, placeOf(item, periodCount), placeOf(item, rowWidth - padding));
    for (let place = placeOf(item, periodCount - 1); place >= placeOf(item, 0); place--)
      ownBasePrice[place] = min(basePrice[place], latePrice[place] + ownBasePrice[place + 1]);
  }
}

/** Returns whether any price has fallen. */
function lower(item: i32): bool {
  const row = placeOf(item, 0);
  const cells = item * periodCount;
  let isLower = false;
  for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++) {
    const operation = operations[place];
    const lead = leadTime[operation];
    for (let start = 0; start < periodCount - lead; start++) {
      let price = unitPrice[placeOf(operation, start)];
      if (carriesOver) price -= passRefund[placeOf(operation, start)];
      for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++)
        price += f32(inputQuantity[input]) * basePrice[placeOf(inputItem[input], start)];
      isLower = offer(row + start + lead, cells + start + lead, price, operation) || isLower;
    }
  }
  for (let period = 1; period < periodCount; period++)
    isLower =
      offer(row + period, cells + period, basePrice[row + period - 1] + holdPrice[row + period - 1], HELD) || isLower;
  for (let period = periodCount - 1; period >= 0; period--)
    isLower =
      offer(row + period, cells + period, basePrice[row + period + 1] + borrowPrice[row + period], BORROWED) || isLower;
  return isLower;
}

function offer(place: i32, cell: i32, price: f32, source: i32): bool {
  if (!(price < basePrice[place])) return false;
  basePrice[place] = price;
  sources[cell] = source;
  return true;
}

/** Counts a quantity that is a period late, if it is the safety stock that it takes. */
export function countLate(item: i32, period: i32, quantity: f64, isOwn: bool): void {
  const place = placeOf(item, period);
  if (!isOwn || latePrice[place] === borrowPrice[place]) borrowed[item * periodCount + period] += quantity;
}

export function takeOwnAtBase(item: i32, period: i32, quantity: f64): void {
  for (; period < periodCount && ownBasePrice[placeOf(item, period)] < basePrice[placeOf(item, period)]; period++)
    countLate(item, period, quantity, true);
  if (period < periodCount) takenAtBase[item * periodCount + period] += quantity;
}

/** Follows each quantity that was taken at a base price back to where it comes from. */
export function traceBase(): void {
  for (let rank = 0; rank < itemCount; rank++) {
    const item = itemsInOrder[rank];
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      if (takenAtBase[cell] > 0) trace(item, period, takenAtBase[cell]);
      takenAtBase[cell] = 0;
    }
  }
}

function trace(item: i32, period: i32, quantity: f64): void {
  let source = sources[item * periodCount + period];
  while (source === HELD || source === BORROWED) {
    if (source === BORROWED) countLate(item, period, quantity, false);
    period += source === HELD ? -1 : 1;
    if (period === periodCount) return;
    source = sources[item * periodCount + period];
  }
  if (source === SUPPLIED) {
    taken[item * periodCount + period] += quantity;
    return;
  }
  const start = period - leadTime[source];
  made[source * periodCount + start] += quantity;
  if (carriesOver) madeInPassing[source * periodCount + start] += quantity;
  for (let input = firstInput[source]; input < firstInput[source + 1]; input++) {
    const component = inputItem[input];
    if (stageOf[component] === stageOf[item]) trace(component, start, quantity);
    else takenAtBase[component * periodCount + start] += quantity * inputQuantity[input];
  }
}
