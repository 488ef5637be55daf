import type { Clock } from '../base/clock.js';
import type { FlatPlan } from '../model/core/feature.js';
import { objectiveOf } from '../model/costs/objective.js';
import type { Problem } from '../model/problem.js';
import { runAuto } from '../solvers/methods/run-phases.js';
import { withinTolerance } from '../solvers/methods/within-tolerance.js';
import { DEFAULT_SEED } from '../solvers/runtime/method.js';
import { Tracker } from '../solvers/runtime/tracker.js';

/** A solve on the side, to explain a verdict. */
export async function searched(problem: Problem, gap: number, clock: Clock, start?: FlatPlan): Promise<Tracker> {
  const tracker = new Tracker(objectiveOf(problem, 'total'), gap);
  if (start) tracker.offer(start.production, start);
  if (!clock.stopReason) await withinTolerance({ tracker, clock, threads: 1, seed: DEFAULT_SEED }, runAuto);
  return tracker;
}
