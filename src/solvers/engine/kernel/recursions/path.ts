import { Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { Model } from '../model/model';
import { ItemPrices } from './prices';
import { Recursion } from './recursion';

/** A recursion for items with no limits, whose cheapest plan is a shortest path with a step for each lot. */
export abstract class PathRecursion extends Recursion {
  protected readonly model: Model;
  /** By period: the cheapest way to serve the horizon from there on, and the periods before it. */
  protected readonly toGo: Reals;
  protected readonly soFar: Reals;
  /** By period: the first period that its best lot does not cover. */
  protected readonly lotEnd: Integers;
  /** Scratch: the price of the best plan with a lot that reaches this period. */
  protected readonly through: Reals;

  constructor(prices: ItemPrices) {
    super(prices, reals(prices.model.periodCount + 1), reals(prices.model.periodCount + 1));
    const length = prices.model.periodCount + 1;
    this.model = prices.model;
    this.toGo = reals(length);
    this.soFar = reals(length);
    this.lotEnd = integers(length);
    this.through = reals(length);
  }

  /** `solve`, for the item whose prices are loaded. */
  abstract shortestPath(): f64;

  solve(item: i32, step: f64, _enough: f64): f64 {
    this.prices.load(item, step);
    return this.shortestPath();
  }

  /** Tries each lot from `start` as a way to reach a later period, and as a way past the setups that it spans. */
  protected extendLotsFrom(start: i32, priceBefore: f64): void {
    const prices = this.prices;
    const periodCount = this.model.periodCount;
    const first = prices.item * periodCount;
    const growth = 1 / (1 - this.model.items.decay[prices.item]);
    let delivered = prices.unit[start];
    let price = priceBefore + prices.lot[start];
    let end = start;
    // A lot past two periods where a fresh setup pays is never needed: closing one of them leaves the other.
    for (let freshSetups = 0; end < periodCount; end++) {
      const demand = this.model.items.demand[first + end];
      freshSetups += this.freshSetupPays(end, delivered, demand);
      if (freshSetups === 2) break;
      price += delivered * demand;
      delivered = growth * (delivered + prices.holding[end]);
      this.soFar[end + 1] = lesser(this.soFar[end + 1], price);
      this.through[end] = price + this.toGo[end + 1];
    }
    let cheapest: f64 = Infinity;
    for (let period = end - 1; period > start; period--) {
      cheapest = lesser(cheapest, this.through[period]);
      this.closedMargin[period] = lesser(this.closedMargin[period], cheapest);
    }
  }

  /** 1 if a period's own lot beats units at the `delivered` price, on that period's demand alone. */
  protected freshSetupPays(period: i32, delivered: f64, demand: f64): i32 {
    const saving = (delivered - this.prices.unit[period]) * demand;
    return i32(saving > 0) & i32(saving >= this.prices.lot[period]);
  }
}
