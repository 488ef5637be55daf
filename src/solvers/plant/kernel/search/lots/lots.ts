// The one way to change a lot, and what moves ask about lots.

import { greater, lesser } from '../../../../../base/kernel/vectors';
import {
  familyOf,
  firstInput,
  firstOperation,
  firstUse,
  inputItem,
  inputQuantity,
  itemOf,
  leadTime,
  machineOf,
  maxLot,
  NONE,
  operations,
  periodCount,
  slotCount,
  timePerUnit,
  unitCost,
  useRow,
  useSlot,
} from '../../plant';
import { totals, write } from '../state/journal';
import { changed, IndexSet, isOpen, lots, noiseOf, supply, unaccounted, unplanned } from '../state/plan';
import { chance } from '../state/random';
import { batchSize, minLot } from '../state/rules';
import { addLoad } from '../terms/capacity';
import { countFamilyLot } from '../terms/families';
import { checkLot, insertVisit, isSetUp, isVisited, removeVisit } from '../terms/sequences';
import { countSetup } from '../terms/setups';
import { carryBest, cheapestInsertion } from './sequencing';

/** The slots that have gained or lost a visit since their carry-over was last chosen. */
export const resequenced = new IndexSet(slotCount);

/** The stock is worked out later, by `account`. */
export function setLot(operation: i32, period: i32, lot: f64): void {
  const run = operation * periodCount + period;
  const item = itemOf[operation];
  const before = lots[run];
  const added = lot - before;
  const addedLots = i32(lot > 0) - i32(before > 0);
  if (addedLots === 0 && Math.abs(added) <= 0.01 * noiseOf(item)) return;
  write(lots, run, lot);
  totals.version++;
  totals.cost += unitCost[run] * added;

  addSupply(item, period + leadTime[operation], added);
  changed.add(item, period + leadTime[operation]);
  for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++) {
    addSupply(inputItem[input], period, -inputQuantity[input] * added);
    unplanned.add(inputItem[input], period);
  }
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++)
    addLoad(useSlot[use] + period, timePerUnit[useRow[use] + period] * added);

  if (addedLots !== 0 && familyOf[operation] !== NONE) countFamilyLot(familyOf[operation], period, addedLots);
  if (machineOf[operation] === NONE) {
    if (addedLots !== 0) countSetup(operation, period, addedLots);
    return;
  }
  if (lot > 0 !== isVisited(run)) {
    if (lot > 0) insertVisit(run, cheapestInsertion(run, false).after);
    else removeVisit(run);
    resequenced.add(machineOf[operation] * periodCount + period);
  }
  checkLot(run);
}

function addSupply(item: i32, period: i32, quantity: f64): void {
  const cell = item * periodCount + period;
  write(supply, cell, supply[cell] + quantity);
  unaccounted.add(item, period);
}

export function chooseCarries(): void {
  for (let place = 0; place < resequenced.count; place++) {
    const slot = resequenced.members[place];
    carryBest(slot / periodCount, (slot % periodCount) - 1);
    carryBest(slot / periodCount, slot % periodCount);
  }
  resequenced.clear();
}

/** The least whole number of batches that is at least this much. */
export function roundedUp(operation: i32, quantity: f64): f64 {
  const size = batchSize[operation];
  return size > 0 ? size * Math.ceil(quantity / size - 1e-10) : quantity;
}

export function roundedDown(operation: i32, quantity: f64): f64 {
  const size = batchSize[operation];
  return size > 0 ? size * Math.floor(quantity / size + 1e-10) : quantity;
}

/** A quantity rounded up to batches, but no more than the largest lot. */
export function inBatches(operation: i32, period: i32, quantity: f64): f64 {
  return lesser(roundedUp(operation, quantity), roundedDown(operation, maxLot[operation * periodCount + period]));
}

/** The lot that the rules allow and that is nearest above this quantity, or else the largest. */
export function allowedLot(operation: i32, period: i32, quantity: f64): f64 {
  const run = operation * periodCount + period;
  if (quantity <= noiseOf(itemOf[operation])) return 0;
  const lot = inBatches(operation, period, greater(quantity, minLot[run]));
  return lot < minLot[run] * (1 - 1e-11) ? 0 : lot;
}

/** An operation of the item whose lot arrives in the period, or `NONE`. */
export function arrivingIn(item: i32, period: i32): i32 {
  for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++) {
    const operation = operations[place];
    if (period >= leadTime[operation] && lots[operation * periodCount + period - leadTime[operation]] > 0)
      return operation;
  }
  return NONE;
}

/** The period of the latest lot that arrives by this one, or 0. */
export function arrivalBy(item: i32, period: i32): i32 {
  let arrival = min(period, periodCount - 1);
  while (arrival > 0 && arrivingIn(item, arrival) === NONE) arrival--;
  return max(arrival, 0);
}

/** The period of the first lot that arrives after this one, or the number of periods. */
export function arrivalAfter(item: i32, period: i32): i32 {
  let arrival = max(period + 1, 0);
  while (arrival < periodCount && arrivingIn(item, arrival) === NONE) arrival++;
  return min(arrival, periodCount);
}

/** How much of an item one unit of an operation takes. It must be one of its inputs. */
export function quantityOf(item: i32, consumer: i32): f64 {
  let input = firstInput[consumer];
  while (inputItem[input] !== item) input++;
  return inputQuantity[input];
}

export function unitTimeOn(operation: i32, slot: i32): f64 {
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++) {
    const period = slot - useSlot[use];
    if (period >= 0 && period < periodCount) return timePerUnit[useRow[use] + period];
  }
  return 0;
}

/** A lot whose setup is carried in has no minimum. */
export function leastLot(operation: i32, period: i32): f64 {
  const run = operation * periodCount + period;
  return machineOf[operation] !== NONE && lots[run] > 0 && !isSetUp(run) ? 0 : minLot[run];
}

/** Moves at least this quantity from one run of an item to another, as the rules on lots allow. Returns whether it has. */
export function shiftLot(from: i32, period: i32, to: i32, start: i32, quantity: f64): bool {
  const source = from * periodCount + period;
  const target = to * periodCount + start;
  const noise = noiseOf(itemOf[from]);
  if (!isOpen(period) || !isOpen(start) || source === target || maxLot[target] === 0 || !(quantity > noise))
    return false;
  let left = roundedDown(from, lots[source] - greater(quantity, leastLot(to, start) - lots[target]));
  if (left < leastLot(from, period)) left = chance(0.5) ? 0 : roundedUp(from, leastLot(from, period));
  if (left <= noise) left = 0;
  if (left >= lots[source]) return false;
  const grown = lots[target] + lots[source] - left;
  setLot(from, period, left);
  setLot(to, start, grownLot(to, start, grown));
  chooseCarries();
  return true;
}

/** The same as `allowedLot`, for a lot that may have its setup carried in. */
export function grownLot(operation: i32, period: i32, quantity: f64): f64 {
  const run = operation * periodCount + period;
  const lot = roundedUp(operation, quantity);
  return leastLot(operation, period) === 0 && lot <= maxLot[run] ? lot : allowedLot(operation, period, quantity);
}
