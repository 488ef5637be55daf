import type { Task } from '../../base/task.js';
import { repaired } from '../engine/lagrangian/repair.js';
import { NeighbourhoodSearch } from '../engine/neighbourhoods/neighbourhood-search.js';
import type { SearchContext } from '../engine/search/context.js';
import { lotsInLanes } from '../presolve/lane-board.js';
import type { Run } from '../runtime/method.js';
import { engineContextOf } from './engine-context.js';
import { engineObstacles, highsObstacles } from './obstacles.js';

/** Looks for a plan near these lots, by ever stronger means, and stops at the first. The last can prove there is none. */
export async function repair(lots: Float64Array, run: Run): Promise<void> {
  const { tracker } = run;
  await repairOnEngine(lots, run);
  if (tracker.plan || tracker.settled || highsObstacles(tracker.problem).length > 0) return;
  const { HighsSearch } = await import('../highs/highs-search.js');
  await (await HighsSearch.open(run, 'standard'))?.findPlanNear(lots);
}

/** Does nothing if the engine cannot take the problem. */
export async function repairOnEngine(lots: Float64Array, run: Run): Promise<void> {
  const { problem } = run.tracker;
  if (engineObstacles(problem).length === 0)
    await run.clock.run(removeOverload(lotsInLanes(problem, lots), engineContextOf(run)));
}

function* removeOverload(lots: Float64Array, { model, tracker, meter, seed }: SearchContext): Task {
  const schedule = model.problem.fixedCost < Infinity && (yield* repaired(model, lots, model.noDuals(), meter));
  if (!schedule) tracker.raiseBound(Infinity);
  else if (schedule.overload === 0) tracker.offer(schedule.plan);
  else {
    const neighbourhoods = new NeighbourhoodSearch(schedule, tracker, meter, seed);
    yield* neighbourhoods.runUntilStalled(() => schedule.overload === 0);
    neighbourhoods.report();
  }
}
