import { offerFirstPlans } from '../heuristics/first-plans.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { SideTracker } from '../runtime/tracker.js';
import { runEngineFirst } from './engine-first.js';
import { heuristicObstacles } from './obstacles.js';

/** The searches steer by the best plan that they know, and a poor one misleads them. So they do not see the first plans. */
export async function runAuto(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  if (heuristicObstacles(tracker.problem).length > 0) return (await import('./mip.js')).runMip(run);
  const own = new SideTracker(tracker, 'plans and bounds');
  own.catchUp();
  await clock.run(offerFirstPlans(tracker));
  const search = tracker.problem.hasChangeovers
    ? (await import('./changeovers.js')).runWithChangeovers
    : runEngineFirst;
  return search({ ...run, tracker: own, clock: clock.stage(1, () => tracker.settled && !own.settled) });
}
