import { sum } from '../../../base/arrays.js';
import type { Schedule } from '../core/schedule.js';
import { OVERLOAD_RANGE, OVERLOAD_RISE } from '../core/tuning.js';

/**
 * What a unit of overload costs in each slot, while there is no plan without it. Overload that will not go becomes
 * dearer, which drives it to other periods until it meets spare capacity (the breakout method of Morris, 1993).
 */
export class OverloadPrices {
  readonly bySlot: Float64Array;
  private readonly firstPrice: number;

  /** `ceiling` is above the cost of every plan, and with decay it may be far above. */
  constructor({ load, cost }: Schedule, ceiling: number) {
    this.firstPrice = (3 * Math.min(ceiling, 1e3 * cost || ceiling)) / (sum(load) || 1);
    this.bySlot = load.map(() => this.firstPrice);
  }

  raiseWhereOverloaded(schedule: Schedule): void {
    const { bySlot, firstPrice } = this;
    let highest = 0;
    for (let slot = 0; slot < bySlot.length; slot++) {
      if (schedule.overloadIn(slot) > 0) bySlot[slot] *= OVERLOAD_RISE;
      highest = Math.max(highest, bySlot[slot]);
    }
    if (highest <= OVERLOAD_RANGE * firstPrice) return;
    for (let slot = 0; slot < bySlot.length; slot++) bySlot[slot] = Math.max(firstPrice, bySlot[slot] / OVERLOAD_RISE);
  }
}

export function costWithOverload(schedule: Schedule, prices: Float64Array): number {
  return prices.reduce((cost, price, slot) => cost + price * schedule.overloadIn(slot), schedule.cost);
}
