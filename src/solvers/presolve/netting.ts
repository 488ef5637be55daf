import { largest } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import type { FeatureName } from '../../model/declared.js';
import { hasAny, hasOnly, type Problem, unsupportedIn, withFeatures } from '../../model/problem.js';
import { allowsBacklog, byStart, type Netting, netOut, startCount } from '../../model/requirements/requirements.js';
import { withoutFeatures } from '../../model/validate.js';
import { ENGINE_FEATURES } from '../engine/core/core-problem.js';
import { afterFirstLots } from './first-lots.js';

/**
 * A one-level problem with its stock rules netted out of the demand, its lead times shifted away, and each limit on
 * overtime made a resource of its own. What is left is what the engine solves.
 * Its lots are the original's, less the first lots.
 */
export interface Netted {
  readonly problem: Problem;
  /** What the original's plans cost more; infinite if some demand is due before any lot can arrive. */
  readonly fixedCost: number;
}

/** The features that netting passes on to the engine, those that it takes out of the demand, and those that it drops. */
const KEPT: readonly FeatureName[] = ENGINE_FEATURES;
const NETTED: readonly FeatureName[] = ['LeadTime', 'InitialStock', 'SafetyStock'];
const DROPPED: readonly FeatureName[] = ['MinLot', 'MaxLot', 'BatchSize', 'MaxStock', 'StorageCapacity'];

/** What leaves no netted problem. */
export function nettingObstacles(given: Problem): string[] {
  const { problem } = afterFirstLots(given);
  const canDump = hasAny(problem, 'Decay') && backloggingItems(problem).some((item) => canDumpStock(problem, item));
  return [
    ...unsupportedIn(problem, [...KEPT, ...NETTED, ...DROPPED]),
    ...(canDump ? ['BacklogCost with stock that it can pay to let decay'] : []),
  ];
}

/** What netting leaves out, so that the netted problem is only a relaxation. */
export function nettingLosses(given: Problem): string[] {
  const { problem } = afterFirstLots(given);
  const competes =
    hasAny(problem, 'SafetyStock') && backloggingItems(problem).some((item) => stockCompetes(problem, item));
  return [
    ...DROPPED.filter((name) => problem.features.has(name)),
    ...(competes ? ['BacklogCost with a SafetyStock that changes or decays'] : []),
  ];
}

export function netted(given: Problem): Netted {
  const { problem: original, cost: firstLotsCost } = afterFirstLots(given);
  const { itemCount, periodCount, leadTime } = original;
  const hasOvertimeLimit = original.maxOvertime.some(isLimit);
  const changesFlow = !hasOnly(original, KEPT);
  if (!changesFlow && !hasOvertimeLimit) return { problem: original, fixedCost: 0 };

  const [zeros, unlimited] = [0, Infinity].map((value) => new Float64Array(original.demand.length).fill(value));
  const [demand, holdingCost, backlogCost, maxLot] = [zeros.slice(), zeros.slice(), unlimited.slice(), zeros.slice()];
  let fixedCost = firstLotsCost;
  for (let item = 0, first = 0; item < itemCount; item++, first += periodCount) {
    const netting = netItem(original, item);
    fixedCost += unavoidableCost(original, item, netting);
    demand.set(byStart(netting.net, leadTime[item]), first);
    for (let cell = first, end = first + startCount(original, item); cell < end; cell++) {
      holdingCost[cell] = original.holdingCost[cell + leadTime[item]];
      if (cell < end - 1) backlogCost[cell] = original.backlogCost[cell + leadTime[item]];
      if (original.maxLot[cell] > 0) maxLot[cell] = Infinity;
    }
  }
  const problem = withFeatures({
    ...withoutFeatures(original, [...NETTED, ...DROPPED]),
    ...{ demand, holdingCost, backlogCost, maxLot },
    ...(hasOvertimeLimit ? withLimitsAsResources(original) : {}),
  });
  return { problem, fixedCost };
}

