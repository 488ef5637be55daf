// Making more than is needed. It can pay in one way only: to use up components that are harder to keep than their parent.

import { largest, sum } from '../../base/arrays.js';
import { EASING } from '../../base/tolerance.js';
import { rowOf } from '../core/axes.js';
import type { FeatureName } from '../declared.js';
import { hasAny, hasOnly, type Problem } from '../problem.js';
import { allowsBacklog, startCount, totalReceipts, wantedStockOf } from './requirements.js';

/** The features of resources and setups. They change when an item can be made, but not how much of it is needed. */
export const OF_RESOURCES: readonly FeatureName[] = [
  ...(['Capacity', 'Resources', 'OvertimeCost', 'Machines', 'Families', 'SetupCarryOver', 'Changeovers'] as const),
  ...(['SetupCarryOver with a second resource', 'SetupCarryOver with an item that has no machine'] as const),
];

/** The features under which each item's total can follow from netting. */
const FIXED_TOTAL: readonly FeatureName[] = [
  ...OF_RESOURCES,
  ...(['BOM', 'LeadTime', 'InitialStock', 'ScheduledReceipts', 'SafetyStock', 'BacklogCost'] as const),
  ...(['MaxStock', 'MaxLot', 'StorageCapacity'] as const),
];

/**
 * The features under which this folder knows what must be made, and how much more can pay. The tightest bounds on lots and
 * the strong formulations rest on that. Under them, all the operations of an item have the recipe of its main one.
 */
export const NEEDS_ARE_KNOWN: readonly FeatureName[] = [
  ...FIXED_TOTAL,
  'ShortfallCost',
  'Decay',
  'LostSaleCost',
  'MinLot',
  'BatchSize',
];

/** The features under which all demand is made by its period, in one way, and every lot has a setup of its own. */
export const ALL_MADE_IN_TIME: readonly FeatureName[] = [
  ...([
    'Capacity',
    'Resources',
    'OvertimeCost',
    'Families',
    'BOM',
    'LeadTime',
    'InitialStock',
    'ScheduledReceipts',
  ] as const),
  ...(['SafetyStock', 'ShortfallCost', 'MaxStock', 'StorageCapacity', 'MinLot', 'MaxLot', 'BatchSize'] as const),
];

/** The features of a whole plant. Its main operations still give a first plan, but netting no longer bounds the lots. */
export const OF_PLANTS: readonly FeatureName[] = [
  ...NEEDS_ARE_KNOWN,
  'several operations for an item',
  'ShelfLife',
  'FinalBacklogCost',
];

/** No plan makes more batches than this in a period only to use up the batches of a component. */
const LONGEST_CYCLE = 1000;

/** Whether some cheapest plan makes just what netting asks for, however its lots are timed. */
export function totalMadeIsFixed(problem: Problem): boolean {
  if (!hasOnly(problem, FIXED_TOTAL)) return false;
  if (!hasAny(problem, 'BOM', 'BacklogCost')) return true;
  const surplus = usefulSurplus(problem);
  return surplus.every((quantity, item) => {
    // Safety stock that falls again, or a need before a receipt, can be met by delaying what uses it, or by making more.
    const minStock = rowOf(problem.minStock, item, problem);
    const useCanMove = problem.bom.parentsOf[item].length > 0 || allowsBacklog(problem, item);
    return (
      quantity === 0 &&
      !(useCanMove && (largest(minStock) > minStock[minStock.length - 1] || hasLateReceipt(problem, item)))
    );
  });
}

/** Whether a receipt comes after the first lot could. */
function hasLateReceipt(problem: Problem, item: number): boolean {
  const firstArrival = rowOf(problem.maxLot, item, problem).findIndex(Boolean) + problem.leadTime[item];
  return rowOf(problem.scheduledReceipts, item, problem)
    .subarray(firstArrival + 1)
    .some(Boolean);
}

/** By item: the most that it can pay to make beyond need. That is all the spare stock of its components, or nothing. */
export function usefulSurplus(problem: Problem): Float64Array {
  const { bom, periodCount, initialStock } = problem;
  const fromSpares = new Float64Array(problem.itemCount);
  const cycles = new Float64Array(problem.itemCount);
  for (const item of bom.order.toReversed()) {
    const sizes = bom.componentsOf[item].map(({ component, quantity }) => cycles[component] / quantity);
    const batches = [problem.batchSize[item], ...sizes].filter((size) => size > 0);
    cycles[item] = batches.reduce(leastCommonMultiple, batches[0] ?? 0);
    // Batches of different sizes may leave no spare stock only after a whole cycle.
    if (batches.length > 1) fromSpares[item] = periodCount * cycles[item];
    for (const { component, quantity } of bom.componentsOf[item]) {
      const kept = isBurden(problem, component)
        ? initialStock[component] + totalReceipts(problem, component) + largest(wantedStockOf(problem, component))
        : 0;
      fromSpares[item] += (kept + periodCount * lotRounding(problem, component) + fromSpares[component]) / quantity;
    }
  }
  return fromSpares.map((quantity, item) =>
    quantity > 0 && problem.operationsOf[item].some((operation) => surplusCanPay(problem, operation)) ? quantity : 0,
  );
}

/** Whether less stock of an item saves money or room. Users give a vast free stock to a material that never runs out. */
export function isBurden(problem: Problem, item: number): boolean {
  return (
    rowOf(problem.holdingCost, item, problem).some(Boolean) ||
    rowOf(problem.maxStock, item, problem).some(Number.isFinite) ||
    (problem.features.has('StorageCapacity') && problem.unitVolume[item] > 0)
  );
}

/** The most by which the rules on lot sizes can raise what an item makes in a period. */
export function lotRounding(problem: Problem, item: number): number {
  return sum(
    problem.operationsOf[item].map(
      (operation) => largest(rowOf(problem.minLot, operation, problem)) + problem.batchSize[operation],
    ),
  );
}

/** Of two sizes that need not be whole. It stops at `LONGEST_CYCLE` times the larger. */
export function leastCommonMultiple(one: number, other: number): number {
  const [smaller, larger] = [Math.min(one, other), Math.max(one, other)];
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) <= 10 * EASING * count;
  let factor = 1;
  while (factor < LONGEST_CYCLE && !isWhole((factor * larger) / smaller)) factor++;
  return factor * larger;
}

/** Whether an operation's output can be cheaper to make and keep than its inputs are to keep. */
export function surplusCanPay(problem: Problem, operation: number): boolean {
  const { periodCount, holdingCost, unitCost, leadTime, shelfLife } = problem;
  const { item, inputs: uses } = problem.operations[operation];
  const isCramped =
    problem.features.has('StorageCapacity') ||
    uses.some(
      ({ component }) =>
        shelfLife[component] < Infinity || rowOf(problem.maxStock, component, problem).some(Number.isFinite),
    );
  if (isCramped || problem.decay[item] > 0 || shelfLife[item] < Infinity) return true;
  // The cost of holding one unit, and of holding its components instead, from a period to the end.
  let asParent = 0;
  let asComponents = 0;
  for (let period = periodCount - 1, cell = (item + 1) * periodCount - 1; period >= 0; period--, cell--) {
    for (const { component, quantity } of uses)
      asComponents += quantity * holdingCost[component * periodCount + period];
    if (period >= startCount(problem, operation)) continue;
    asParent += holdingCost[cell + leadTime[operation]];
    if (unitCost[operation * periodCount + period] + asParent < asComponents * (1 - 1e-12)) return true;
  }
  return false;
}
