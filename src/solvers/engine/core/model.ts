import { sum } from '../../../base/arrays.js';
import { CARRIES, CLOSED, FREE, HELPS, HINDERS, MAX_CARRY_LANES, OPEN } from '../kernel/constants.js';
import type { Borders } from './borders.js';
import { isCarryLink, passSlotOf } from './carry-over.js';
import { costCeiling } from './ceiling.js';
import { type CoreProblem, coreOf, hasOwnRules } from './core-problem.js';
import { type Limits, limitsOf } from './limits.js';
import { mostUse } from './most-use.js';
import { setupRolesOf } from './setup-roles.js';
import { resourcesUsedBy } from './time-tables.js';
import { LARGE_ITEM_SHARE, LONG_HORIZON, MANY_LANES, MAX_LARGE_ITEM_PERIODS, MAX_LEVEL_PERIODS } from './tuning.js';
import { backlogVariable, carryVariable, setupVariable, stockVariable, type VectorLayout } from './variables.js';

/** A problem as the engine sees it, with each slot's capacity scaled to about 1. */
export class EngineModel {
  readonly problem: CoreProblem;
  readonly itemCount: number;
  readonly periodCount: number;
  readonly slotCount: number;
  readonly layout: VectorLayout;
  /** No backlog, no decay, and no item that uses two resources. */
  readonly isPlain: boolean;
  /** Whether the problem has links, or some item has rules of its own. */
  readonly hasRules: boolean;
  /** Whether links tie small groups of items together, as a bill of materials does. */
  readonly hasManyLinks: boolean;
  readonly hasBatches: boolean;
  /** A plan is its lots by cell, and then any carries. */
  readonly planLength: number;
  /** Absent if no item is limited, and there are no links and no carries. */
  readonly limits: Limits | undefined;
  /** Above the cost of every plan. */
  readonly ceiling: number;
  /** By item: the resources on which it takes time. */
  readonly resourcesOf: readonly (readonly number[])[];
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
  /** By cell. */
  readonly setupRoles: Uint8Array;
  /** By cell: the setups that the data alone decides. */
  readonly fixings: Uint8Array;

  /** `allowsOverload` is for a search in which lots may exceed the capacity, at a price. */
  constructor(
    problem: CoreProblem,
    allowsOverload: boolean = false,
    readonly borders: Borders | undefined = undefined,
  ) {
    this.problem = coreOf(problem);
    const { itemCount, periodCount, demand, capacity, overtimeCost } = problem;
    this.itemCount = itemCount;
    this.periodCount = periodCount;
    this.slotCount = capacity.length;
    this.layout = problem.layout;
    this.resourcesOf = Array.from({ length: itemCount }, (_, item) => resourcesUsedBy(problem, item));
    this.isPlain =
      !this.layout.hasBacklog && !problem.decay.some(Boolean) && this.resourcesOf.every(({ length }) => length <= 1);
    this.setupRoles = setupRolesOf(problem);
    this.planLength = demand.length + problem.carryOver.fixings.length;
    const { hasCarries, hasBacklog } = this.layout;
    const linkCount = problem.links.limit.filter((_, link) => !isCarryLink(problem, link)).length;
    const isLimited = new Uint8Array(itemCount).map((_, item) =>
      Number(hasOwnRules(problem, item) || this.hasHelpfulSetup(item) || (hasCarries && hasBacklog)),
    );
    this.hasManyLinks = linkCount > 2 * periodCount;
    this.hasRules = linkCount > 0 || isLimited.includes(1);
    const mayLimitLarge = periodCount <= MAX_LARGE_ITEM_PERIODS && problem.carryOver.lag <= MAX_CARRY_LANES;
    for (let item = 0; item < itemCount && !allowsOverload; item++)
      isLimited[item] ||= Number(this.hasManyLinks || (mayLimitLarge && this.isLarge(item)));
    this.limits =
      this.hasRules || hasCarries || isLimited.includes(1) ? limitsOf(problem, isLimited, !allowsOverload) : undefined;
    this.hasBatches = problem.batchSize.some(Boolean);
    this.ceiling = borders ? Infinity : costCeiling(problem);
    this.timePerLoad = timeScales(problem);
    this.capacity = this.timePerLoad.map((time, slot) => (time < Infinity ? capacity[slot] / time : 1));
    this.overtimePrice = this.timePerLoad.map((time, slot) => (time < Infinity ? overtimeCost[slot] * time : time));
    this.unitLoad = new Float64Array(problem.unitTime.length);
    this.setupLoad = new Float64Array(problem.unitTime.length);
    this.variableCost = new Float64Array(itemCount * this.layout.width);
    this.firstDemand = new Int32Array(itemCount).fill(periodCount);
    this.fixings = new Uint8Array(demand.length);
    for (let item = 0; item < itemCount; item++) this.describeItem(item);
  }

