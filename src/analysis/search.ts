import { runAuto } from '../methods/auto.js';
import type { FlatPlan } from '../problem/checker.js';
import { objectiveOf } from '../problem/objective.js';
import type { Problem } from '../problem/problem.js';
import type { Clock } from '../search/clock.js';
import { Tracker } from '../search/tracker.js';

/** A solve on the side, to explain a verdict. */
export async function searched(problem: Problem, gap: number, clock: Clock, start?: FlatPlan): Promise<Tracker> {
  const tracker = new Tracker(objectiveOf(problem, 'total'), gap);
  if (start) tracker.offer(start.production, start.backlog);
  if (!clock.stopReason) await runAuto({ tracker, clock, threads: 1 });
  return tracker;
}
