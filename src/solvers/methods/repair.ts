import { Meter, type Task } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { repaired } from '../engine/lagrangian/repair.js';
import { NeighbourhoodSearch } from '../engine/neighbourhoods/neighbourhood-search.js';
import { netted } from '../presolve/netting.js';
import type { Run } from '../runtime/method.js';
import type { Tracker } from '../runtime/tracker.js';
import { engineObstacles, highsObstacles } from './obstacles.js';

/** Looks for a plan near these lots, by ever stronger means, and stops at the first. The last can prove there is none. */
export async function repair(lots: Float64Array, run: Run): Promise<void> {
  const { tracker, clock } = run;
  if (engineObstacles(tracker.problem).length === 0) {
    await clock.run(removeOverload(lots, tracker, run.seed));
  }
  if (tracker.plan || tracker.settled || highsObstacles(tracker.problem).length > 0) return;
  const { HighsSearch } = await import('../highs/highs-search.js');
  await (await HighsSearch.open(run, 'standard'))?.findPlanNear(lots);
}

function* removeOverload(lots: Float64Array, tracker: Tracker, seed: number): Task {
  const model = new EngineModel(netted(tracker.problem));
  const meter = new Meter(tracker.effort);
  const schedule = model.problem.fixedCost < Infinity && (yield* repaired(model, lots, model.noDuals(), meter));
  if (!schedule) tracker.raiseBound(Infinity);
  else if (schedule.overload === 0) tracker.offer(schedule.lots);
  else {
    const neighbourhoods = new NeighbourhoodSearch(schedule, tracker, meter, seed);
    yield* neighbourhoods.runUntilStalled(() => schedule.overload === 0);
    neighbourhoods.report();
  }
}
