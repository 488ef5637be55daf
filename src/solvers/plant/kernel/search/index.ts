// What the host can call, read and write.

import { totals } from './state/journal';
import { open } from './state/plan';

export * from '../plant';
export { anneal } from './annealing';
export { isFree } from './lots/prices';
export { adaptFloors, adaptPenalties, adaptTimePrices, floors, surcharges } from './penalties';
export * from './snapshots';
export { seed } from './state/random';
export * from './state/rules';
export { timePrice } from './terms/capacity';
export { faultPrice } from './terms/faults';
export { waste } from './terms/shelf-life';
export { backlog, lostSales } from './terms/shortages';
export { stock } from './terms/stock';
export { volumePrice } from './terms/storage';

export function cost(): f64 {
  return totals.cost;
}

export function faults(): i32 {
  return totals.faults;
}

export function work(): f64 {
  return totals.work;
}

export function openPeriods(first: i32, end: i32): void {
  open.first = first;
  open.end = end;
}
