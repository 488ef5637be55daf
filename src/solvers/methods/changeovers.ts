import { strongestFormulation } from '../formulations/formulations.js';
import type { HighsSearch } from '../highs/highs-search.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { highsObstacles } from './obstacles.js';
import { runSequenceSearch } from './sequence-search.js';

// The sizes count the changeovers that could be made: items² × machines × periods.
/** Up to this, HiGHS soon has a proof, and needs no bound before it. */
const FEW_ARCS = 400;
/** HiGHS solves the strong LP of this many in a second, as long as they are few. */
const ARCS_PER_SECOND = 1500;
/** With more, HiGHS does not even raise the bound, and is only asked if there is no plan. */
const MANY_ARCS = 30_000;
const LP_SHARE = 0.35;

/** The search for sequences, and then a proof on HiGHS. */
export async function runWithChangeovers(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  const arcCount = problem.changeoverCost.length * problem.periodCount;
  const hasLocations = highsObstacles(problem, 'facility-location').length === 0;
  const formulation = hasLocations ? 'facility-location' : strongestFormulation(problem);
  const open = async (): Promise<HighsSearch | undefined> =>
    (await import('../highs/highs-search.js')).HighsSearch.open(run, formulation);
  const outcome = await runSequenceSearch(run, async () => {
    const isWorthIt =
      arcCount > FEW_ARCS && arcCount <= Math.min(MANY_ARCS, ARCS_PER_SECOND * LP_SHARE * clock.secondsLeft);
    if (isWorthIt && !tracker.settled) await (await open())?.relax(clock.stage(LP_SHARE));
  });
  const isBeyondHighs = highsObstacles(problem).length > 0 || (arcCount > MANY_ARCS && tracker.plan);
  if (tracker.settled || clock.stopReason || isBeyondHighs) return outcome;
  const cost = tracker.cost;
  await (await open())?.prove();
  return { method: tracker.settled || tracker.cost < cost ? 'mip' : outcome.method, unproved: 'numerical' };
}
