import type { Meter, Task } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import { Relaxation } from '../bridge/relaxation.js';
import type { EngineModel } from '../core/model.js';
import type { Schedule } from '../core/schedule.js';
import { AIM_GROWTH, type Ascent, BRISK_PACE, CAREFUL_PACE, MAX_ASCENT_STEPS } from '../core/tuning.js';
import { Direction, pooledOverLanes } from './direction.js';
import { repaired } from './repair.js';
import { stepScales } from './step-scales.js';

/** Raises the prices of the slots and links that the items overload, and repairs the plans that those prices give. */
export class Lagrangian {
  /** The prices with the best bound so far, by slot and then by link. */
  readonly duals: Float64Array;
  bound = -Infinity;
  /** The repaired plan with the least overload, and then the least cost. */
  bestSchedule?: Schedule;
  /** By variable: a running mean of the items' plans, which nears a solution of the master. Empty if there are no links. */
  readonly meanValues: Float64Array;
  readonly relaxation: Relaxation;
  /** The excess load at `duals`. */
  private readonly bestExcess: Float64Array;

  constructor(
    private readonly model: EngineModel,
    private readonly tracker: Board,
    private readonly meter: Meter,
  ) {
    this.duals = model.noDuals();
    this.bestExcess = model.noDuals();
    this.relaxation = new Relaxation(model, meter);
    this.meanValues = this.relaxation.values.slice();
  }

  /** Steps from the best prices so far. */
  *ascend({ precision, repairInterval, firstAim, poolsLanes }: Ascent): Task {
    const pace = this.model.hasManyLinks ? CAREFUL_PACE : BRISK_PACE;
    const { duals, relaxation, tracker } = this;
    if (this.bound === -Infinity) this.keepIfBest(duals, yield* relaxation.solve(duals));
    if (this.bound === Infinity) return;
    const limits = Float64Array.from([...this.model.overtimePrice, ...this.model.problem.links.price]);
    const direction = new Direction(duals, limits, stepScales(this.model), pace);
    const followed = (excess: Float64Array): Float64Array =>
      poolsLanes ? pooledOverLanes(this.model, excess) : excess;
    const trial = duals.slice();
    const scale = this.bound > 0 ? this.bound : this.model.ceiling;
    let aim = firstAim * scale;
    for (
      let step = 1;
      step <= MAX_ASCENT_STEPS && aim > precision * (this.bound > 0 ? this.bound : scale) && !tracker.settled;
      step++
    ) {
      if (direction.squaredLength === 0) direction.reset(followed(this.bestExcess));
      if (direction.squaredLength === 0) break;
      direction.step(aim, trial);
      aim *= this.keepIfBest(trial, yield* relaxation.solve(trial)) ? AIM_GROWTH : pace.aimShrink;
      this.blendValues(direction.blend(followed(relaxation.excess)));
      if (step % (repairInterval * pace.repairSpacing) === 0) yield* this.repair(trial);
    }
    if (!tracker.settled && repairInterval < Infinity) yield* this.planAt(duals);
  }

  /** Takes the bound and a repaired plan from one set of prices. */
  *planAt(duals: Float64Array): Task {
    const bound = yield* this.relaxation.solve(duals);
    this.keepIfBest(duals, bound);
    if (bound < Infinity) yield* this.repair(duals);
  }

  private blendValues(share: number): void {
    const { meanValues } = this;
    const { values } = this.relaxation;
    for (let variable = 0; variable < values.length; variable++) {
      meanValues[variable] += share * (values[variable] - meanValues[variable]);
    }
  }

  private keepIfBest(duals: Float64Array, bound: number): boolean {
    if (!(bound > this.bound)) return false;
    this.bound = bound;
    this.duals.set(duals);
    this.bestExcess.set(this.relaxation.excess);
    this.tracker.raiseBound(bound);
    return true;
  }

  private *repair(duals: Float64Array): Task {
    const { model, meter, bestSchedule: best } = this;
    const schedule = yield* repaired(model, this.relaxation.lots.slice(), duals, meter);
    meter.work += model.fixings.length;
    if (!schedule) return;
    const { overload } = schedule;
    if (best && (overload - best.overload || schedule.cost - best.cost) >= 0) return;
    this.bestSchedule = schedule;
    if (overload === 0) this.tracker.offer(schedule.plan);
  }
}
