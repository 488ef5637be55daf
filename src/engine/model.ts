import type { Problem } from '../problem/problem.js';

// What a search has decided about a setup.
export const FREE = 0;
/** Paid for, even if nothing is made. */
export const OPEN = 1;
export const CLOSED = 2;

/**
 * A problem as the engine sees it, with each period's capacity scaled to about 1.
 *
 * An item's plan is a *vector* of `2 * periodCount` *variables*: its stock in each period, then its setups.
 * Over all items, variable `j` of item `i` has the index `i * 2 * periodCount + j`.
 */
export class Model {
  readonly itemCount: number;
  readonly periodCount: number;
  /** Scaled capacity by period, and the scaled use of it by cell. */
  readonly capacity: Float64Array;
  readonly unitLoad: Float64Array;
  readonly setupLoad: Float64Array;
  /** By period: the time that a load of 1 stands for. */
  readonly timePerLoad: Float64Array;
  /** By variable. */
  readonly variableCost: Float64Array;
  /** By item; `periodCount` if it has no demand. */
  readonly firstDemand: Int32Array;
  /** By cell: the setups that the data alone decides. */
  readonly fixings: Uint8Array;

  constructor(readonly problem: Problem) {
    const { itemCount, periodCount, demand } = problem;
    this.itemCount = itemCount;
    this.periodCount = periodCount;
    const usable = usableCapacity(problem);
    const smallestScale = usable.reduce((sum, time) => sum + time, 0) / periodCount / 100 || 1;
    this.timePerLoad = usable.map((time) => Math.max(time, smallestScale));
    this.capacity = usable.map((time, period) => time / this.timePerLoad[period]);
    this.unitLoad = new Float64Array(demand.length);
    this.setupLoad = new Float64Array(demand.length);
    this.variableCost = new Float64Array(2 * demand.length);
    this.firstDemand = new Int32Array(itemCount).fill(periodCount);
    this.fixings = new Uint8Array(demand.length);
    for (let item = 0; item < itemCount; item++) this.describeItem(item);
  }

  private describeItem(item: number): void {
    const { periodCount, demand, unitTime, setupTime, setupCost, holdingCost, capacity } = this.problem;
    const first = item * periodCount;
    for (let period = periodCount - 1; period >= 0; period--) {
      const cell = first + period;
      this.unitLoad[cell] = unitTime[cell] / this.timePerLoad[period];
      this.setupLoad[cell] = setupTime[cell] / this.timePerLoad[period];
      this.variableCost[first + cell] = holdingCost[cell];
      this.variableCost[first + cell + periodCount] = setupCost[cell];
      if (demand[cell] > 0) this.firstDemand[item] = period;
      const room = capacity[period] - setupTime[cell];
      const useless = this.firstDemand[item] === periodCount || room < 0 || (room === 0 && unitTime[cell] > 0);
      if (useless) this.fixings[cell] = CLOSED;
      else if (setupCost[cell] === 0 && setupTime[cell] === 0) this.fixings[cell] = OPEN;
    }
  }
}

/** Capacity, cut down to a finite figure where it is more than all remaining demand could use. */
function usableCapacity({ periodCount, demand, unitTime, setupTime, capacity }: Problem): Float64Array {
  const mostUse = new Float64Array(periodCount);
  for (let first = 0; first < demand.length; first += periodCount) {
    let remaining = 0;
    for (let period = periodCount - 1; period >= 0; period--) {
      remaining += demand[first + period];
      mostUse[period] += setupTime[first + period] + unitTime[first + period] * remaining;
    }
  }
  return capacity.map((time, period) => Math.min(time, 2 * mostUse[period]));
}
