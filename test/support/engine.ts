import { Meter } from '../../src/base/task.js';
import { objectiveOf } from '../../src/model/costs/objective.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { EngineModel } from '../../src/solvers/engine/core/model.js';
import { Schedule } from '../../src/solvers/engine/core/schedule.js';
import { Searcher } from '../../src/solvers/engine/search/searcher.js';
import { netted } from '../../src/solvers/presolve/netting.js';
import { Tracker } from '../../src/solvers/runtime/tracker.js';

export const trackerFor = (instance) => new Tracker(objectiveOf(toProblem(instance), 'total'), 0);

export function contextFor(instance, threads = 1) {
  const tracker = trackerFor(instance);
  return { model: new EngineModel(netted(tracker.problem)), tracker, meter: new Meter(), threads, seed: 1 };
}

/** At the root, with lot-for-lot as its first schedule. */
export function searcherFor(instance, threads, usesCuts) {
  const context = contextFor(instance, threads);
  const searcher = new Searcher(context, usesCuts);
  searcher.improveFrom(new Schedule(context.model.problem, context.tracker.problem.demand.slice()));
  searcher.prover.tree.plantRoot();
  return searcher;
}
