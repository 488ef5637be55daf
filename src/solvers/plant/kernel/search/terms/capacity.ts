// The load of each slot: overtime is a cost, and more than that is a fault.

import { reals } from '../../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../../base/kernel/vectors';
import { capacity, maxOvertime, overtimeCost, slotCount } from '../../plant';
import { totals, write } from '../state/journal';
import { IndexSet } from '../state/plan';

/** Relative to the time that is allowed: a smaller excess is rounding error. */
const NOISE = 1e-11;

export const loads = reals(slotCount);
/** By slot: a price on all its time, so that an item gains by leaving time that others need. It is at most the overtime cost. */
export const timePrice = reals(slotCount);
/** By slot: the further price of time past the limit. */
export const overloadPrice = reals(slotCount);
/** It has every overloaded slot, and may have others. */
export const overloadedSlots = new IndexSet(slotCount);
/** The slots that the move at hand has loaded past their capacity. */
export const crowdedSlots = new IndexSet(slotCount);

export function addLoad(slot: i32, time: f64): void {
  if (time === 0) return;
  const before = loads[slot];
  // A slot with no capacity would take a rounding residue for a fault.
  const after = Math.abs(before + time) <= NOISE * before ? 0 : before + time;
  write(loads, slot, after);
  totals.penalty += timePrice[slot] * time;
  if (greater(before, after) <= capacity[slot]) return;

  const overtime = overtimePaid(slot, after) - overtimePaid(slot, before);
  totals.cost += overtime;
  totals.penalty += excessCost(slot, after) - excessCost(slot, before) - overtime;
  totals.faults += i32(isOverloaded(slot, after)) - i32(isOverloaded(slot, before));
  if (isOverloaded(slot, after)) overloadedSlots.add(slot);
  if (time > 0) crowdedSlots.add(slot);
}

export function isOverloaded(slot: i32, load: f64): bool {
  return load > (capacity[slot] + maxOvertime[slot]) * (1 + NOISE);
}

/** What a load costs besides `timePrice`. */
export function excessCost(slot: i32, load: f64): f64 {
  const over = load - capacity[slot];
  if (over <= 0) return 0;
  const overtime = maxOvertime[slot] > 0 ? (overtimeCost[slot] - timePrice[slot]) * over : 0;
  return overtime + overloadPrice[slot] * greater(0, over - maxOvertime[slot]);
}

/** The price of a little more time. */
export function marginalTimePrice(slot: i32): f64 {
  const over = loads[slot] * (1 + 1e-9) - capacity[slot];
  if (over < 0) return timePrice[slot];
  const usual = maxOvertime[slot] > 0 ? overtimeCost[slot] : timePrice[slot];
  return over < maxOvertime[slot] ? usual : usual + overloadPrice[slot];
}

function overtimePaid(slot: i32, load: f64): f64 {
  const overtime = lesser(load - capacity[slot], maxOvertime[slot]);
  return overtime > 0 ? overtimeCost[slot] * overtime : 0;
}
