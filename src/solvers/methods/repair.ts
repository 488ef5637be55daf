import { Meter, type Task } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { smoothed } from '../engine/lagrangian/smoothing.js';
import { NeighbourhoodSearch } from '../engine/neighbourhoods/neighbourhood-search.js';
import { withFirstLots } from '../presolve/first-lots.js';
import { nettedTracker } from '../presolve/netted-tracker.js';
import type { Run } from '../runtime/method.js';
import type { Tracker } from '../runtime/tracker.js';
import { engineObstacles, highsObstacles } from './obstacles.js';

/** Looks for a plan near these lots, by ever stronger means, and stops at the first. The last can prove there is none. */
export async function repair(lots: Float64Array, run: Run): Promise<void> {
  const { tracker, clock } = run;
  if (engineObstacles(tracker.problem).length === 0) {
    await clock.run(removeOverload(withFirstLots(tracker.problem, lots, -1), nettedTracker(tracker), run.seed));
  }
  if (tracker.plan || tracker.settled || highsObstacles(tracker.problem).length > 0) return;
  const { HighsSearch } = await import('../highs/highs-search.js');
  await (await HighsSearch.open(run, 'standard'))?.findPlanNear(lots);
}

function* removeOverload(lots: Float64Array, tracker: Tracker, seed: number): Task {
  if (tracker.settled) return;
  const model = new EngineModel(tracker.problem);
  const meter = new Meter(tracker.effort);
  const schedule = yield* smoothed(model, lots, new Float64Array(model.slotCount), meter);
  if (schedule.overload === 0) tracker.offer(schedule.lots);
  else {
    const neighbourhoods = new NeighbourhoodSearch(schedule, tracker, meter, seed);
    yield* neighbourhoods.runUntilStalled(() => schedule.overload === 0);
    neighbourhoods.report();
  }
}
