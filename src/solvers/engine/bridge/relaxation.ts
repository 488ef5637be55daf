import type { Meter, Task } from '../../../base/task.js';
import type { Limits } from '../core/limits.js';
import type { EngineModel } from '../core/model.js';
import type { Address } from './exports.js';
import { Kernel } from './kernel.js';
import { uploadModel } from './upload.js';

/**
 * The problem with a price on each *row*, which is a slot or a link, in place of its limit. Each item then plans on its
 * own. The tables that it returns are views, which last until the next call.
 */
export class Relaxation {
  private readonly kernel = Kernel.get();
  private readonly pricing: Address;
  private readonly rowCount: number;

  constructor(
    private readonly model: EngineModel,
    private readonly meter: Meter,
  ) {
    const { kernel } = this;
    this.pricing = kernel.keep(this, () => kernel.exports.newPricing(uploadModel(kernel, model), model.suitsHull));
    this.rowCount = model.slotCount + model.problem.links.count;
  }

  /** The prices, by row. */
  get duals(): Float64Array {
    return this.kernel.reals(this.kernel.exports.pricingDuals(this.pricing), this.rowCount);
  }

  /** By cell: each item's latest lots, and then any carries. */
  get lots(): Float64Array {
    return this.kernel.reals(this.kernel.exports.pricingLots(this.pricing), this.model.planLength);
  }

  /** After `solve`, by row: the left side less the limit. */
  get excess(): Float64Array {
    return this.kernel.reals(this.kernel.exports.pricingExcess(this.pricing), this.rowCount);
  }

  /** After `solve`, by variable. Empty if there are no links. */
  get values(): Float64Array {
    const { variableCost, problem } = this.model;
    return this.kernel.reals(
      this.kernel.exports.pricingValues(this.pricing),
      problem.links.count > 0 ? variableCost.length : 0,
    );
  }

  /** Plans every item, and returns the lower bound that these prices prove. */
  *solve(duals: Float64Array): Task<number> {
    const { pricing, meter, model } = this;
    const { exports } = this.kernel;
    this.duals.set(duals);
    for (let item = 0; item < model.itemCount; ) {
      item = exports.sweepFrom(pricing, item);
      meter.work += exports.takePricingWork(pricing);
      if (meter.shouldPause()) yield;
    }
    return model.proven(exports.pricingBound(pricing));
  }

  /** Plans one item within narrower limits, and returns its price; infinite if it has no plan. */
  planWithin(item: number, { maxLot, minStock, maxStock }: Limits): number {
    const { pricing, model } = this;
    const { exports } = this.kernel;
    for (let cell = item * model.periodCount, end = cell + model.periodCount; cell < end; cell++) {
      exports.limitCell(pricing, cell, maxLot[cell], minStock[cell], maxStock[cell]);
    }
    const price = exports.planItem(pricing, item);
    this.meter.work += exports.takePricingWork(pricing);
    return price;
  }

  /** At least how much dearer an item is if a free setup is opened, or else closed. */
  marginOf(item: number, period: number, isOpened: boolean): number {
    return this.kernel.exports.marginOf(this.pricing, item, period, isOpened);
  }

  release(): void {
    this.kernel.release(this, this.pricing);
  }
}
