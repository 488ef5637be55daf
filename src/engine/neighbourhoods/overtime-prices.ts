import type { Schedule } from '../schedule.js';

const RISE = 1.5;
/** The most that a price may be, over the first. Past this the simplex loses precision. */
const WIDEST_RANGE = 1e3;

/**
 * What a unit of overtime costs in each period, while there is no plan without it. Overtime that will not go becomes
 * dearer, which drives it to other periods until it meets spare capacity (the breakout method of Morris, 1993).
 */
export class OvertimePrices {
  readonly byPeriod: Float64Array;
  private readonly firstPrice: number;

  /** `ceiling` is above the cost of every plan. */
  constructor({ load }: Schedule, ceiling: number) {
    this.firstPrice = (3 * ceiling) / (load.reduce((sum, time) => sum + time, 0) || 1);
    this.byPeriod = load.map(() => this.firstPrice);
  }

  raiseWhereOverloaded(schedule: Schedule): void {
    const { byPeriod, firstPrice } = this;
    let highest = 0;
    for (let period = 0; period < byPeriod.length; period++) {
      if (schedule.overtimeIn(period) > 0) byPeriod[period] *= RISE;
      highest = Math.max(highest, byPeriod[period]);
    }
    if (highest <= WIDEST_RANGE * firstPrice) return;
    for (let period = 0; period < byPeriod.length; period++)
      byPeriod[period] = Math.max(firstPrice, byPeriod[period] / RISE);
  }
}

export function costWithOvertime(schedule: Schedule, prices: Float64Array): number {
  return prices.reduce((cost, price, period) => cost + price * schedule.overtimeIn(period), schedule.cost);
}
