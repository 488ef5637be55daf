import { LARGE_CELLS } from '../engine/core/tuning.js';
import { TooManyPieces } from '../engine/recursions/cost-to-go.js';
import type { SearchContext } from '../engine/search/searcher.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { engineContextOf, runEngineStages } from './branch-and-price.js';
import {
  engineObstacles,
  FEW_CELLS,
  heuristicObstacles,
  highsObstacles,
  relaxationObstacles,
  wagnerWhitinObstacles,
} from './obstacles.js';
import { Patience } from './patience.js';
import { planFinderFor } from './plan-finder.js';
import { runWagnerWhitin } from './wagner-whitin.js';

/** With more periods than this for each item, the master has many rows and little to mix, and HiGHS often does better. */
const PERIODS_PER_ITEM = 6;
/** With no more setups than this, batches that barely fit are a knapsack, on which the cuts of HiGHS do better. */
const FEW_CELLS_IN_BATCHES = 80;
/** The most that the engine may have of the time left, where HiGHS may do better. */
const TRIAL_SHARE = 0.3;

/** The engine, on the problem or on a relaxation of it whose plan may happen to fit. Then HiGHS, if that leaves no proof. */
export async function runAuto(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  if (heuristicObstacles(problem).length > 0) return (await import('./mip.js')).runMip(run);
  let outcome: MethodOutcome | undefined;
  if (wagnerWhitinObstacles(problem).length === 0) outcome = await runWagnerWhitin(run);
  else if (relaxationObstacles(problem).length === 0) outcome = await tryEngine(run);
  if (outcome && (tracker.settled || clock.stopReason)) return outcome;

  const { runGeneral } = await import('./general.js');
  return runGeneral(run, outcome?.method);
}

/** Returns nothing if the problem turns out to be more than the engine supports. */
async function tryEngine(run: Run): Promise<MethodOutcome | undefined> {
  const { tracker, clock } = run;
  const context = engineContextOf(run);
  try {
    if (isEnginesBest(context)) return await runEngineStages(context, clock, planFinderFor(run));
    const patience = new Patience(tracker, context.meter);
    const trialClock = clock.stage(TRIAL_SHARE, () => patience.isOver() && !tracker.settled);
    return await runEngineStages({ ...context, threads: 1 }, trialClock);
  } catch (error) {
    if (TooManyPieces.is(error) && highsObstacles(tracker.problem).length === 0) return undefined;
    throw error;
  }
}

/** Whether HiGHS has no chance of doing better. */
function isEnginesBest({ model, tracker }: SearchContext): boolean {
  const { itemCount, periodCount, hasManyLinks } = model;
  if (engineObstacles(tracker.problem).length > 0) return false;
  if (highsObstacles(tracker.problem).length > 0) return true;
  if (model.hasBatches && itemCount * periodCount <= FEW_CELLS_IN_BATCHES) return false;
  if (hasManyLinks) return itemCount * periodCount > FEW_CELLS && periodCount <= PERIODS_PER_ITEM * itemCount;
  return itemCount > 2 && (periodCount <= PERIODS_PER_ITEM * itemCount || itemCount * periodCount > LARGE_CELLS);
}
