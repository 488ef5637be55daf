import { largest, sum } from '../../base/arrays.js';
import { itemOf, rowOf } from '../../model/core/axes.js';
import type { FeatureName } from '../../model/declared.js';
import { withoutFeatures } from '../../model/plant/validate.js';
import { hasAny, type Problem, unsupportedIn, withFeatures } from '../../model/problem.js';
import { grossDemand, hasReceipts, NEGLIGIBLE_SHORTAGE, netOut } from '../../model/requirements/requirements.js';
import { MAX_CARRY_LANES } from '../engine/kernel/constants.js';
import { hasBacklog, JustInTime } from './just-in-time.js';
import { laneCountOf } from './lanes.js';
import { mayBeLost } from './losses.js';

// What netting cannot do, and what it can only relax.

/** The features that the engine takes as they are, and those that netting turns into its terms. */
export const UNNETTED: readonly FeatureName[] = ['Capacity', 'Resources', 'OvertimeCost', 'Decay', 'BacklogCost'];
export const NETTED_AWAY: readonly FeatureName[] = ['LeadTime', 'InitialStock', 'ScheduledReceipts', 'SafetyStock'];
/** These become lanes and carries. */
export const OF_SHOP: readonly FeatureName[] = [
  'Machines',
  'SetupCarryOver',
  'SetupCarryOver with an item that has no machine',
];
const RULES: readonly FeatureName[] = [
  'MinLot',
  'MaxLot',
  'BatchSize',
  'MaxStock',
  'StorageCapacity',
  'BOM',
  'LostSaleCost',
  'ShortfallCost',
];

export const NETTABLE: readonly FeatureName[] = [...UNNETTED, ...NETTED_AWAY, ...RULES, ...OF_SHOP];

/** The features that go with an item that has both backlog and decay. */
const WITH_LATE_DECAY: readonly FeatureName[] = [
  ...UNNETTED,
  ...NETTED_AWAY,
  ...(['MinLot', 'MaxLot', 'BatchSize', 'MaxStock', 'StorageCapacity', 'BOM'] as const),
  ...(['SetupCarryOver', 'SetupCarryOver with an item that has no machine'] as const),
];
/** The features that go with carry-over in more than `MAX_CARRY_LANES` lanes. */
const WITH_MANY_CARRY_LANES: readonly FeatureName[] = [
  'Capacity',
  'Resources',
  'OvertimeCost',
  'Decay',
  ...NETTED_AWAY,
  ...OF_SHOP,
];

/** Relative to all that is needed of an item. */
const MOST_SURPLUS = 1e6;

/** What leaves no netted problem. */
export function nettingObstacles(problem: Problem): string[] {
  const { decay, bom } = problem;
  const lateAndDecays = (item: number): boolean => decay[item] > 0 && hasBacklog(problem, item);
  const unnettable = unsupportedIn(problem, NETTABLE);
  if (unnettable.length > 0) return unnettable;
  const isComponent = (item: number): boolean => bom.parentsOf[item].length > 0;
  const isOnLevel = (item: number): boolean => isComponent(item) || bom.componentsOf[item].length > 0;
  return [
    ...(problem.carriesOver && laneCountOf(problem) > MAX_CARRY_LANES
      ? unsupportedIn(problem, WITH_MANY_CARRY_LANES)
      : []
    ).map((name) => `${name} with SetupCarryOver on ${problem.resourceCount} machines`),
    ...(hasVastSurplus(problem) ? ['a stock of components that is over a million times the demand'] : []),
    ...ifAny(problem, 'Decay in a BOM', (item) => decay[item] > 0 && isOnLevel(item)),
    ...ifAny(problem, 'BacklogCost on a component', (item) => isComponent(item) && hasBacklog(problem, item)),
    ...ifAny(
      problem,
      'ScheduledReceipts with BacklogCost and Decay',
      (item) => lateAndDecays(item) && hasReceipts(problem, item),
    ),
    ...unsupportedIn(problem, WITH_LATE_DECAY).flatMap((name) =>
      ifAny(problem, `${name} with BacklogCost and Decay`, lateAndDecays),
    ),
    ...ifAny(problem, 'BacklogCost with stock that it can pay to let decay', (item) => canDumpStock(problem, item)),
  ];
}

