import { largest } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import type { Problem } from '../../model/problem.js';
import { losableOf, netOut, stockRulesOf } from '../../model/requirements/requirements.js';
import { withoutFeatures } from '../../model/validate.js';
import { JustInTime } from '../presolve/just-in-time.js';
import type { Run } from '../runtime/method.js';
import { Tracker } from '../runtime/tracker.js';
import { runBranchAndPrice } from './branch-and-price.js';
import { engineObstacles } from './obstacles.js';

/** The plan of a restriction is only a start, so its search ends early. */
const GAP = 0.002;

/**
 * Where lost sales keep the engine from a problem, it can solve a restriction that loses only what no lot can serve.
 * It takes a share of the time left at most.
 */
export async function planWithFirmerRules(run: Run, share: number): Promise<void> {
  const { problem, objective } = run.tracker;
  if (!problem.features.has('LostSaleCost')) return;
  const lostSales = lostForLeadTimes(problem);
  const demand = problem.demand.map((due, cell) => Math.max(0, due - lostSales[cell]));
  const firmer = withoutFeatures({ ...problem, demand }, ['LostSaleCost']);
  if (engineObstacles(firmer).length > 0) return;
  const tracker = new Tracker({ ...objective, problem: firmer }, Math.max(GAP, run.tracker.gap));
  await runBranchAndPrice({ ...run, tracker, clock: run.clock.stage(share) });
  if (tracker.plan) run.tracker.offer(tracker.plan.production, { ...tracker.plan, lostSales });
}

/** By cell: the sales that are due before the item, or the components that its stock lacks, could be there. */
function lostForLeadTimes(problem: Problem): Float64Array {
  const { bom, leadTime, periodCount } = problem;
  const lost = new Float64Array(problem.demand.length);
  const { nettings } = new JustInTime(problem);
  // By item: the first period from which lots of any size can be in stock.
  const firstArrival = leadTime.slice();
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
