import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { LONG_HORIZON } from '../core/tuning.js';
import { recursionFor } from '../recursions/choice.js';
import { HullRecursion } from '../recursions/hull.js';
import type { Recursion } from '../recursions/recursion.js';

/** The problem with a price on capacity in place of its limit. Each item then plans on its own. */
export class Relaxation {
  /** After `solve`: every item's cheapest lots, and by slot their load less the capacity. */
  readonly lots: Float64Array;
  readonly excess: Float64Array;
  private readonly duals: Float64Array;
  private readonly recursion: Recursion | HullRecursion;

  constructor(
    private readonly model: EngineModel,
    private readonly meter: Meter,
  ) {
    const { periodCount, slotCount, fixings, variableCost } = model;
    this.lots = new Float64Array(fixings.length);
    this.excess = new Float64Array(slotCount);
    this.duals = new Float64Array(slotCount);
    // The step is always 0, so any finite slopes will do.
    const prices = { capacity: this.duals, variable: variableCost, variableSlope: variableCost };
    this.recursion =
      model.isPlain && periodCount > LONG_HORIZON
        ? new HullRecursion(model, this.duals)
        : recursionFor(model, fixings, prices);
  }

  /** Returns the lower bound that these prices prove. */
  *solve(duals: Float64Array): Task<number> {
    const { itemCount, slotCount, capacity } = this.model;
    let bound = 0;
    this.duals.set(duals);
    for (let slot = 0; slot < slotCount; slot++) {
      this.excess[slot] = -capacity[slot];
      bound -= duals[slot] * capacity[slot];
    }
    for (let item = 0; item < itemCount && bound < Infinity; item++) {
      bound += this.planItem(item);
      if (this.meter.shouldPause()) yield;
    }
    return bound;
  }

  private planItem(item: number): number {
    const { lots, excess } = this;
    const { periodCount, slotCount, unitLoad, setupLoad } = this.model;
    const price = this.recursion.solve(item, 0);
    if (price === Infinity) return price;
    this.recursion.writeLots(lots);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      if (lots[cell] === 0) continue;
      for (let slot = period, place = cell; slot < slotCount; slot += periodCount, place += lots.length) {
        excess[slot] += setupLoad[place] + unitLoad[place] * lots[cell];
      }
    }
    this.meter.work += 1.5 * periodCount;
    return price;
  }
}
