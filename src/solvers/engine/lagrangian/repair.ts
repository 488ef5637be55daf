import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import type { Schedule } from '../core/schedule.js';
import { replanned } from './replanning.js';
import { smoothed } from './smoothing.js';

/** A copy of the lots, changed to keep every rule and to fit the rows as far as that can be done. `duals` are by row. */
export function repaired(
  model: EngineModel,
  lots: Float64Array,
  duals: Float64Array,
  meter: Meter,
): Task<Schedule | undefined> {
  return model.hasRules ? replanned(model, lots, duals, meter) : smoothed(model, lots, duals, meter);
}
