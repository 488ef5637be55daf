// Moves a lot, or a part of it, to another period or another operation.

import { greater, lesser } from '../../../../../base/kernel/vectors';
import {
  capacity,
  firstOperation,
  firstUse,
  itemOf,
  leadTime,
  maxLot,
  NONE,
  operations,
  periodCount,
  timePerSetup,
  timePerUnit,
  useRow,
  useSlot,
} from '../../plant';
import { arrivalAfter, arrivalBy, arrivingIn, roundedDown, roundedUp, shiftLot } from '../lots/lots';
import { isOpen, lots, noiseOf } from '../state/plan';
import { between, chance, uniform } from '../state/random';
import { batchSize, minStock, targetStock } from '../state/rules';
import { loads } from '../terms/capacity';
import { backlog } from '../terms/shortages';
import { account, stock } from '../terms/stock';
import { postponeConsumers } from './postpone';

/** Returns the period in which the lot was, or `NONE`. */
export function shiftMove(item: i32, period: i32): i32 {
  let arrival = arrivalBy(item, period);
  if (arrivingIn(item, arrival) === NONE) arrival = arrivalAfter(item, period);
  if (arrival === periodCount) return NONE;
  let operation = anyOperationOf(item);
  if (arrival < leadTime[operation] || lots[operation * periodCount + arrival - leadTime[operation]] === 0)
    operation = arrivingIn(item, arrival);
  shiftFrom(operation, arrival - leadTime[operation], NONE, 0);
  return arrival - leadTime[operation];
}

/** Draws what is not given: the period to which the lot moves, and how much of it. */
export function shiftFrom(from: i32, period: i32, givenPeriod: i32, givenQuantity: f64): void {
  const item = itemOf[from];
  const arrival = period + leadTime[from];
  let to = chance(0.5) ? from : anyOperationOf(item);
  let target = givenPeriod + leadTime[to];
  if (givenPeriod === NONE) {
    if (to !== from && chance(0.5)) target = arrival;
    else if (chance(0.2)) target = nextWithRoom(to, period, chance(0.5) ? 1 : -1) + leadTime[to];
    else if (chance(0.5)) target = arrival + (chance(0.5) ? 1 : -1) * (chance(0.7) ? 1 : between(2, 5));
    else {
      target = chance(0.5) ? arrivalBy(item, arrival - 1) : arrivalAfter(item, arrival);
      if (target < periodCount && arrivingIn(item, target) !== NONE) to = arrivingIn(item, target);
    }
  }
  const start = target - leadTime[to];
  if (!isOpen(period) || !isOpen(start) || (to === from && start === period)) return;
  if (maxLot[to * periodCount + start] === 0) return;

  const quantity = givenQuantity > 0 ? givenQuantity : roundedDown(from, drawQuantity(from, period, to, start));
  if (!shiftLot(from, period, to, start, quantity)) return;
  if (target > arrival && chance(0.7)) postponeConsumers(item, arrival, target);
}

function nextWithRoom(operation: i32, period: i32, direction: i32): i32 {
  let start = period + direction;
  while (isOpen(start) && roomFor(operation, start) <= greater(noiseOf(itemOf[operation]), batchSize[operation]))
    start += direction;
  return start;
}

/** All of the lot; what fits; what does not fit; or what the stock in between has to spare, or lacks. */
function drawQuantity(from: i32, period: i32, to: i32, start: i32): f64 {
  const item = itemOf[from];
  const lot = lots[from * periodCount + period];
  const kind = uniform();
  if (kind < 0.25) return lot;
  if (kind < 0.3) return batchSize[from] > 0 ? batchSize[from] : lot * uniform();
  const room = lesser(roomFor(to, start), maxLot[to * periodCount + start] - lots[to * periodCount + start]);
  if (kind < 0.45) return room;
  if (kind < 0.6 && roomFor(from, period) < 0) return roundedUp(from, -roomFor(from, period));

  account(item);
  const arrival = period + leadTime[from];
  const target = start + leadTime[to];
  let quantity = lot;
  for (let cell = item * periodCount + min(arrival, target); cell < item * periodCount + max(arrival, target); cell++) {
    const spare = stock[cell] - backlog[cell] - greater(minStock[cell], kind < 0.9 ? targetStock[cell] : 0);
    const useful = target > arrival ? spare : -spare;
    if (useful > noiseOf(item)) quantity = lesser(quantity, useful);
  }
  return room > noiseOf(item) && chance(0.5) ? lesser(quantity, room) : quantity;
}

/** How much more of an operation fits into a period. It is negative where the period is over its capacity. */
export function roomFor(operation: i32, period: i32): f64 {
  const isNew = lots[operation * periodCount + period] === 0;
  let room = Infinity;
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++) {
    const slot = useSlot[use] + period;
    const left = capacity[slot] - loads[slot] - (isNew ? timePerSetup[useRow[use] + period] : 0);
    room = lesser(room, left / timePerUnit[useRow[use] + period]);
  }
  return room;
}

export function anyOperationOf(item: i32): i32 {
  return operations[between(firstOperation[item], firstOperation[item + 1])];
}
