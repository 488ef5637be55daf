import { Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { PlainRecursion } from './plain';
import { ItemPrices } from './prices';

/**
 * The plain recursion in O(T log T), for long horizons (Wagelmans, van Hoesel and Kolen, 1992). It gives no margins.
 * With holding cost folded into the unit cost, a lot's best successor lies on the lower convex hull of the points
 * (demand before it, cost to go from it).
 */
export class HullRecursion extends PlainRecursion {
  private readonly remaining: Reals;
  /** Periods, latest first. */
  private readonly hull: Integers;
  private hullSize: i32 = 0;

  constructor(prices: ItemPrices) {
    super(prices);
    this.remaining = reals(prices.model.periodCount + 1);
    this.hull = integers(prices.model.periodCount + 1);
  }

  shortestPath(): f64 {
    const prices = this.prices;
    const periodCount = this.model.periodCount;
    const remaining = this.remaining;
    const toGo = this.toGo;
    let holdingToEnd: f64 = 0;
    this.hull[0] = periodCount;
    this.hullSize = 1;
    for (let start = periodCount - 1; start >= 0; start--) {
      holdingToEnd += prices.holding[start];
      remaining[start] = remaining[start + 1] + this.model.items.demand[prices.item * periodCount + start];
      toGo[start] = Infinity;
      if (prices.lot[start] === Infinity) continue;
      const unitPrice = prices.unit[start] + holdingToEnd;
      const next = this.bestSuccessor(unitPrice);
      toGo[start] = prices.lot[start] + unitPrice * (remaining[start] - remaining[next]) + toGo[next];
      this.lotEnd[start] = next;
      this.extendHull(start);
    }
    return this.chooseFirstLot() === Infinity ? Infinity : this.planPrice();
  }

  /** Summed afresh, because the folded costs are large and cancel. */
  private planPrice(): f64 {
    const prices = this.prices;
    const periodCount = this.model.periodCount;
    let price = prices.prepaid;
    for (let start = this.firstLot; start < periodCount; start = this.lotEnd[start]) {
      let delivered = prices.unit[start];
      price += prices.lot[start];
      for (let period = start; period < this.lotEnd[start]; period++) {
        price += delivered * this.model.items.demand[prices.item * periodCount + period];
        delivered += prices.holding[period];
      }
    }
    return price;
  }

  private bestSuccessor(unitPrice: f64): i32 {
    let low = 0;
    let high = this.hullSize - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const later = this.hull[middle];
      const earlier = this.hull[middle + 1];
      const between = this.remaining[earlier] - this.remaining[later];
      if (this.toGo[earlier] - this.toGo[later] < unitPrice * between) low = middle + 1;
      else high = middle;
    }
    return this.hull[low];
  }

  private extendHull(period: i32): void {
    const newest = this.hull[this.hullSize - 1];
    if (this.remaining[period] === this.remaining[newest]) {
      if (this.toGo[period] >= this.toGo[newest]) return;
      this.hullSize--;
    }
    for (; this.hullSize >= 2; this.hullSize--) {
      const middle = this.hull[this.hullSize - 1];
      if (this.slopeBetween(middle, this.hull[this.hullSize - 2]) < this.slopeBetween(period, middle)) break;
    }
    this.hull[this.hullSize++] = period;
  }

  private slopeBetween(earlier: i32, later: i32): f64 {
    return (this.toGo[earlier] - this.toGo[later]) / (this.remaining[earlier] - this.remaining[later]);
  }
}
