import { largest } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import type { FeatureName } from '../../model/declared.js';
import { hasAny, type Problem, unsupportedIn } from '../../model/problem.js';
import { hasReceipts, NEGLIGIBLE_SHORTAGE, type Netting } from '../../model/requirements/requirements.js';
import { hasBacklog, JustInTime } from './just-in-time.js';

// What netting cannot do, and what it can only relax.

/** The features that the engine takes as they are, and those that netting turns into its terms. */
export const UNNETTED: readonly FeatureName[] = ['Capacity', 'Resources', 'OvertimeCost', 'Decay', 'BacklogCost'];
export const NETTED_AWAY: readonly FeatureName[] = ['LeadTime', 'InitialStock', 'ScheduledReceipts', 'SafetyStock'];
const RULES: readonly FeatureName[] = ['MinLot', 'MaxLot', 'BatchSize', 'MaxStock', 'StorageCapacity', 'BOM'];

/** What leaves no netted problem. */
export function nettingObstacles(problem: Problem): string[] {
  const { decay, bom } = problem;
  const mayBeLate = hasAny(problem, 'ScheduledReceipts') ? new JustInTime(problem).mayBeLate : [];
  const isComponent = (item: number): boolean => bom.parentsOf[item].length > 0;
  const isOnLevel = (item: number): boolean => isComponent(item) || bom.componentsOf[item].length > 0;
  return [
    ...unsupportedIn(problem, [...UNNETTED, ...NETTED_AWAY, ...RULES]),
    ...ifAny(problem, 'Decay in a BOM', (item) => decay[item] > 0 && isOnLevel(item)),
    ...ifAny(problem, 'BacklogCost on a component', (item) => isComponent(item) && hasBacklog(problem, item)),
    ...ifAny(problem, 'ScheduledReceipts with BacklogCost', (item) => hasReceipts(problem, item) && mayBeLate[item]),
    ...ifAny(problem, 'BacklogCost with stock that it can pay to let decay', (item) => canDumpStock(problem, item)),
  ];
}

/** What netting leaves out, so that the netted problem is only a relaxation. */
export function nettingLosses(problem: Problem): string[] {
  const justInTime =
    hasAny(problem, 'SafetyStock') && hasAny(problem, 'BacklogCost') ? new JustInTime(problem) : undefined;
  const competes = (item: number): boolean =>
    justInTime?.hasBacklog[item] === true && stockCompetes(problem, item, justInTime.nettings[item]);
  return [
    ...droppedFeatures(problem).map((name) => `${name} with Decay${name === 'BatchSize' ? '' : ' and BacklogCost'}`),
    ...ifAny(problem, 'BacklogCost with a SafetyStock that changes or decays', competes),
  ];
}

/**
 * Whole batches of a stock that decays do not net. And under a rule that makes stock a burden, it can pay to deliver late
 * only so that more of it decays, which no recursion here allows.
 */
export function droppedFeatures(problem: Problem): FeatureName[] {
  if (!hasAny(problem, 'Decay')) return [];
  const decaying = problem.bom.order.filter((item) => problem.decay[item] > 0);
  const late = decaying.filter((item) => hasBacklog(problem, item));
  const hasAnyOf = (table: Float64Array, item: number): boolean => rowOf(table, item, problem).some(Boolean);
  const hasIdleStock = late.some((item) => problem.initialStock[item] > 0 || hasAnyOf(problem.minStock, item));
  const dropped: FeatureName[] = hasIdleStock ? ['MaxStock', 'StorageCapacity'] : [];
  if (late.some((item) => hasAnyOf(problem.minLot, item))) dropped.push('MinLot');
  if (decaying.some((item) => problem.batchSize[item] > 0)) dropped.push('BatchSize');
  return dropped.filter((name) => problem.features.has(name));
}

function ifAny(problem: Problem, text: string, holds: (item: number) => boolean): string[] {
  return problem.bom.order.some(holds) ? [text] : [];
}

/**
 * Net demand may be late, but safety stock may not. They differ unless the opening stock, or a lot in the first period,
 * provides it throughout.
 */
function stockCompetes(problem: Problem, item: number, { net, stock }: Netting): boolean {
  const [demand, minStock] = [rowOf(problem.demand, item, problem), rowOf(problem.minStock, item, problem)];
  const needsMore = (period: number): boolean =>
    net[period] > demand[period] + NEGLIGIBLE_SHORTAGE * (minStock[period] + demand[period]) &&
    period + problem.leadTime[item] > 0;
  return minStock.subarray(0, -1).some((least, period) => least > stock[period] || needsMore(period));
}

/** Holding stock back from demand lets more of it decay. That can pay only if holding it later costs more. */
function canDumpStock(problem: Problem, item: number): boolean {
  if (problem.decay[item] === 0 || problem.initialStock[item] === 0 || !hasBacklog(problem, item)) return false;
  const [holdingCost, backlogCost] = [
    rowOf(problem.holdingCost, item, problem),
    rowOf(problem.backlogCost, item, problem),
  ];
  const dearest = largest(holdingCost);
  return holdingCost.some((cost, period) => cost + backlogCost[period] < dearest);
}
