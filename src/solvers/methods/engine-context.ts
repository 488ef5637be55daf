import { sum } from '../../base/arrays.js';
import type { Clock } from '../../base/clock.js';
import { Meter } from '../../base/task.js';
import type { Problem } from '../../model/problem.js';
import { EngineModel } from '../engine/core/model.js';
import type { SearchContext } from '../engine/search/context.js';
import { boardFor } from '../presolve/lane-board.js';
import { netted } from '../presolve/netting.js';
import type { Run } from '../runtime/method.js';

/** The speed of netting, in places of a table of times; and the places that a line of a bill counts as in each period. */
const [PLACES_PER_SECOND, PLACES_PER_LINE] = [3e6, 8];

export function engineContextOf({ tracker, threads, seed }: Run): SearchContext {
  return {
    model: new EngineModel(netted(tracker.problem)),
    tracker: boardFor(tracker),
    meter: new Meter(tracker.effort),
    threads,
    seed,
  };
}

/** Building the engine's model cannot be interrupted, so it is not begun if it would end well after the time limit. */
export function hasTimeForEngine(problem: Problem, clock: Clock): boolean {
  const lineCount = sum(problem.bom.parentsOf.map((uses) => uses.length));
  const size = problem.resourceCount * problem.demand.length + PLACES_PER_LINE * lineCount * problem.periodCount;
  return !clock.stopReason && size < PLACES_PER_SECOND * (clock.secondsLeft + 0.2);
}