function netItem(problem: Problem, item: number): Netting {
  const minStock = rowOf(problem.minStock, item, problem).slice();
  // Safety stock that falls again can serve what is late, so only the part that stays is sure to be held.
  if (allowsBacklog(problem, item)) {
    for (let period = minStock.length - 2; period >= 0; period--)
      minStock[period] = Math.min(minStock[period], minStock[period + 1]);
  }
  const rules = { opening: problem.initialStock[item], minStock, decay: problem.decay[item], batchSize: 0 };
  return netOut(rowOf(problem.demand, item, problem), rules);
}

/** Of the stock that no plan can avoid, and of the backlog before the first lot can arrive. */
function unavoidableCost(problem: Problem, item: number, { net, stock }: Netting): number {
  const { periodCount, holdingCost, backlogCost, leadTime } = problem;
  let cost = 0;
  for (let period = 0, cell = item * periodCount, late = 0; period < periodCount; period++, cell++) {
    cost += holdingCost[cell] * stock[period];
    late = period < leadTime[item] ? late + net[period] : 0;
    if (late > 0) cost += period < periodCount - 1 ? backlogCost[cell] * late : Infinity;
  }
  return cost;
}

/** Each resource with a limit on overtime gets a twin that has no overtime, and that much more capacity. */
function withLimitsAsResources(problem: Problem): Partial<Problem> {
  const { resourceCount, periodCount, demand } = problem;
  const all = Array.from({ length: resourceCount }, (_, resource) => resource);
  const limited = all.filter((resource) => rowOf(problem.maxOvertime, resource, problem).some(isLimit));
  const joined = (own: Float64Array, twins: Float64Array, width: number): Float64Array => {
    const table = new Float64Array(own.length + limited.length * width);
    table.set(own);
    limited.forEach((resource, rank) => {
      table.set(twins.subarray(resource * width, (resource + 1) * width), own.length + rank * width);
    });
    return table;
  };
  const { capacity, overtimeCost, maxOvertime, unitTime, setupTime } = problem;
  const limits = capacity.map((time, slot) => (maxOvertime[slot] > 0 ? time + maxOvertime[slot] : Infinity));
  const prices = joined(
    overtimeCost,
    overtimeCost.map(() => Infinity),
    periodCount,
  );
  return {
    resourceCount: resourceCount + limited.length,
    unitTime: joined(unitTime, unitTime, demand.length),
    setupTime: joined(setupTime, setupTime, demand.length),
    capacity: joined(capacity, limits, periodCount),
    overtimeCost: prices,
    maxOvertime: prices.map((price) => (price < Infinity ? Infinity : 0)),
  };
}

function isLimit(maxOvertime: number): boolean {
  return maxOvertime > 0 && maxOvertime < Infinity;
}

function backloggingItems(problem: Problem): number[] {
  return problem.features.has('BacklogCost') ? problem.bom.order.filter((item) => allowsBacklog(problem, item)) : [];
}

/** Net demand may be late, but safety stock may not. They differ unless the opening stock provides it throughout. */
function stockCompetes(problem: Problem, item: number): boolean {
  const [demand, minStock] = [rowOf(problem.demand, item, problem), rowOf(problem.minStock, item, problem)];
  const { net, stock } = netItem(problem, item);
  return minStock
    .subarray(0, -1)
    .some((least, period) => least > stock[period] || net[period] > demand[period] + 1e-11 * (least + demand[period]));
}

/** Holding stock back from demand lets more of it decay. That can pay only if holding it later costs more. */
function canDumpStock(problem: Problem, item: number): boolean {
  if (problem.decay[item] === 0 || problem.initialStock[item] === 0) return false;
  const [holdingCost, backlogCost] = [
    rowOf(problem.holdingCost, item, problem),
    rowOf(problem.backlogCost, item, problem),
  ];
  const dearest = largest(holdingCost);
  return holdingCost.some((cost, period) => cost + backlogCost[period] < dearest);
}
