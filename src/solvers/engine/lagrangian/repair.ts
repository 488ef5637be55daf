import type { Meter, Task } from '../../../base/task.js';
import { isCarryLink } from '../core/carry-over.js';
import { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import { IDLE_LOT } from '../kernel/constants.js';
import { FixedCarries } from './fixed-carries.js';
import { replanned } from './replanning.js';
import { smoothed } from './smoothing.js';

/** A copy of the lots, changed to keep every rule and to fit the rows as far as that can be done. `duals` are by row. */
export function repaired(
  model: EngineModel,
  lots: Float64Array,
  duals: Float64Array,
  meter: Meter,
): Task<Schedule | undefined> {
  if (model.layout.hasCarries) return repairedWithCarries(model, lots, duals, meter);
  return model.hasRules ? replanned(model, lots, duals, meter) : smoothed(model, lots, duals, meter);
}

/** The carries are chosen first. What is left is a problem without carry-over. */
function* repairedWithCarries(
  model: EngineModel,
  plan: Float64Array,
  duals: Float64Array,
  meter: Meter,
): Task<Schedule | undefined> {
  const lots = plan.slice(0, model.fixings.length);
  const carries = new FixedCarries(model, lots, duals);
  const rest = new EngineModel(carries.rest(), true);
  const made = lots.map((lot) => (lot > IDLE_LOT ? lot : 0));
  const schedule = yield* repaired(
    rest,
    made,
    duals.filter((_, row) => row < model.slotCount || !isCarryLink(model.problem, row - model.slotCount)),
    meter,
  );
  return schedule && new Schedule(model.problem, carries.planWith(schedule.lots));
}