/** What netting leaves out, so that the netted problem is only a relaxation. */
export function nettingLosses(problem: Problem): string[] {
  const justInTime =
    hasAny(problem, 'SafetyStock', 'ScheduledReceipts') && hasAny(problem, 'BacklogCost')
      ? new JustInTime(problem)
      : undefined;
  const isLost = hasAny(problem, 'LostSaleCost') ? mayBeLost(problem) : [];
  const competes = (item: number): boolean =>
    justInTime?.hasBacklog[item] === true && stockCompetes(problem, item, justInTime);
  const waitsInStore = (item: number): boolean =>
    justInTime?.hasBacklog[item] === true && hasAny(problem, 'StorageCapacity') && hasReceipts(problem, item);
  return [
    ...droppedFeatures(problem).map((name) => `${name} with Decay${name === 'BatchSize' ? '' : ' and BacklogCost'}`),
    ...ifAny(problem, 'BatchSize with LostSaleCost', (item) => problem.batchSize[item] > 0 && isLost[item]),
    ...ifAny(problem, 'BacklogCost with a SafetyStock that changes or decays', competes),
    ...ifAny(problem, 'StorageCapacity with ScheduledReceipts and BacklogCost', waitsInStore),
    ...(cappedShortfallCost(problem) ? ['a ShortfallCost over BacklogCost plus HoldingCost'] : []),
  ];
}

/** The problem without its `nettingLosses`, as far as netting does not leave them out by itself. */
export function relaxedForEngine(given: Problem): Problem {
  const dropped = droppedFeatures(given);
  const problem = dropped.length > 0 ? withoutFeatures(given, dropped) : given;
  if (!hasAny(problem, 'LostSaleCost', 'ShortfallCost')) return problem;
  const isLost = mayBeLost(problem);
  return withFeatures({
    ...problem,
    batchSize: problem.batchSize.map((size, operation) => (isLost[problem.operations[operation].item] ? 0 : size)),
    shortfallCost: cappedShortfallCost(problem) ?? problem.shortfallCost,
  });
}

/** Past this cap it pays to deliver late and keep the safety stock, which no recursion here allows. Undefined if no cost is past it. */
function cappedShortfallCost(problem: Problem): Float64Array | undefined {
  if (!hasAny(problem, 'ShortfallCost') || !hasAny(problem, 'BacklogCost')) return undefined;
  const { periodCount, shortfallCost, holdingCost, backlogCost, targetStock } = problem;
  const late = Array.from(problem.decay, (_, item) => hasBacklog(problem, item));
  const capped = shortfallCost.map((cost, cell) => {
    const mayBeLate = late[itemOf(cell, problem)] && (cell + 1) % periodCount > 0;
    return mayBeLate && targetStock[cell] > 0 ? Math.min(cost, holdingCost[cell] + backlogCost[cell]) : cost;
  });
  return capped.some((cost, cell) => cost < shortfallCost[cell]) ? capped : undefined;
}

/**
 * Whole batches of a stock that decays do not net. And under a rule that makes stock a burden, it can pay to deliver late
 * only so that more of it decays, which no recursion here allows.
 */
function droppedFeatures(problem: Problem): FeatureName[] {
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

/** The recursions count quantities as equal within a share of all that an item may make, which would then hide its demand. */
function hasVastSurplus(problem: Problem): boolean {
  if (!hasAny(problem, 'BOM') || !hasAny(problem, 'InitialStock', 'ScheduledReceipts', 'SafetyStock', 'ShortfallCost'))
    return false;
  const justInTime = new JustInTime(problem);
  return justInTime.surplus().some((surplus, item) => {
    const needed = sum(grossDemand(problem, item, justInTime.lots));
    return needed > 0 && surplus > MOST_SURPLUS * needed;
  });
}

function ifAny(problem: Problem, text: string, holds: (item: number) => boolean): string[] {
  return problem.bom.order.some(holds) ? [text] : [];
}

/**
 * Net demand may be late, but safety stock may not. They differ unless the opening stock, or a lot in the first period,
 * provides it throughout.
 */
function stockCompetes(problem: Problem, item: number, { rules }: JustInTime): boolean {
  const [demand, minStock] = [rowOf(problem.demand, item, problem), rowOf(problem.minStock, item, problem)];
  const { net, stock } = netOut(demand, rules[item]);
  const mayMakeItFirst =
    problem.leadTime[item] === 0 && !hasReceipts(problem, item) && !hasAny(problem, 'LostSaleCost');
  const needsMore = (period: number): boolean =>
    net[period] > demand[period] + NEGLIGIBLE_SHORTAGE * (minStock[period] + demand[period]) &&
    !(period === 0 && mayMakeItFirst);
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
