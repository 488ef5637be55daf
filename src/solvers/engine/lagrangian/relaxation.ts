import type { Meter, Task } from '../../../base/task.js';
import { breachOf } from '../core/links.js';
import type { EngineModel } from '../core/model.js';
import { LONG_HORIZON } from '../core/tuning.js';
import { Columns } from '../lp/columns.js';
import { recursionFor } from '../recursions/choice.js';
import { HullRecursion } from '../recursions/hull.js';
import type { Prices, Recursion } from '../recursions/recursion.js';

/** The problem with a price on each *row*, which is a slot or a link, in place of its limit. Each item then plans on its own. */
export class Relaxation {
  /** After `solve`: every item's cheapest lots, and by row their left side less the limit. */
  readonly lots: Float64Array;
  readonly excess: Float64Array;
  private readonly prices: Prices;
  private readonly recursion: Recursion | HullRecursion;
  /** Each item's plan, under the item's number. Only links need them. */
  private readonly columns: Columns;

  constructor(
    private readonly model: EngineModel,
    private readonly meter: Meter,
  ) {
    const { periodCount, slotCount, fixings, variableCost, limits, problem } = model;
    this.lots = new Float64Array(fixings.length);
    this.excess = model.noDuals();
    this.columns = new Columns(model, problem.links.count > 0 ? model.itemCount : 0, slotCount);
    const variable = problem.links.count > 0 ? variableCost.slice() : variableCost;
    // The step is always 0, so any finite slopes will do.
    this.prices = { capacity: new Float64Array(slotCount), variable, variableSlope: variableCost };
    this.recursion =
      model.isPlain && problem.resourceCount === 1 && !limits && periodCount > LONG_HORIZON
        ? new HullRecursion(model, this.prices.capacity)
        : recursionFor(model, fixings, this.prices, limits, meter);
  }

  /** After `solve`, by variable. Empty if there are no links. */
  get values(): Float64Array {
    return this.columns.vector;
  }

  /** Returns the lower bound that these prices, by row, prove. */
  *solve(duals: Float64Array): Task<number> {
    const { itemCount, slotCount, capacity, problem } = this.model;
    const linkDuals = duals.subarray(slotCount);
    let bound = problem.fixedCost;
    this.prices.capacity.set(duals.subarray(0, slotCount));
    for (let row = 0; row < duals.length; row++) {
      this.excess[row] = row < slotCount ? -capacity[row] : -problem.links.limit[row - slotCount];
      bound += duals[row] * this.excess[row];
    }
    for (let item = 0; item < itemCount && bound < Infinity; item++) {
      if (linkDuals.length > 0) this.model.chargeLinks(item, linkDuals, this.prices.variable);
      bound += this.planItem(item);
      if (this.meter.shouldPause()) yield;
    }
    for (let link = 0; link < linkDuals.length; link++)
      this.excess[slotCount + link] = breachOf(problem.links, link, this.values);
    this.meter.work += problem.links.variable.length >> 1;
    return this.model.proven(bound);
  }

  private planItem(item: number): number {
    const { lots, excess, recursion, columns } = this;
    const { periodCount, slotCount, unitLoad, setupLoad } = this.model;
    const price = recursion.solve(item, 0, Infinity);
    if (price === Infinity) return price;
    recursion.writeLots(lots);
    this.meter.work += 1.5 * periodCount;
    if (columns.vector.length > 0 && 'writePattern' in recursion) {
      // A link may reward a setup with no lot.
      recursion.writePattern(columns.pattern, item * periodCount, columns.sizes);
      columns.complete(item, item, []);
      for (let slot = 0; slot < slotCount; slot++) excess[slot] += columns.entries[item * slotCount + slot];
      return price;
    }
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      if (lots[cell] === 0) continue;
      for (let slot = period, place = cell; slot < slotCount; slot += periodCount, place += lots.length) {
        excess[slot] += setupLoad[place] + unitLoad[place] * lots[cell];
      }
    }
    return price;
  }
}
