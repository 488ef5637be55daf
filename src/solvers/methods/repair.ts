import type { Task } from '../../base/task.js';
import type { FlatPlan } from '../../model/core/feature.js';
import { repaired } from '../engine/lagrangian/repair.js';
import { NeighbourhoodSearch } from '../engine/neighbourhoods/neighbourhood-search.js';
import type { SearchContext } from '../engine/search/context.js';
import { lotsInLanes } from '../presolve/lane-board.js';
import type { Run } from '../runtime/method.js';
import { engineContextOf } from './engine-context.js';
import { LocalSteps } from './local-steps.js';
import { engineObstacles, highsObstacles, isWholePlant } from './obstacles.js';

/** Looks for a plan near this one, by ever stronger means, and stops at the first. The last can prove there is none. */
export async function repair(broken: FlatPlan, run: Run): Promise<void> {
  const { tracker } = run;
  const isOpen = (): boolean => !tracker.plan && !tracker.settled;
  await repairQuickly(broken, run);
  if (isOpen() && isWholePlant(tracker.problem))
    await new LocalSteps({ ...run, whole: undefined }).search('quick', 0.5);
  if (!isOpen() || highsObstacles(tracker.problem).length > 0) return;
  const { HighsSearch } = await import('../highs/highs-search.js');
  await (await HighsSearch.open(run, 'standard'))?.findPlanNear(broken.production);
}

export async function repairQuickly(broken: FlatPlan, run: Run): Promise<void> {
  const { problem } = run.tracker;
  if (isWholePlant(problem) || engineObstacles(problem).length > 0)
    await new LocalSteps({ ...run, whole: undefined }).findPlan(broken);
  else await run.clock.run(removeOverload(lotsInLanes(problem, broken.production), engineContextOf(run)));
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
