import type { Clock } from '../../base/clock.js';
import { Meter } from '../../base/task.js';
import { EXACT_SHARE } from '../../base/tolerance.js';
import type { ModelAnswer, ModelRequest } from '../../mip/linear/requests.js';
import { objectiveOf } from '../../model/costs/objective.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { EngineModel } from '../engine/core/model.js';
import { EngineSearch } from '../engine/engine.js';
import type { SearchContext } from '../engine/search/context.js';
import { isEnginesBest } from '../engine/trial.js';
import { LocalSteps } from '../methods/local-steps.js';
import { runPhases } from '../methods/strategy.js';
import { DEFAULT_GAP } from '../options.js';
import type { Target } from '../runtime/scoreboard.js';
import { ForwardingTracker } from '../runtime/tracker.js';
import { easedBound, hasFineFigures } from './eased-proof.js';
import { ModelScoreboard } from './model-scoreboard.js';
import { withBillOfMaterials } from './several-levels.js';
import type { TranslatedModel } from './translation/translate.js';

export interface EngineSettings {
  readonly clock: Clock;
  readonly threads: number;
  /** A solution of the model to start from. */
  readonly started: Float64Array | undefined;
}

/** The status is `inexact` if the engine ends with no proof, and no limit has been reached. */
export async function searchOnEngine(
  { model, options }: ModelRequest,
  translation: TranslatedModel,
  { clock, threads, started }: EngineSettings,
): Promise<ModelAnswer> {
  const tracker = new ModelScoreboard(model, translation, gapsOf(options));
  const { effort } = tracker;
  const limitReached = (): ModelAnswer['status'] | undefined => {
    if (tracker.solutionCount >= Number(options.mip_max_improving_sols ?? Infinity)) return 'solution-limit';
    // The root is always solved, as it is on HiGHS.
    return effort.nodes > Number(options.mip_max_nodes ?? Infinity) ? 'search-limit' : undefined;
  };
  if (started) tracker.offerSolution(started);
  const context: SearchContext = {
    model: new EngineModel(translation.problem),
    tracker,
    meter: new Meter(effort),
    // Threads count their nodes only at the end.
    threads: options.mip_max_nodes === undefined ? threads : 1,
    seed: Number(options.random_seed ?? 0) + 1,
  };
  const limited = clock.stage(1, () => limitReached() !== undefined);
  const suitsEngine = translation.isExact && isEnginesBest(context.model);
  // With many links the engine needs plans from the local search.
  const local = suitsEngine && context.model.hasManyLinks ? localSearchFor(context, limited) : undefined;
  const isFinal = suitsEngine && (!context.model.hasManyLinks || local !== undefined);
  const needsEasing = hasFineFigures(model);
  const exactClock = needsEasing ? limited.stage(EXACT_SHARE) : limited;
  let eased = -Infinity;
  try {
    const engine = new EngineSearch(context, exactClock, { isOnTrial: !isFinal, sharesTime: local !== undefined });
    await runPhases({ board: tracker, clock: exactClock, engine, local }).finally(() => engine.close());
    if (needsEasing) eased = await easedBound(context, limited);
  } catch (error) {
    // HiGHS goes on where the engine has too many pieces.
    if (!TooManyPieces.is(error)) throw error;
  }
  if (needsEasing) {
    tracker.bound = -Infinity;
    tracker.raiseEasedBound(eased);
  }

  const { values, settled } = tracker;
  const counts = { nodes: effort.nodes, iterations: effort.pivots };
  if (settled && !values) return { status: 'infeasible', bound: -Infinity, ...counts };
  const bound = Math.min(tracker.bound, tracker.cost) + translation.offset;
  return { status: settled ? 'optimal' : (limitReached() ?? clock.stopReason ?? 'inexact'), values, bound, ...counts };
}

function localSearchFor({ model, tracker, seed }: SearchContext, clock: Clock): LocalSteps | undefined {
  const problem = withBillOfMaterials(model.problem);
  if (!problem) return undefined;
  const forwarding = new ForwardingTracker(objectiveOf(problem, 'total'), 0, ({ production }) =>
    tracker.offer(production),
  );
  return new LocalSteps({ tracker: forwarding, clock: clock.stage(1, () => tracker.settled), seed, threads: 1 });
}

export function gapsOf(options: ModelRequest['options']): Omit<Target, 'offset'> {
  return { gap: Number(options.mip_rel_gap ?? DEFAULT_GAP), absoluteGap: Number(options.mip_abs_gap ?? 0) };
}
