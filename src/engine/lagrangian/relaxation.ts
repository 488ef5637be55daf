import type { Meter, Task } from '../../search/task.js';
import type { Model } from '../model.js';
import { Recursion } from '../recursion.js';
import { HullRecursion } from './hull-recursion.js';

/** Past this many periods the plain recursion's worst case, O(T²), is too slow. */
const LONG_HORIZON = 1000;

/** The problem with a price on capacity in place of its limit. Each item then plans on its own. */
export class Relaxation {
  /** After `solve`: every item's cheapest lots, and by period their load less the capacity. */
  readonly lots: Float64Array;
  readonly excess: Float64Array;
  private readonly duals: Float64Array;
  private readonly recursion: Recursion | HullRecursion;

  constructor(
    private readonly model: Model,
    private readonly meter: Meter,
  ) {
    const { periodCount, fixings, variableCost } = model;
    this.lots = new Float64Array(fixings.length);
    this.excess = new Float64Array(periodCount);
    this.duals = new Float64Array(periodCount);
    // The step is always 0, so any finite slopes will do.
    const prices = { capacity: this.duals, variable: variableCost, variableSlope: variableCost };
    this.recursion =
      periodCount > LONG_HORIZON ? new HullRecursion(model, this.duals) : new Recursion(model, fixings, prices);
  }

  /** Returns the lower bound that these prices prove. */
  *solve(duals: Float64Array): Task<number> {
    const { itemCount, periodCount, capacity } = this.model;
    let bound = 0;
    this.duals.set(duals);
    for (let period = 0; period < periodCount; period++) {
      this.excess[period] = -capacity[period];
      bound -= duals[period] * capacity[period];
    }
    for (let item = 0; item < itemCount && bound < Infinity; item++) {
      bound += this.planItem(item);
      if (this.meter.shouldPause()) yield;
    }
    return bound;
  }

  private planItem(item: number): number {
    const { lots, excess } = this;
    const { periodCount, unitLoad, setupLoad } = this.model;
    const price = this.recursion.solve(item, 0);
    if (price === Infinity) return price;
    this.recursion.writeLots(lots);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      if (lots[cell] > 0) excess[period] += setupLoad[cell] + unitLoad[cell] * lots[cell];
    }
    this.meter.work += 1.5 * periodCount;
    return price;
  }
}
