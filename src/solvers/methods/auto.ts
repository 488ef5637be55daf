import type { MethodOutcome, Run } from '../runtime/method.js';
import { runEngineStages } from './branch-and-price.js';
import { engineObstacles, heuristicObstacles, relaxationObstacles, wagnerWhitinObstacles } from './obstacles.js';
import { runWagnerWhitin } from './wagner-whitin.js';

/** For the engine on a relaxation, which is unlikely to settle the matter. */
const BRIEF_WORK = 1e7;

/**
 * The engine, on the problem or on a relaxation of it whose plan may happen to fit. Then HiGHS, if that leaves no proof.
 */
export async function runAuto(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  if (heuristicObstacles(problem).length > 0) return (await import('./mip.js')).runMip(run);
  let outcome: MethodOutcome | undefined;
  if (wagnerWhitinObstacles(problem).length === 0) outcome = await runWagnerWhitin(run);
  else if (relaxationObstacles(problem).length === 0) {
    outcome = await runEngineStages(run, engineObstacles(problem).length > 0 ? BRIEF_WORK : Infinity);
  }
  if (outcome && (tracker.settled || clock.stopReason)) return outcome;

  const { runGeneral } = await import('./general.js');
  return runGeneral(run, outcome?.method);
}
