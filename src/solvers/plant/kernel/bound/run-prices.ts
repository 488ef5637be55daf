// The prices of time, and so of each run.

import { reals } from '../../../../base/kernel/arrays';
import { greater } from '../../../../base/kernel/vectors';
import {
  capacity,
  familyCost,
  familyCount,
  familyOf,
  familyUseSlot,
  familyUseTime,
  firstFamilyUse,
  firstUse,
  itemOf,
  machineOf,
  maxLot,
  maxOvertime,
  NONE,
  operationCount,
  overtimeCost,
  periodCount,
  resourceCount,
  runCount,
  setupCost,
  slotCount,
  timePerSetup,
  timePerUnit,
  unitCost,
  useRow,
  useSlot,
  usualCost,
  usualNeed,
  usualTimePrice,
} from '../plant';
import { blockedTime, moveStatePrices, onPassing, priceStates } from './carry-prices';
import { HIGHEST, Multipliers } from './multipliers';
import { carriesOver, changeoverCost, changeoverTime, isOnlyMachine, leastLot, placeOf, surplusCost } from './network';
import { made, paidFor, round, SETUP, STATE, setBudget, shareUsed, unitPrice } from './prices';

/** A step is this share of the usual price of time, and this share of the present one. */
const STEP = 0.1;
const GROWTH = 0.3;
/** The weight of the newest round in `setupShare`. */
const MEMORY = 0.05;

const onTime = new Multipliers(slotCount);
/** By run: what a setup pays for each unit of its least lot, and each unit that is made gets back. */
const onLeastLots = new Multipliers(runCount);
export const timePrice = reals(slotCount);
/** By run: a running mean of how far it is ready. It is near the setup variable of the linear relaxation. */
export const setupShare = reals(runCount);

// By slot: the time that it has at its price, what that is worth, and the time that was taken.
const allowed = reals(slotCount);
const slotWorth = reals(slotCount);
const loads = reals(slotCount);
/** By run: its weight in the split of its family's setup. */
const familyWeights = reals(familyCount > 0 ? runCount : 0).fill(1);
/** By family and period: the sum of those weights. */
const familyTotals = reals(familyCount * periodCount);

export function priceRuns(): void {
  for (let slot = 0; slot < slotCount; slot++) {
    const price = onTime.values[slot] + onPassing.values[slot];
    timePrice[slot] = price;
    const gain = price - round.weighted(overtimeCost[slot]);
    allowed[slot] = capacity[slot] + (gain > 0 ? maxOvertime[slot] : 0);
    slotWorth[slot] = (price > 0 ? price * capacity[slot] : 0) + (gain > 0 ? gain * maxOvertime[slot] : 0);
    round.add(-slotWorth[slot]);
  }
  if (carriesOver) priceStates(timePrice, slotWorth);
  familyTotals.fill(0);
  for (let operation = 0; operation < operationCount; operation++) {
    for (let period = 0; period < periodCount && familyOf[operation] !== NONE; period++)
      familyTotals[familyOf[operation] * periodCount + period] += familyWeights[operation * periodCount + period];
  }
  for (let operation = 0; operation < operationCount; operation++) priceOperation(operation);
}

function priceOperation(operation: i32): void {
  const machine = machineOf[operation];
  // A lot whose setup is carried in has no event that its family could be charged to.
  const family = machine === NONE ? familyOf[operation] : NONE;
  for (let period = 0, run = operation * periodCount; period < periodCount; period++, run++) {
    const rebate = round.weight * onLeastLots.values[run];
    let unit = round.weight * unitCost[run] - rebate;
    let setup = round.weight * (setupCost[run] + changeoverCost[operation]) + rebate * leastLot[run];
    if (machine !== NONE) setup += changeoverTime[operation] * timePrice[machine * periodCount + period];
    if (family !== NONE) setup += familyPrice(family, run, period);
    for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++) {
      unit += timePrice[useSlot[use] + period] * timePerUnit[useRow[use] + period];
      setup += timePrice[useSlot[use] + period] * timePerSetup[useRow[use] + period];
    }
    unitPrice[placeOf(operation, period)] = maxLot[run] > 0 ? f32(unit) : Infinity;
    setBudget(SETUP, operation, period, setup);
  }
}

function familyPrice(family: i32, run: i32, period: i32): f64 {
  let cost = round.weight * familyCost[family * periodCount + period];
  for (let use = firstFamilyUse[family]; use < firstFamilyUse[family + 1]; use++)
    cost += timePrice[familyUseSlot[use] + period] * familyUseTime[use];
  return (cost * familyWeights[run]) / familyTotals[family * periodCount + period];
}

export function moveRunPrices(pace: f64): void {
  loads.fill(0);
  for (let operation = 0; operation < operationCount; operation++) {
    const machine = machineOf[operation];
    for (let period = 0, run = operation * periodCount; period < periodCount; period++, run++) {
      const paid = paidFor(SETUP, run);
      setupShare[run] += MEMORY * (paid + (machine === NONE ? 0 : paidFor(STATE, run)) - setupShare[run]);
      if (familyOf[operation] !== NONE)
        moveFamilyWeight(familyOf[operation], run, period, machine === NONE ? paid : 0, pace);
      if (leastLot[run] > 0) moveRebate(itemOf[operation], run, paid, pace);
      if (machine !== NONE) loads[machine * periodCount + period] += paid * changeoverTime[operation];
      for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++)
        loads[useSlot[use] + period] +=
          timePerUnit[useRow[use] + period] * made[run] + timePerSetup[useRow[use] + period] * paid;
    }
  }
  if (carriesOver) moveStatePrices(pace, allowed);
  for (let resource = 0; resource < resourceCount; resource++) {
    for (let slot = resource * periodCount; slot < (resource + 1) * periodCount; slot++) {
      if (allowed[slot] === Infinity) continue;
      const usual = STEP * usualTimePrice[resource];
      const most = maxOvertime[slot] === Infinity ? overtimeCost[slot] * (1 - 1e-12) : HIGHEST;
      const step = pace * (usual + GROWTH * onTime.values[slot]);
      onTime.move(slot, excessOf(slot, loads[slot]), step, 0, most);
      if (!carriesOver || !isOnlyMachine[resource]) continue;
      const passingStep = pace * (usual + GROWTH * onPassing.values[slot]);
      onPassing.move(slot, excessOf(slot, loads[slot] + blockedTime[slot]), passingStep, 0, most - onTime.values[slot]);
    }
  }
  made.fill(0);
  shareUsed.fill(0);
}

function moveRebate(item: i32, run: i32, paid: f64, pace: f64): void {
  const usual = usualCost[item] / greater(leastLot[run], usualNeed[item]) + 3 * unitCost[run];
  const step = pace * (STEP * usual + GROWTH * onLeastLots.values[run]);
  const filled = made[run] / leastLot[run];
  if (paid + filled > 0) onLeastLots.move(run, (paid - filled) / greater(paid, filled), step, 0, surplusCost[run]);
}

function excessOf(slot: i32, load: f64): f64 {
  return allowed[slot] > 0 ? load / allowed[slot] - 1 : load > 0 ? 1 : -0.01;
}

function moveFamilyWeight(family: i32, run: i32, period: i32, paid: f64, pace: f64): void {
  const part = familyWeights[run] / familyTotals[family * periodCount + period];
  for (let use = firstFamilyUse[family]; use < firstFamilyUse[family + 1]; use++)
    loads[familyUseSlot[use] + period] += familyUseTime[use] * part * paid;
  familyWeights[run] = greater(1e-4, part * (1 + pace * paid));
}
