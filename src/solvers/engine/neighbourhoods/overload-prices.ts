import { sum } from '../../../base/arrays.js';
import type { RowPrices } from '../bridge/master.js';
import { costCeiling } from '../core/ceiling.js';
import type { Schedule } from '../core/schedule.js';
import { OVERLOAD_RANGE, OVERLOAD_RISE } from '../core/tuning.js';

/**
 * What a unit of overload costs in each slot and link, while there is no plan without it. Overload that will not go becomes
 * dearer, which drives it to other periods until it meets spare capacity (the breakout method of Morris, 1993).
 */
export class OverloadPrices {
  readonly bySlot: Float64Array;
  /** For a breach of 1. */
  readonly byLink: Float64Array;
  private readonly firstPrice: number;

  constructor({ load, cost, linkSlack, timePerBreach, problem }: Schedule) {
    // With decay, the ceiling may be far above the cost of every plan.
    const ceiling = costCeiling(problem);
    this.firstPrice = (3 * Math.min(ceiling, 1e3 * Math.abs(cost) || ceiling)) / (sum(load) || 1);
    this.bySlot = load.map(() => this.firstPrice);
    this.byLink = linkSlack.map(() => this.firstPrice * timePerBreach);
  }

  raiseWhereOverloaded(schedule: Schedule): void {
    const { bySlot, firstPrice } = this;
    const highestLinkPrice = OVERLOAD_RANGE * firstPrice * schedule.timePerBreach;
    this.byLink.forEach((price, link) => {
      if (schedule.breachOf(link) > 0) this.byLink[link] = Math.min(highestLinkPrice, OVERLOAD_RISE * price);
    });
    let highest = 0;
    for (let slot = 0; slot < bySlot.length; slot++) {
      if (schedule.overloadIn(slot) > 0) bySlot[slot] *= OVERLOAD_RISE;
      highest = Math.max(highest, bySlot[slot]);
    }
    if (highest <= OVERLOAD_RANGE * firstPrice) return;
    for (let slot = 0; slot < bySlot.length; slot++) bySlot[slot] = Math.max(firstPrice, bySlot[slot] / OVERLOAD_RISE);
  }
}

export function costWithOverload(schedule: Schedule, { bySlot, byLink }: RowPrices): number {
  const cost = bySlot.reduce((total, price, slot) => total + price * schedule.overloadIn(slot), schedule.cost);
  return byLink.reduce(
    (total, price, link) => total + (schedule.breachOf(link) > 0 ? price * schedule.breachOf(link) : 0),
    cost,
  );
}
