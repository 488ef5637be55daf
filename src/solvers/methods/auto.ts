import type { Problem } from '../../model/problem.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { runEngineStages } from './branch-and-price.js';
import { engineObstacles, heuristicObstacles, relaxationObstacles, wagnerWhitinObstacles } from './obstacles.js';
import { runWagnerWhitin } from './wagner-whitin.js';

// Where one or two items fill the line, an item's own capacity is the whole difficulty. HiGHS has cuts for that and the
// engine has none.
const FEW_ITEMS = 2;
/** For the engine, where it is unlikely to settle the matter. */
const BRIEF_WORK = 1e7;
const WORK_PER_CELL = 2e4;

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
    outcome = await runEngineStages(run, engineWork(problem));
  }
  if (outcome && (tracker.settled || clock.stopReason)) return outcome;

  const { runGeneral } = await import('./general.js');
  return runGeneral(run, outcome?.method);
}

function engineWork(problem: Problem): number {
  if (engineObstacles(problem).length > 0) return BRIEF_WORK;
  return problem.itemCount > FEW_ITEMS ? Infinity : Math.max(BRIEF_WORK, WORK_PER_CELL * problem.demand.length);
}
