import type { Meter, Task } from '../../base/task.js';
import { Relaxation } from '../engine/bridge/relaxation.js';
import type { EngineModel } from '../engine/core/model.js';
import type { Schedule } from '../engine/core/schedule.js';
import { repaired } from '../engine/lagrangian/repair.js';
import { NeighbourhoodSearch } from '../engine/neighbourhoods/neighbourhood-search.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import type { Board } from '../runtime/scoreboard.js';
import { engineContextOf } from './engine-context.js';
import { engineObstacles } from './obstacles.js';

/** The neighbourhood search on its own: on the engine where that can be, else on HiGHS. It gives no bound. */
export async function runFixAndOptimize(run: Run): Promise<MethodOutcome> {
  if (engineObstacles(run.tracker.problem).length === 0) await runOnEngine(run);
  else await (await import('./on-highs.js')).improveOnHighs(run, run.clock);
  return { method: 'fix-and-optimize', unproved: 'finished' };
}

async function runOnEngine(run: Run): Promise<void> {
  const { clock } = run;
  const { model, tracker, meter, seed } = engineContextOf(run);
  const start = await clock.run(firstSchedule(model, tracker, meter));
  if (start) {
    const neighbourhoods = new NeighbourhoodSearch(start, tracker, meter, seed);
    await clock.run(neighbourhoods.runUntilStalled());
    neighbourhoods.report();
  }
}

/** Each item's cheapest plan, repaired as far as that is quickly done. */
function* firstSchedule(model: EngineModel, tracker: Board, meter: Meter): Task<Schedule | undefined> {
  const relaxation = new Relaxation(model, meter);
  const noPrices = model.noDuals();
  const bound = yield* relaxation.solve(noPrices);
  const lots = relaxation.lots.slice();
  relaxation.release();
  if (bound === Infinity) {
    tracker.raiseBound(Infinity);
    return undefined;
  }
  const schedule = yield* repaired(model, lots, noPrices, meter);
  if (schedule?.overload === 0) tracker.offer(schedule.plan);
  return schedule;
}
