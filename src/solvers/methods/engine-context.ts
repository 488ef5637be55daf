import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import type { SearchContext } from '../engine/search/context.js';
import { boardFor } from '../presolve/lane-board.js';
import { netted } from '../presolve/netting.js';
import type { Run } from '../runtime/method.js';

export function engineContextOf({ tracker, threads, seed }: Run): SearchContext {
  return {
    model: new EngineModel(netted(tracker.problem)),
    tracker: boardFor(tracker),
    meter: new Meter(tracker.effort),
    threads,
    seed,
  };
}
