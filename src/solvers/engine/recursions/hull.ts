import { CLOSED, type EngineModel } from '../core/model.js';
import { writeLots } from './plain.js';

/**
 * For a plain model, one item's cheapest plan in O(T log T), for horizons too long for the plain recursion (Wagelmans, van Hoesel and
 * Kolen, 1992). With holding cost folded into the unit cost, a lot's best successor lies on the lower convex hull of the
 * points (demand before it, cost to go from it).
 */
export class HullRecursion {
  private readonly remaining: Float64Array;
  private readonly toGo: Float64Array;
  private readonly nextLot: Int32Array;
  /** Periods, latest first. */
  private readonly hull: Int32Array;
  private hullSize = 0;
  private item = 0;
  private firstLot = 0;

  constructor(
    private readonly model: EngineModel,
    private readonly capacityPrice: Float64Array,
  ) {
    const length = model.periodCount + 1;
    this.remaining = new Float64Array(length);
    this.toGo = new Float64Array(length);
    this.nextLot = new Int32Array(length);
    this.hull = new Int32Array(length);
  }

  /** The price of the item's cheapest plan; infinite if it has none. */
  solve(item: number): number {
    const { remaining, toGo, model } = this;
    const { periodCount, problem } = model;
    const first = item * periodCount;
    let holdingToEnd = 0;
    this.hull[0] = periodCount;
    this.hullSize = 1;
    for (let start = periodCount - 1; start >= 0; start--) {
      const cell = first + start;
      holdingToEnd += problem.holdingCost[cell];
      remaining[start] = remaining[start + 1] + problem.demand[cell];
      toGo[start] = Infinity;
      if (model.fixings[cell] === CLOSED) continue;
      const unitPrice = this.unitPrice(cell, start) + holdingToEnd;
      const next = this.bestSuccessor(unitPrice);
      toGo[start] = this.setupPrice(cell, start) + unitPrice * (remaining[start] - remaining[next]) + toGo[next];
      this.nextLot[start] = next;
      this.extendHull(start);
    }
    this.item = item;
    this.firstLot = model.firstDemand[item];
    for (let start = this.firstLot - 1; start >= 0; start--)
      if (toGo[start] < toGo[this.firstLot]) this.firstLot = start;
    return toGo[this.firstLot] === Infinity ? Infinity : this.planPrice();
  }

  writeLots(lots: Float64Array): void {
    writeLots(this.model, this.item, this.firstLot, this.nextLot, lots);
  }

  /** Summed afresh, because the folded costs are large and cancel. */
  private planPrice(): number {
    const { periodCount, problem } = this.model;
    const first = this.item * periodCount;
    let price = 0;
    for (let start = this.firstLot; start < periodCount; start = this.nextLot[start]) {
      let delivered = this.unitPrice(first + start, start);
      price += this.setupPrice(first + start, start);
      for (let cell = first + start; cell < first + this.nextLot[start]; cell++) {
        price += delivered * problem.demand[cell];
        delivered += problem.holdingCost[cell];
      }
    }
    return price;
  }

  private unitPrice(cell: number, period: number): number {
    return this.model.problem.unitCost[cell] + this.capacityPrice[period] * this.model.unitLoad[cell];
  }

  private setupPrice(cell: number, period: number): number {
    return this.model.problem.setupCost[cell] + this.capacityPrice[period] * this.model.setupLoad[cell];
  }

  private bestSuccessor(unitPrice: number): number {
    const { hull, remaining, toGo } = this;
    let low = 0;
    let high = this.hullSize - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const later = hull[middle];
      const earlier = hull[middle + 1];
      if (toGo[earlier] - toGo[later] < unitPrice * (remaining[earlier] - remaining[later])) low = middle + 1;
      else high = middle;
    }
    return hull[low];
  }

  private extendHull(period: number): void {
    const { hull, remaining, toGo } = this;
    const newest = hull[this.hullSize - 1];
    if (remaining[period] === remaining[newest]) {
      if (toGo[period] >= toGo[newest]) return;
      this.hullSize--;
    }
    for (; this.hullSize >= 2; this.hullSize--) {
      const middle = hull[this.hullSize - 1];
      const far = hull[this.hullSize - 2];
      const farSlope = (toGo[middle] - toGo[far]) / (remaining[middle] - remaining[far]);
      if (farSlope < (toGo[period] - toGo[middle]) / (remaining[period] - remaining[middle])) break;
    }
    hull[this.hullSize++] = period;
  }
}
