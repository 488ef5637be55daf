// The stock of each item, with the cost of holding it and of a shortfall. A stock outside its limits is a fault.

import { reals } from '../../../../../base/kernel/arrays';
import { greater } from '../../../../../base/kernel/vectors';
import { cellCount, demand, holdingCost, NONE, periodCount } from '../../plant';
import { totals, write } from '../state/journal';
import { noiseOf, supply, unaccounted } from '../state/plan';
import {
  hasStorage,
  initialStock,
  keptShare,
  maxStock,
  mayWait,
  minStock,
  shelfLife,
  shortfallCost,
  targetStock,
  unitVolume,
  wasteCost,
} from '../state/rules';
import { setFault } from './faults';
import { throwAway } from './shelf-life';
import { backlog, fallShort, lookAhead, lostSales } from './shortages';
import { addVolume } from './storage';

// By cell.
/** The closing stock. What is missing stays missing, as a negative stock. */
export const stock = reals(cellCount);
export const stockCosts = reals(cellCount);
export const stockFaults = reals(cellCount);

/** The stock that a period starts from, before decay. */
export function stockBefore(item: i32, period: i32): f64 {
  return period > 0 ? stock[item * periodCount + period - 1] : initialStock[item];
}

export function backlogBefore(item: i32, period: i32): f64 {
  return period > 0 && mayWait[item] ? backlog[item * periodCount + period - 1] : 0;
}

export function accountAll(): void {
  for (let place = 0; place < unaccounted.items.count; place++) account(unaccounted.items.members[place]);
  unaccounted.items.clear();
}

/** Works the stock out again from where the supply has changed, until it is as it was. */
export function account(item: i32): void {
  if (unaccounted.end[item] === 0) return;
  const waits = mayWait[item] > 0;
  const first = waits ? lookAhead(item, unaccounted.first[item], unaccounted.end[item]) : unaccounted.first[item];
  const life = shelfLife[item];
  const end = unaccounted.end[item] + max(0, life);
  const kept = keptShare[item];
  const noise = noiseOf(item);
  unaccounted.empty(item);

  let held = stockBefore(item, first);
  let late = backlogBefore(item, first);
  let period = first;
  for (let cell = item * periodCount + first; period < periodCount; period++, cell++) {
    const owed = late + demand[cell];
    let cost = 0.0;
    let drift = 0.0;
    held = (held > 0 ? kept * held : held) + supply[cell];
    if (waits) {
      drift = backlog[cell];
      cost = fallShort(item, cell, held, owed);
      late = backlog[cell];
      drift = Math.abs(drift - late);
      held += late + lostSales[cell];
    }
    held -= owed;
    if (life !== NONE) {
      const wasted = throwAway(item, period, held);
      cost += wasted * wasteCost[item];
      held -= wasted;
    }
    if (Math.abs(held) <= 1e-3 * noise) held = 0;
    const onHand = greater(0, held);
    cost += holdingCost[cell] * onHand;
    if (onHand < targetStock[cell]) cost += shortfallCost[cell] * (targetStock[cell] - onHand);
    const fault = greater(minStock[cell] - held, held - maxStock[cell]);
    setFault(item, stockFaults, cell, fault > noise ? fault : 0);
    if (hasStorage) addVolume(period, unitVolume[item] * (onHand - greater(0, stock[cell])));
    totals.cost += cost - stockCosts[cell];
    drift += Math.abs(held - stock[cell]);
    write(stockCosts, cell, cost);
    write(stock, cell, held);
    if (period + 1 >= end && drift <= 1e-4 * noise) break;
  }
  totals.work += 4 + period - first;
}
