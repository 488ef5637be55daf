import type { Meter, Task } from '../../../base/task.js';
import type { Tracker } from '../../runtime/tracker.js';
import type { EngineModel } from '../core/model.js';
import type { Schedule } from '../core/schedule.js';
import { AIM_GROWTH, AIM_SHRINK, MAX_ASCENT_STEPS } from '../core/tuning.js';
import { Direction } from './direction.js';
import { Relaxation } from './relaxation.js';
import { repaired } from './repair.js';
import { stepScales } from './step-scales.js';

/** Raises the prices of the slots and links that the items overload, and repairs the plans that those prices give. */
export class Lagrangian {
  /** The prices with the best bound so far, by slot and then by link. */
  readonly duals: Float64Array;
  bound = -Infinity;
  /** The repaired plan with the least overload, and then the least cost. */
  bestSchedule?: Schedule;
  private readonly relaxation: Relaxation;
  /** The excess load at `duals`. */
  private readonly bestExcess: Float64Array;

  constructor(
    private readonly model: EngineModel,
    private readonly tracker: Tracker,
    private readonly meter: Meter,
  ) {
    this.duals = model.noDuals();
    this.bestExcess = model.noDuals();
    this.relaxation = new Relaxation(model, meter);
  }

  /**
   * Steps from the best prices so far until a step promises less than `precision` of the bound.
   * Repairs every `repairInterval`-th plan.
   */
  *ascend(precision: number, repairInterval: number): Task {
    const { duals, relaxation, tracker } = this;
    if (this.bound === -Infinity) yield* this.planAt(duals);
    const limits = duals.map((_, row) => this.model.overtimePrice[row] ?? Infinity);
    const direction = new Direction(duals, limits, stepScales(this.model));
    const trial = duals.slice();
    const scale = this.bound > 0 ? this.bound : this.model.ceiling;
    let aim = 0.02 * scale;
    for (
      let step = 1;
      step <= MAX_ASCENT_STEPS && aim > precision * (this.bound > 0 ? this.bound : scale) && !tracker.settled;
      step++
    ) {
      if (direction.squaredLength === 0) direction.reset(this.bestExcess);
      if (direction.squaredLength === 0) break;
      direction.step(aim, trial);
      aim *= this.keepIfBest(trial, yield* relaxation.solve(trial)) ? AIM_GROWTH : AIM_SHRINK;
      if (process.env.TR && step % 250 === 0)
        console.error(
          step,
          this.bound.toFixed(0),
          aim.toPrecision(2),
          performance.now().toFixed(0),
          tracker.cost.toFixed(0),
        );
      direction.blend(relaxation.excess);
      if (step % repairInterval === 0) yield* this.repair(trial);
    }
    if (!tracker.settled) yield* this.planAt(duals);
  }

  /** Takes the bound and a repaired plan from one set of prices. */
  *planAt(duals: Float64Array): Task {
    const bound = yield* this.relaxation.solve(duals);
    this.keepIfBest(duals, bound);
    if (bound < Infinity) yield* this.repair(duals);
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
    const schedule = yield* repaired(model, this.relaxation.lots, duals, meter);
    meter.work += model.fixings.length;
    if (!schedule) return;
    const { overload } = schedule;
    if (best && (overload - best.overload || schedule.cost - best.cost) >= 0) return;
    this.bestSchedule = schedule;
    if (overload === 0) this.tracker.offer(schedule.lots);
  }
}
