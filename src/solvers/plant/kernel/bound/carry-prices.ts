// The prices of carry-over. A machine starts a period in one state. A state that passes through a period keeps all other work
// out of it, so it pays for all its time, and its own lot pays for none. That holds for one part of the price of time.

import { Reals, reals } from '../../../../base/kernel/arrays';
import { greater } from '../../../../base/kernel/vectors';
import {
  firstUse,
  initialOperation,
  itemOf,
  machineOf,
  NONE,
  operationCount,
  periodCount,
  resourceCount,
  slotCount,
  timePerUnit,
  useRow,
  useSlot,
  usualCost,
} from '../plant';
import { Multipliers } from './multipliers';
import { carriesOver, changeoverCost, changeoverTime, paddedTable, placeOf } from './network';
import { PASS, paidFor, round, STATE, setBudget } from './prices';

/** In the cost of a lot of a machine's dearest item. */
const STEP = 0.05;

const rows = carriesOver ? operationCount : 0;
/** It is infinite where a state cannot be carried in, and else 0. */
export const stateBar = paddedTable(rows, 0);
/** What a unit does not pay for time while its state passes. */
export const passRefund = paddedTable(rows, 0);
/** By run: the quantity that was made while its state passed. */
export const madeInPassing = reals(rows * periodCount);
/** By slot: the part of the price of time that a passing state pays. */
export const onPassing = new Multipliers(slotCount);
/** By slot: the time that passing states have kept from other work. */
export const blockedTime = reals(slotCount);

const onStates = new Multipliers(slotCount);
const stateCounts = reals(slotCount);
// By machine: the cost of a lot of its dearest item, and of the dearest of its cheapest changeovers.
const scales = reals(resourceCount);
const firstChangeovers = reals(resourceCount);

/** A state starts at a part of the dearest setup that it could save. */
export function startStatePrices(): void {
  for (let operation = 0; operation < operationCount; operation++) {
    const machine = machineOf[operation];
    if (machine !== NONE) scales[machine] = greater(scales[machine], usualCost[itemOf[operation]]);
  }
  for (let slot = 0; slot < slotCount; slot++)
    if (slot % periodCount > 0) onStates.values[slot] = 0.3 * scales[slot / periodCount];
}

/** `slotWorth` is the price of all the time of each slot. */
export function priceStates(timePrice: Reals, slotWorth: Reals): void {
  firstChangeovers.fill(0);
  for (let operation = 0; operation < operationCount; operation++) {
    const machine = machineOf[operation];
    if (machine === NONE) continue;
    stateBar[placeOf(operation, 0)] = initialOperation[machine] === operation ? 0 : Infinity;
    const times = timesOnMachine(operation);
    for (let period = 0, slot = machine * periodCount; period < periodCount; period++, slot++) {
      const price = onPassing.values[slot];
      setBudget(STATE, operation, period, onStates.values[slot]);
      setBudget(PASS, operation, period, price > 0 ? (slotWorth[slot] * price) / timePrice[slot] : 0);
      if (times !== NONE) passRefund[placeOf(operation, period)] = f32(price * timePerUnit[times + period]);
      const changeover = round.weight * changeoverCost[operation] + timePrice[slot] * changeoverTime[operation];
      firstChangeovers[machine] = greater(firstChangeovers[machine], changeover);
    }
  }
  for (let slot = 0; slot < slotCount; slot++) round.add(-onStates.values[slot]);
  // The first setup of a machine with no state is no changeover.
  for (let machine = 0; machine < resourceCount; machine++)
    if (initialOperation[machine] === NONE) round.add(-firstChangeovers[machine]);
}

/** The row of an operation's times on its machine, or `NONE`. */
function timesOnMachine(operation: i32): i32 {
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++)
    if (useSlot[use] === machineOf[operation] * periodCount) return useRow[use];
  return NONE;
}

/** It also works out `blockedTime`. `allowed` is the time of each slot. */
export function moveStatePrices(pace: f64, allowed: Reals): void {
  stateCounts.fill(0);
  blockedTime.fill(0);
  for (let operation = 0; operation < operationCount; operation++) {
    const machine = machineOf[operation];
    if (machine === NONE) continue;
    const times = timesOnMachine(operation);
    for (
      let period = 0, run = operation * periodCount, slot = machine * periodCount;
      period < periodCount;
      period++, run++, slot++
    ) {
      stateCounts[slot] += paidFor(STATE, run);
      blockedTime[slot] +=
        paidFor(PASS, run) * allowed[slot] - (times === NONE ? 0 : timePerUnit[times + period] * madeInPassing[run]);
    }
  }
  madeInPassing.fill(0);
  for (let slot = 0; slot < slotCount; slot++)
    if (slot % periodCount > 0) onStates.move(slot, stateCounts[slot] - 1, STEP * pace * scales[slot / periodCount], 0);
}