  /** Whether the recursion over levels can take the items with limits on their stock. */
  get suitsLevels(): boolean {
    return (
      !this.layout.hasBacklog &&
      !this.layout.hasCarries &&
      !this.problem.decay.some(Boolean) &&
      this.periodCount <= MAX_LEVEL_PERIODS
    );
  }

  /** Whether more than one lane of a period has a capacity that matters. */
  get hasMachines(): boolean {
    return this.timePerLoad.filter(Number.isFinite).length * this.problem.laneCount > this.slotCount;
  }

  /** Whether the relaxation should use the recursion for long horizons. */
  get suitsHull(): boolean {
    return this.isPlain && !this.limits && (this.periodCount > LONG_HORIZON || this.problem.laneCount > MANY_LANES);
  }

  /** A price of 0 for each slot, and then for each link. */
  noDuals(): Float64Array {
    return new Float64Array(this.slotCount + this.problem.links.count);
  }

  /** A bound as the engine reports it: one that no plan's cost reaches becomes infinite. */
  proven(bound: number): number {
    return bound >= this.ceiling ? Infinity : bound;
  }

  /** Whether a setup may pay with no lot. */
  isHelpful(cell: number): boolean {
    return (this.setupRoles[cell] & (HELPS | CARRIES)) !== 0;
  }

  private hasHelpfulSetup(item: number): boolean {
    for (let cell = item * this.periodCount, end = cell + this.periodCount; cell < end; cell++)
      if (this.setupRoles[cell] & HELPS) return true;
    return false;
  }

  /** Whether an item takes so much of a resource that its best lots may not fit even on their own. */
  private isLarge(item: number): boolean {
    const { periodCount, demand, unitTime, capacity } = this.problem;
    return this.resourcesOf[item].some((resource) => {
      let excess = 0;
      for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
        excess += demand[cell] * unitTime[resource * demand.length + cell];
        excess -= LARGE_ITEM_SHARE * capacity[resource * periodCount + period];
      }
      return excess > 0;
    });
  }

  private describeItem(item: number): void {
    const { layout, variableCost } = this;
    const { periodCount, demand, setupCost, holdingCost, backlogCost, minStock, surplus } = this.problem;
    const first = item * periodCount;
    for (let period = periodCount - 1; period >= 0; period--) {
      const cell = first + period;
      variableCost[stockVariable(item, period, layout)] = holdingCost[cell];
      variableCost[setupVariable(item, period, layout)] = setupCost[cell];
      if (backlogCost[cell] < Infinity) variableCost[backlogVariable(item, period, layout)] = backlogCost[cell];
      if (layout.hasCarries) variableCost[carryVariable(item, period, layout)] = -setupCost[cell];
      if (demand[cell] > 0) this.firstDemand[item] = period;
      const servesDemand = this.firstDemand[item] < periodCount || (period > 0 && backlogCost[cell - 1] < Infinity);
      const fixing = this.describeLoads(cell, period);
      this.fixings[cell] = servesDemand || surplus[item] > 0 || this.isHelpful(cell) ? fixing : CLOSED;
    }
    const needsFirstLot = minStock[first] + demand[first] > (this.limits?.tolerance[item] ?? 0);
    if (needsFirstLot && this.fixings[first] === FREE) this.fixings[first] = OPEN;
  }

  /** Returns CLOSED if no lot fits, and OPEN if a setup costs, takes and demands nothing. */
  private describeLoads(cell: number, period: number): number {
    const { periodCount, demand, unitTime, setupTime, setupCost, capacity, overtimeCost } = this.problem;
    const { minLot, maxLot } = this.limits ?? this.problem;
    const needsNoLot = this.isHelpful(cell) && minLot[cell] === 0;
    let fits = needsNoLot || (maxLot[cell] > 0 && maxLot[cell] >= minLot[cell] * (1 - 1e-14));
    let isFree = setupCost[cell] === 0 && minLot[cell] === 0 && (this.setupRoles[cell] & HINDERS) === 0;
    for (let slot = period, place = cell; slot < capacity.length; slot += periodCount, place += demand.length) {
      this.unitLoad[place] = unitTime[place] / this.timePerLoad[slot];
      this.setupLoad[place] = setupTime[place] / this.timePerLoad[slot];
      const room = overtimeCost[slot] < Infinity ? Infinity : capacity[slot] - setupTime[place];
      fits &&= room > 0 || (room === 0 && (unitTime[place] === 0 || needsNoLot));
      isFree &&= setupTime[place] === 0;
    }
    if (this.setupRoles[cell] & CARRIES) return FREE;
    if (this.layout.hasCarries) isFree &&= this.problem.carryOver.passes[passSlotOf(this.problem, cell)] === CLOSED;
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
