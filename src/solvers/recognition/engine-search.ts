import { Meter } from '../../base/task.js';
import { EXACT_SHARE } from '../../base/tolerance.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { EngineModel } from '../engine/core/model.js';
import { EngineSearch } from '../engine/engine.js';
import type { SearchContext } from '../engine/search/context.js';
import { isEnginesBest } from '../engine/trial.js';
import { runPhases } from '../methods/run-phases.js';
import type { Run } from '../runtime/method.js';
import { easedBound, hasFineFigures } from './eased-proof.js';
import type { Judge } from './judge.js';
import { ModelScoreboard } from './model-scoreboard.js';
import type { TranslatedModel } from './translation/translate.js';

export type SearchSettings = Pick<Run, 'clock' | 'threads' | 'seed'>;

/** Reports its solutions and its bound to the judge. Returns whether it has a proof. */
export async function searchOnEngine(
  judge: Judge,
  translation: TranslatedModel,
  { clock, threads, seed }: SearchSettings,
): Promise<boolean> {
  const tracker = new ModelScoreboard(judge, translation);
  if (judge.values) tracker.offerSolution(judge.values);
  const context: SearchContext = {
    model: new EngineModel(translation.problem),
    tracker,
    meter: new Meter(judge.effort),
    threads,
    seed,
  };
  const isFinal = translation.isExact && isEnginesBest(context.model) && !context.model.hasManyLinks;
  const needsEasing = hasFineFigures(judge.request.model);
  const exactClock = needsEasing ? clock.stage(EXACT_SHARE) : clock;
  let eased = -Infinity;
  try {
    const engine = new EngineSearch(context, exactClock, { isOnTrial: !isFinal });
    await runPhases({ board: tracker, clock: exactClock, engine }).finally(() => engine.close());
    if (needsEasing) eased = await easedBound(context, clock);
  } catch (error) {
    // HiGHS goes on where the engine has too many pieces.
    if (!TooManyPieces.is(error)) throw error;
  }
  if (needsEasing) {
    tracker.bound = -Infinity;
    tracker.raiseEasedBound(eased);
  }
  judge.raiseBound(Math.min(tracker.bound, tracker.cost) + translation.offset);
  return tracker.settled;
}
