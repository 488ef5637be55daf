// Makes a search's proofs hold for every plan that the checker accepts. `base/tolerance.ts` has the rule.

import { EASING, EXACT_SHARE, TOLERANCE, withGain } from '../../base/tolerance.js';
import type { FlatPlan } from '../../model/core/feature.js';
import { eased, mayHaveNearTies } from '../../model/requirements/near-ties.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { logged } from '../runtime/phase-log.js';
import { SideTracker, Tracker } from '../runtime/tracker.js';
import { highsObstacles } from './obstacles.js';

/** The most that the search with eased limits may have of the time left. */
const EASED_SHARE = 0.9;
/** A plan should use as little of the tolerance as it can, so that next week's data has the rest. */
const EASINGS_OF_PLANS: readonly number[] = [0, TOLERANCE / 16, TOLERANCE / 4, 0.95 * TOLERANCE];

/** Where there may be near ties, the plans come from the exact limits, and the bound from eased ones. */
export async function withinTolerance(run: Run, search: (run: Run) => Promise<MethodOutcome>): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  if (!mayHaveNearTies(tracker.problem)) return search(run);

  const exact = new SideTracker(tracker, 'plans');
  exact.catchUp();
  const exactClock = clock.stage(EXACT_SHARE);
  const outcome = await search({ ...run, tracker: exact, clock: exactClock, whole: run });
  const ending = exactClock.stopReason === 'time-limit' ? { ...outcome, unproved: 'time-limit' as const } : outcome;
  if (tracker.settled || clock.stopReason) return ending;
  if (exact.bound === -Infinity && ending.unproved !== 'numerical') return ending;

  return logged(run.log, 'search with eased limits', () => searchEased(run, exact, ending, search));
}

/** `ending` is how the search with the exact limits has ended. */
async function searchEased(
  run: Run,
  exact: Tracker,
  ending: MethodOutcome,
  search: (run: Run) => Promise<MethodOutcome>,
): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const loose = new Tracker(
    { ...tracker.objective, problem: eased(tracker.problem, EASING) },
    tracker.gap,
    tracker.effort,
  );
  if (tracker.plan) loose.offer(tracker.plan.production, tracker.plan);
  const looseClock = clock.stage(EASED_SHARE);
  await search({ ...run, tracker: loose, clock: looseClock, log: undefined });
  for (const share of EASINGS_OF_PLANS)
    if (loose.plan && tracker.cost > withGain(loose.cost)) await resizeLots(loose.plan, share, run);
  if (loose.plan && tracker.cost > withGain(loose.cost)) tracker.offer(loose.plan.production, loose.plan);
  tracker.raiseEasedBound(Math.min(loose.bound, loose.cost));
  if (looseClock.stopReason === 'time-limit') return { ...ending, unproved: 'time-limit' };
  return exact.settled ? { ...ending, unproved: 'numerical' } : ending;
}

/** Offers the best lots for the setups of a plan, under limits that are eased by a share. */
async function resizeLots(plan: FlatPlan, share: number, run: Run): Promise<void> {
  const { tracker } = run;
  if (highsObstacles(tracker.problem).length > 0) return;
  const { HighsSearch } = await import('../highs/highs-search.js');
  const own = new Tracker({ ...tracker.objective, problem: eased(tracker.problem, share) }, 0);
  const lots = await (await HighsSearch.open({ ...run, tracker: own }, 'standard'))?.lotsFor(plan);
  if (lots) tracker.offer(...lots);
}
