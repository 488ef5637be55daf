import { hasAny, type Problem } from '../../model/problem.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { runEngine } from '../engine/engine.js';
import { isEnginesBest, runOnTrial } from '../engine/trial.js';
import { withoutShop } from '../presolve/plain-shop.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { outcomeOfStage } from './branch-and-price.js';
import { engineContextOf, hasTimeForEngine } from './engine-context.js';
import { engineObstacles, highsObstacles, relaxationObstacles, suitsWagnerWhitin } from './obstacles.js';
import { planFinderFor } from './plan-finder.js';
import { runWagnerWhitin } from './wagner-whitin.js';

/** The engine, on the problem or on a relaxation of it whose plan may happen to fit. Then HiGHS, if that leaves no proof. */
export async function runEngineFirst(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  let outcome: MethodOutcome | undefined;
  if (suitsWagnerWhitin(problem)) outcome = await runWagnerWhitin(run);
  else if (relaxationObstacles(problem).length === 0 && hasTimeForEngine(problem, clock))
    outcome = await tryEngine(run);
  if (outcome && (tracker.settled || clock.stopReason)) return outcome;

  const { runGeneral } = await import('./general.js');
  return runGeneral(run, outcome?.method);
}

/** Returns nothing if the problem turns out to be more than the engine supports. */
async function tryEngine(run: Run): Promise<MethodOutcome | undefined> {
  const { problem } = run.tracker;
  const context = engineContextOf(run);
  const fitsHighs = highsObstacles(problem).length === 0;
  const isFinal =
    engineObstacles(problem).length === 0 &&
    (!fitsHighs || (isEnginesBest(context.model) && (await findsPlans(problem))));
  try {
    return outcomeOfStage(
      await (isFinal ? runEngine(context, run.clock, planFinderFor(run)) : runOnTrial(context, run.clock)),
    );
  } catch (error) {
    if (TooManyPieces.is(error) && fitsHighs) return undefined;
    throw error;
  }
}

/** On several levels the engine's plans come from annealing. */
async function findsPlans(problem: Problem): Promise<boolean> {
  return (
    !hasAny(problem, 'BOM') || (await import('../heuristics/annealing/anneal.js')).suitsAnnealing(withoutShop(problem))
  );
}
