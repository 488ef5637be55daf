// The search may break limits, at a price for each unit. A price rises where a fault stays, and falls back elsewhere.

import { integers, Reals, reals } from '../../../../../base/kernel/arrays';
import { itemCount } from '../../plant';
import { totals, write, writeInteger } from '../state/journal';
import { IndexSet } from '../state/plan';

/** By item: the price of a unit that is missing, or too much, in one period. */
export const faultPrice = reals(itemCount);
export const faultCount = integers(itemCount);
/** It has every item with a fault, and may have others. */
export const faultyItems = new IndexSet(itemCount);

/** Records by how much an item breaks a limit at one place of a table. */
export function setFault(item: i32, faults: Reals, place: i32, amount: f64): void {
  const before = faults[place];
  if (amount === before) return;
  write(faults, place, amount);
  totals.penalty += faultPrice[item] * (amount - before);
  const added = i32(amount > 0) - i32(before > 0);
  if (added === 0) return;
  totals.faults += added;
  writeInteger(faultCount, item, faultCount[item] + added);
  faultyItems.add(item);
}
