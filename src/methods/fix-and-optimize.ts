import { Relaxation } from '../engine/lagrangian/relaxation.js';
import { smoothed } from '../engine/lagrangian/smoothing.js';
import { Model } from '../engine/model.js';
import { NeighbourhoodSearch } from '../engine/neighbourhoods/neighbourhood-search.js';
import type { Schedule } from '../engine/schedule.js';
import { Meter, type Task } from '../search/task.js';
import type { Tracker } from '../search/tracker.js';
import type { Outcome, Run } from './method.js';

/** The neighbourhood search on its own. It gives no bound. */
export async function runFixAndOptimize({ tracker, clock }: Run): Promise<Outcome> {
  const meter = new Meter();
  const start = await clock.run(firstSchedule(tracker, meter));
  if (start) {
    const neighbourhoods = new NeighbourhoodSearch(start, tracker, meter, 1);
    await clock.run(neighbourhoods.runUntilStalled());
    neighbourhoods.report();
  }
  return { method: 'fix-and-optimize', unproved: 'finished' };
}

/** Each item's cheapest plan, with lots shifted toward fitting the capacity. */
function* firstSchedule(tracker: Tracker, meter: Meter): Task<Schedule | undefined> {
  const model = new Model(tracker.problem);
  const relaxation = new Relaxation(model, meter);
  const noPrices = new Float64Array(model.periodCount);
  if ((yield* relaxation.solve(noPrices)) === Infinity) {
    tracker.raiseBound(Infinity);
    return undefined;
  }
  const schedule = yield* smoothed(model, relaxation.lots, noPrices, meter);
  if (schedule.overtime === 0) tracker.offer(schedule.lots);
  return schedule;
}
