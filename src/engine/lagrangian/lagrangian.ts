import type { Meter, Task } from '../../search/task.js';
import type { Tracker } from '../../search/tracker.js';
import type { Model } from '../model.js';
import { Schedule } from '../schedule.js';
import { tune } from '../tune.js';
import { Relaxation } from './relaxation.js';
import { Smoothing } from './smoothing.js';

/** The weight of the newest excess in the direction of ascent. */
const BLEND = tune('BLEND', 0.3);
const GROW = tune('GROW', 1.3);
const SHRINK = tune('SHRINK', 0.85);

/** Raises the capacity prices where the items overload a period, and repairs the plans that those prices give. */
export class Lagrangian {
  /** The prices with the best bound so far, by period. */
  readonly duals: Float64Array;
  bound = -Infinity;
  /** The repaired plan with the least overtime, and then the least cost. */
  bestSchedule?: Schedule;
  private readonly relaxation: Relaxation;

  constructor(
    private readonly model: Model,
    private readonly tracker: Tracker,
    private readonly meter: Meter,
  ) {
    this.duals = new Float64Array(model.periodCount);
    this.relaxation = new Relaxation(model, meter);
  }

  /**
   * The volume algorithm (Barahona and Anbil, 2000): step from the best prices along a running mean of the excess load.
   * Ends when a step promises less than `precision` of the bound, and repairs every `repairInterval`-th plan.
   */
  *ascend(precision: number, repairInterval: number): Task {
    const { duals, relaxation } = this;
    const { excess } = relaxation;
    yield* this.planAt(duals.slice());
    const direction = excess.slice();
    const trial = duals.slice();
    // The rise in the bound that the next step aims at.
    let aim = 0.02 * (this.bound > 0 ? this.bound : this.tracker.ceiling);

    for (let iteration = 1; aim > precision * (this.bound || this.tracker.ceiling) && iteration <= 3000; iteration++) {
      let squaredLength = 0;
      for (let period = 0; period < duals.length; period++) {
        if (duals[period] > 0 || direction[period] > 0) squaredLength += direction[period] ** 2;
      }
      if (this.tracker.settled || squaredLength === 0) return;
      for (let period = 0; period < duals.length; period++) {
        trial[period] = Math.max(0, duals[period] + (aim / squaredLength) * direction[period]);
      }
      const bound = yield* relaxation.solve(trial);
      aim *= this.keepIfBest(trial, bound) ? GROW : SHRINK;
      if (process.env.VL && iteration % 10 === 0) console.log(iteration, this.bound, aim, this.tracker.cost, performance.now());
      for (let period = 0; period < duals.length; period++)
        direction[period] += BLEND * (excess[period] - direction[period]);
      if (iteration % repairInterval === 0) yield* this.repair(trial);
    }
    if (!this.tracker.settled) yield* this.planAt(duals.slice());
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
    this.tracker.raiseBound(bound);
    return true;
  }

  private *repair(duals: Float64Array): Task {
    const { model, meter, bestSchedule: best } = this;
    const schedule = new Schedule(model.problem, this.relaxation.lots.slice());
    yield* new Smoothing(model, schedule, duals, meter).run();
    meter.work += model.fixings.length;
    const { overtime } = schedule;
    if (best && (overtime - best.overtime || schedule.cost - best.cost) >= 0) return;
    this.bestSchedule = schedule;
    if (overtime === 0) this.tracker.offer(schedule.lots);
  }
}
