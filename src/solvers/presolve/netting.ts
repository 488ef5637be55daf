import { hasAlternatives } from '../../model/core/operation.js';
import type { FeatureName } from '../../model/declared.js';
import { hasAny, hasOnly, type Problem } from '../../model/problem.js';
import { NEGLIGIBLE_SHORTAGE, startCount } from '../../model/requirements/requirements.js';
import { ALL_MADE_IN_TIME } from '../../model/requirements/surplus.js';
import { NO_CARRY_OVER } from '../engine/core/carry-over.js';
import { type CoreProblem, coreOf, NO_TABLE } from '../engine/core/core-problem.js';
import { LinkList, noLinks } from '../engine/core/links.js';
import { withTimeTables } from '../engine/core/time-tables.js';
import { vectorLayout } from '../engine/core/variables.js';
import { withCarries } from './carries.js';
import { withEarlierStart } from './earlier-start.js';
import { JustInTime, shortfallPriceAt } from './just-in-time.js';
import { inLanes } from './lanes.js';
import { OF_SHOP, relaxedForEngine, UNNETTED } from './netting-limits.js';
import { withLimitsAsResources } from './overtime-limits.js';
import { limitStockToSpareTime } from './spare-time.js';
import { StockLinks } from './stock-links.js';

/** The features under which the links of `addImpliedTo` hold. A lot must be the only source of an item. */
const WITH_IMPLIED_LINKS: readonly FeatureName[] = [...ALL_MADE_IN_TIME, ...OF_SHOP, 'BacklogCost', 'Decay'];

/**
 * A problem in the engine's terms, with the same lots and the same costs. Stock is netted out of the demand, lead times
 * are shifted away, and the limits on stock that several items share become links.
 * The problem must have no `nettingObstacles`. With `nettingLosses`, the result is a relaxation.
 */
export function netted(given: Problem): CoreProblem {
  const problem = withEarlierStart(relaxedForEngine(given));
  const { itemCount, periodCount } = problem;
  const ofMains = (byRun: Float64Array): Float64Array =>
    hasAlternatives(problem) ? byRun.slice(0, problem.demand.length) : byRun;
  const asGiven: CoreProblem = coreOf({
    ...withTimeTables(problem),
    setupCost: ofMains(problem.setupCost),
    unitCost: ofMains(problem.unitCost),
    minLot: ofMains(problem.minLot),
    maxLot: ofMains(problem.maxLot),
    batchSize: problem.batchSize.slice(0, itemCount),
    minStock: new Float64Array(problem.demand.length).fill(-Infinity),
    softStock: NO_TABLE,
    softPrice: NO_TABLE,
    surplus: new Float64Array(itemCount),
    laneCount: 1,
    carryOver: NO_CARRY_OVER,
    layout: vectorLayout(periodCount, problem.features.has('BacklogCost')),
    links: noLinks(itemCount),
    impliedLinks: noLinks(itemCount),
    order: problem.bom.order,
    fixedCost: 0,
  });
  const core = hasOnly(problem, [...UNNETTED, ...OF_SHOP]) ? asGiven : inEchelons(problem, asGiven);
  return withCarries(problem, withLimitsAsResources(...inLanes(problem, core)));
}

function inEchelons(problem: Problem, asGiven: CoreProblem): CoreProblem {
  const { itemCount, periodCount } = problem;
  const justInTime = new JustInTime(problem);
  const filled = (value: number): Float64Array => new Float64Array(problem.demand.length).fill(value);
  const hasSoftStock =
    hasAny(problem, 'ShortfallCost') || (hasAny(problem, 'ScheduledReceipts') && hasAny(problem, 'BacklogCost'));
  const core: CoreProblem = {
    ...asGiven,
    demand: justInTime.lots,
    holdingCost: filled(0),
    backlogCost: filled(Infinity),
    maxLot: filled(0),
    maxStock: filled(Infinity),
    ...(hasSoftStock && { softStock: filled(0), softPrice: filled(0) }),
    surplus: justInTime.surplus(),
  };
  const stockLinks = new StockLinks(problem, justInTime, core.layout);
  let fixedCost = 0;
  for (let item = 0; item < itemCount; item++) {
    shiftToStarts(problem, justInTime, item, core);
    fixedCost += earlyBacklogCost(problem, justInTime, item);
    for (let period = 0; period < periodCount; period++) {
      fixedCost += problem.holdingCost[item * periodCount + period] * stockLinks.idleStock(item, period);
    }
  }
  const list = new LinkList(core.layout, core);
  stockLinks.addTo(list);
  if (hasAny(problem, 'BOM') && hasOnly(problem, ALL_MADE_IN_TIME)) limitStockToSpareTime(problem, justInTime, core);
  const implied = new LinkList(core.layout, core);
  if (hasOnly(problem, WITH_IMPLIED_LINKS)) stockLinks.addImpliedTo(implied);
  const [links, impliedLinks] = [list.toLinks(itemCount), implied.toLinks(itemCount)];
  return coreOf({ ...core, links, impliedLinks, fixedCost: list.isImpossible ? Infinity : fixedCost + list.fixedCost });
}

/** Fills an item's tables, by the period in which a lot starts. A lot that starts early also uses its components early. */
function shiftToStarts(problem: Problem, justInTime: JustInTime, item: number, core: CoreProblem): void {
  const { periodCount, holdingCost, backlogCost, demand, bom } = problem;
  const [first, leadTime, starts] = [item * periodCount, problem.leadTime[item], startCount(problem, item)];
  for (let period = 0, cell = first; period < periodCount; period++, cell++) {
    let spared = 0;
    for (const { component, quantity } of bom.componentsOf[item]) {
      spared += quantity * holdingCost[component * periodCount + period];
    }
    core.holdingCost[cell] = (period < starts ? holdingCost[cell + leadTime] : 0) - spared;
    if (period < starts) core.maxLot[cell] = problem.maxLot[cell];
    if (period >= starts - 1 || !justInTime.mayBeLate[item]) continue;
    // The price of a shortfall goes on under a stock of 0, so that of backlog leaves it out.
    const isOwed = justInTime.hasBacklog[item] && !justInTime.isWaiting(item, period + leadTime);
    core.backlogCost[cell] = isOwed
      ? backlogCost[cell + leadTime] + spared - shortfallPriceAt(problem, cell + leadTime)
      : -core.holdingCost[cell];
  }
  // Only real demand can be late, so the safety stock that the opening stock lacks must be made at once.
  const lacksSafetyStock = core.demand[first] - demand[first] > NEGLIGIBLE_SHORTAGE * core.demand[first];
  if (justInTime.hasBacklog[item] && leadTime === 0 && lacksSafetyStock) core.minStock[first] = -demand[first];
}

/** The backlog cost of the demand that is due before the first lot can arrive. A late component's links see to its own. */
function earlyBacklogCost(problem: Problem, justInTime: JustInTime, item: number): number {
  const { periodCount, backlogCost, leadTime } = problem;
  const { net } = justInTime.nettings[item];
  const hasBacklog = justInTime.hasBacklog[item];
  if (justInTime.mayBeLate[item] && !hasBacklog) return 0;
  let cost = 0;
  for (let period = 0, late = 0; period < Math.min(periodCount, leadTime[item]); period++) {
    late += net[period];
    if (late > 0)
      cost += hasBacklog && period < periodCount - 1 ? backlogCost[item * periodCount + period] * late : Infinity;
  }
  return cost;
}
