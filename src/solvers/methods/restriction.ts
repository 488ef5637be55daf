import { largest } from '../../base/arrays.js';
import { itemOf, rowOf } from '../../model/core/axes.js';
import type { FlatPlan } from '../../model/core/feature.js';
import { objectiveOf } from '../../model/costs/objective.js';
import { withoutFeatures } from '../../model/plant/validate.js';
import { hasAny, type Problem, withFeatures } from '../../model/problem.js';
import { losableOf, netOut, stockRulesOf } from '../../model/requirements/requirements.js';
import { JustInTime } from '../presolve/just-in-time.js';
import { homeOperationsOf, withOperations, withoutCarryOver } from '../presolve/plain-shop.js';
import type { Run } from '../runtime/method.js';
import { ForwardingTracker } from '../runtime/tracker.js';

/** The plan of a restriction is only a start, so its search ends early. */
const GAP = 0.002;
/** Of the horizon: the periods that a restriction takes to build up its safety stock. */
const LATE_SHARES: readonly number[] = [0, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1];

/** For a heuristic that knows no shortages: runs that keep a soft safety stock from ever later periods on. */
export function restrictionsOf(run: Run): Run[] {
  const firmer = onPlainShop(withoutLostSales(run));
  const { problem } = firmer.tracker;
  if (!problem.features.has('ShortfallCost')) return [firmer];
  return LATE_SHARES.map((share) => {
    const targetStock = problem.targetStock.map((target, cell) =>
      cell % problem.periodCount < share * problem.periodCount ? 0 : target,
    );
    const objective = objectiveOf(withFeatures({ ...problem, targetStock }), 'total');
    return { ...run, tracker: new ForwardingTracker(objective, GAP, (plan) => firmer.tracker.offer(plan.production)) };
  });
}

/** A run on a restriction that loses only what no lot can serve. Its plans are passed on, and its bounds are not. */
export function withoutLostSales(run: Run): Run {
  const { problem } = run.tracker;
  if (!problem.features.has('LostSaleCost')) return run;
  const lostSales = lostForLeadTimes(problem);
  const demand = problem.demand.map((due, cell) => Math.max(0, due - lostSales[cell]));
  const firmer = objectiveOf(withoutFeatures({ ...problem, demand }, ['LostSaleCost']), 'total');
  return {
    ...run,
    tracker: new ForwardingTracker(firmer, GAP, (plan) => run.tracker.offer(plan.production, { ...plan, lostSales })),
  };
}

/** A run on a restriction in which each item keeps to one machine, and no setup is carried. Its plans then get what carries they can. */
function onPlainShop(run: Run): Run {
  return carryingNothing(onHomeMachines(run));
}

/** A run on a restriction in which each item keeps to one machine. */
export function onHomeMachines(run: Run): Run {
  const { problem } = run.tracker;
  if (!hasAny(problem, 'Machines')) return run;
  const homes = homeOperationsOf(problem);
  const atHomes = withOperations(problem, homes);
  const runAtHome = (cell: number): number =>
    homes[itemOf(cell, problem)] * problem.periodCount + (cell % problem.periodCount);
  const handOn = (plan: FlatPlan): boolean => {
    const runs = new Float64Array(problem.maxLot.length);
    for (const [cell, lot] of plan.production.entries()) runs[runAtHome(cell)] = lot;
    return run.tracker.offer(plan.production, { ...plan, runs, sequence: plan.sequence?.map(runAtHome) });
  };
  return { ...run, tracker: new ForwardingTracker(objectiveOf(atHomes, 'total'), GAP, handOn) };
}

/** A run on a restriction in which no setup is carried. Its plans then get what carries they can. */
export function carryingNothing(run: Run): Run {
  const { problem } = run.tracker;
  if (!problem.carriesOver) return run;
  const handOn = (plan: FlatPlan): boolean => run.tracker.offer(plan.production, { ...plan, sequence: undefined });
  return { ...run, tracker: new ForwardingTracker(objectiveOf(withoutCarryOver(problem), 'total'), GAP, handOn) };
}

/** By cell: the sales that are due before the item, or the components that its stock lacks, could be there. */
function lostForLeadTimes(problem: Problem): Float64Array {
  const { bom, leadTime, periodCount } = problem;
  const lost = new Float64Array(problem.demand.length);
  const { nettings } = new JustInTime(problem);
  // By item: the first period from which lots of any size can be in stock.
  const firstArrival = leadTime.slice(0, problem.itemCount);
  for (const item of bom.order.toReversed()) {
    const short = bom.componentsOf[item].filter(({ component }) =>
      nettings[component].net.subarray(0, firstArrival[component]).some(Boolean),
    );
    firstArrival[item] += largest(short.map(({ component }) => firstArrival[component]));
    const losable = losableOf(problem, item);
    const { net } = netOut(rowOf(problem.demand, item, problem), stockRulesOf(problem, item));
    for (let period = 0; period < Math.min(periodCount, firstArrival[item]); period++) {
      lost[item * periodCount + period] = Math.min(losable[period], net[period]);
    }
  }
  return lost;
}
