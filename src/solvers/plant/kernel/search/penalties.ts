// The prices of time and of faults. They rise where a limit stays broken, and fall back elsewhere.

import { reals } from '../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../base/kernel/vectors';
import {
  capacity,
  itemCount,
  maxOvertime,
  overtimeCost,
  periodCount,
  resourceCount,
  slotCount,
  usualCost,
  usualNeed,
  usualTimePrice,
} from '../plant';
import { pressure } from './state/plan';
import { hasStorage, leastFaultPrice, unitVolume } from './state/rules';
import { isOverloaded, loads, overloadPrice, timePrice } from './terms/capacity';
import { faultCount, faultPrice } from './terms/faults';
import { excessVolume, volumePrice } from './terms/storage';

/** In lowest prices: no price rises further, so that costs are not lost in its rounding error. */
const HIGHEST = 1e7;
/** A missing unit costs far more than an overload. Otherwise the search would only turn one kind of fault into the other. */
const FAULT_FACTOR = 1e5;
/** In usual prices of time. */
const LOWEST_FLOOR = 0.02;

/** By resource: the least price of an overload. Without it, a large lot would only dodge from one cheap slot to the next. */
export const floors = reals(resourceCount);
/** By slot: a factor for an overload that stays there. */
export const surcharges = reals(slotCount);

export function raiseSlotPrice(slot: i32, factor: f64): void {
  surcharges[slot] = within(factor * surcharges[slot], 1);
  overloadPrice[slot] = surcharges[slot] * (pressure.strictness * timePrice[slot] + floors[slot / periodCount]);
}

export function raiseItemPrice(item: i32, factor: f64): void {
  faultPrice[item] = within(factor * faultPrice[item], FAULT_FACTOR * leastFaultPrice[item]);
}

/** Multiplies a resource's floor by `rise` if more than the `tolerated` share of its load is overload, and else by `fall`. */
export function adaptFloors(tolerated: f64, rise: f64, fall: f64, strictness: f64): void {
  let used = 0;
  let full = 0;
  for (let resource = 0; resource < resourceCount; resource++) {
    let excess = 0.0;
    let total = 0.0;
    for (let slot = resource * periodCount; slot < (resource + 1) * periodCount; slot++) {
      if (isOverloaded(slot, loads[slot])) excess += loads[slot] - capacity[slot] - maxOvertime[slot];
      total += loads[slot];
      used += i32(loads[slot] > 0);
      full += i32(loads[slot] > 0.99 * capacity[slot]);
    }
    const factor = excess > tolerated * total ? rise : fall;
    floors[resource] = within(factor * floors[resource], strictness * LOWEST_FLOOR * usualTimePrice[resource]);
  }
  pressure.strictness = strictness;
  pressure.tightness = greater(0, lesser(1, (f64(full) / max(1, used) - 0.15) / 0.3));
}

/** Multiplies the price of each broken limit by `rise`, and each other one by `fall`. Call it after any change of prices. */
export function adaptPenalties(rise: f64, fall: f64): void {
  for (let slot = 0; slot < slotCount; slot++) raiseSlotPrice(slot, isOverloaded(slot, loads[slot]) ? rise : fall);
  for (let item = 0; item < itemCount; item++) raiseItemPrice(item, faultCount[item] > 0 ? rise * rise * rise : fall);
  if (!hasStorage) return;
  let cost = 0.0;
  let volume = 0.0;
  for (let item = 0; item < itemCount; item++) {
    cost += usualCost[item];
    volume += usualNeed[item] * unitVolume[item];
  }
  const lowest = pressure.strictness * (volume > 0 ? (LOWEST_FLOOR * cost) / volume : 1);
  for (let period = 0; period < periodCount; period++)
    volumePrice[period] = within(volumePrice[period] * (excessVolume(period) > 0 ? rise * rise * rise : fall), lowest);
}

/** A step of the subgradient method on the prices of time. All of them are then multiplied by `kept`. */
export function adaptTimePrices(step: f64, kept: f64): void {
  for (let slot = 0; slot < slotCount; slot++) {
    if (!(capacity[slot] > 0 && capacity[slot] < Infinity)) continue;
    const usual = usualTimePrice[slot / periodCount];
    const price =
      timePrice[slot] + step * (timePrice[slot] + 0.1 * usual) * lesser(1, loads[slot] / capacity[slot] - 1);
    timePrice[slot] = greater(0, lesser(kept * price, maxOvertime[slot] > 0 ? overtimeCost[slot] : HIGHEST * usual));
  }
}

function within(price: f64, lowest: f64): f64 {
  return greater(lowest, lesser(price, HIGHEST * lowest));
}
