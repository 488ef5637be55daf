import { sum } from '../../../base/arrays.js';
import { hasOnly } from '../../../model/problem.js';
import { type CoreProblem, coreOf } from './core-problem.js';
import { mostUse } from './most-use.js';
import { setupVariable, stockVariable, vectorLength } from './variables.js';

// What a search has decided about a setup.
export const FREE = 0;
/** Paid for, even if nothing is made. */
export const OPEN = 1;
export const CLOSED = 2;

/** A problem as the engine sees it, with each slot's capacity scaled to about 1. Overtime, where allowed, has no limit. */
export class EngineModel {
  readonly problem: CoreProblem;
  readonly itemCount: number;
  readonly periodCount: number;
  readonly slotCount: number;
  /** One resource, no backlog and no decay. */
  readonly isPlain: boolean;
  /** Scaled capacity by slot, and the scaled use of it, laid out like the problem's times. */
  readonly capacity: Float64Array;
  readonly unitLoad: Float64Array;
  readonly setupLoad: Float64Array;
  /** By slot: the time that a load of 1 stands for. Infinite where no plan could fill the slot. */
  readonly timePerLoad: Float64Array;
  /** By slot: what a load of 1 costs in overtime, which caps the slot's dual. */
  readonly overtimePrice: Float64Array;
  /** By variable. */
  readonly variableCost: Float64Array;
  /** By item; `periodCount` if it has no demand. */
  readonly firstDemand: Int32Array;
  /** By cell: the setups that the data alone decides. */
  readonly fixings: Uint8Array;

  constructor(problem: CoreProblem) {
    this.problem = coreOf(problem);
    const { itemCount, periodCount, demand, capacity, overtimeCost } = problem;
    this.itemCount = itemCount;
    this.periodCount = periodCount;
    this.slotCount = capacity.length;
    this.isPlain = hasOnly(problem, ['Capacity', 'OvertimeCost']);
    this.timePerLoad = timeScales(problem);
    this.capacity = this.timePerLoad.map((time, slot) => (time < Infinity ? capacity[slot] / time : 1));
    this.overtimePrice = this.timePerLoad.map((time, slot) => (time < Infinity ? overtimeCost[slot] * time : time));
    this.unitLoad = new Float64Array(problem.unitTime.length);
    this.setupLoad = new Float64Array(problem.unitTime.length);
    this.variableCost = new Float64Array(itemCount * vectorLength(periodCount));
    this.firstDemand = new Int32Array(itemCount).fill(periodCount);
    this.fixings = new Uint8Array(demand.length);
    for (let item = 0; item < itemCount; item++) this.describeItem(item);
  }

  private describeItem(item: number): void {
    const { periodCount, demand, setupCost, holdingCost, backlogCost } = this.problem;
    const first = item * periodCount;
    for (let period = periodCount - 1; period >= 0; period--) {
      const cell = first + period;
      this.variableCost[stockVariable(item, period, periodCount)] = holdingCost[cell];
      this.variableCost[setupVariable(item, period, periodCount)] = setupCost[cell];
      if (demand[cell] > 0) this.firstDemand[item] = period;
      const hasUse = this.firstDemand[item] < periodCount || (period > 0 && backlogCost[cell - 1] < Infinity);
      const fixing = this.describeLoads(cell, period);
      this.fixings[cell] = hasUse ? fixing : CLOSED;
    }
  }

  /** Returns CLOSED if no lot fits, and OPEN if a setup costs and takes nothing. */
  private describeLoads(cell: number, period: number): number {
    const { periodCount, demand, unitTime, setupTime, setupCost, maxLot, capacity, overtimeCost } = this.problem;
    let fits = maxLot[cell] > 0;
    let isFree = setupCost[cell] === 0;
    for (let slot = period, place = cell; slot < capacity.length; slot += periodCount, place += demand.length) {
      this.unitLoad[place] = unitTime[place] / this.timePerLoad[slot];
      this.setupLoad[place] = setupTime[place] / this.timePerLoad[slot];
      const room = overtimeCost[slot] < Infinity ? Infinity : capacity[slot] - setupTime[place];
      fits &&= room > 0 || (room === 0 && unitTime[place] === 0);
      isFree &&= setupTime[place] === 0;
    }
    return !fits ? CLOSED : isFree ? OPEN : FREE;
  }
}

/** Each slot's capacity, but not under a hundredth of what its resource usually has or needs. */
function timeScales(problem: CoreProblem): Float64Array {
  const { periodCount, resourceCount, capacity } = problem;
  const scales = new Float64Array(capacity.length);
  for (let resource = 0, first = 0; resource < resourceCount; resource++, first += periodCount) {
    const most = mostUse(problem, resource);
    const usable = most.map((time, period) => Math.min(time, capacity[first + period]));
    const smallest = (sum(usable.filter(Number.isFinite)) || most[periodCount - 1]) / periodCount / 100 || 1;
    for (let period = 0, slot = first; period < periodCount; period++, slot++) {
      scales[slot] = capacity[slot] >= 2 * most[period] ? Infinity : Math.max(capacity[slot], smallest);
    }
  }
  return scales;
}
