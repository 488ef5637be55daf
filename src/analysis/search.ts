import type { Clock } from '../base/clock.js';
import { objectiveOf } from '../model/costs/objective.js';
import type { FlatPlan } from '../model/plans/checker.js';
import type { Problem } from '../model/problem.js';
import { runAuto } from '../solvers/methods/auto.js';
import { Tracker } from '../solvers/runtime/tracker.js';

/** A solve on the side, to explain a verdict. */
export async function searched(problem: Problem, gap: number, clock: Clock, start?: FlatPlan): Promise<Tracker> {
  const tracker = new Tracker(objectiveOf(problem, 'total'), gap);
  if (start) tracker.offer(start.production, start.backlog);
  if (!clock.stopReason) await runAuto({ tracker, clock, threads: 1 });
  return tracker;
}
