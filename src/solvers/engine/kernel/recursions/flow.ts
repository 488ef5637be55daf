import { Bytes, Reals, reals } from '../../../../base/kernel/arrays';
import { greater } from '../../../../base/kernel/vectors';
import { afterDecay, Model } from '../model/model';
import { carryIn, isPaid, isSized, LATE, LOT, setupIn } from './pattern';
import { ItemPrices } from './prices';

/** The quantities of one item's plan, by period. */
export class Flow {
  readonly lots: Reals;
  /** Negative for backlog. */
  readonly stock: Reals;

  constructor(private readonly model: Model) {
    this.lots = reals(model.periodCount);
    this.stock = reals(model.periodCount);
  }

  /** Fills `lots` and `stock` from the pattern at `offset`. */
  follow(item: i32, pattern: Bytes, sizes: Reals, offset: i32): void {
    let hasSizes = 0;
    for (let at = offset, end = this.model.limits ? offset + this.model.periodCount : 0; at < end; at++) {
      hasSizes |= i32(isSized(pattern[at]));
    }
    if (hasSizes) this.followSized(item, pattern, sizes, offset);
    else this.followWhole(item, pattern, offset);
  }

  /** The same for a pattern with no sized lots. */
  followWhole(item: i32, pattern: Bytes, offset: i32): void {
    const periodCount = this.model.periodCount;
    const demand = this.model.items.demand;
    const growth = 1 / (1 - this.model.items.decay[item]);
    const stock = this.stock;
    const lots = this.lots;
    let needed: f64 = 0;
    for (let period = periodCount - 1, cell = item * periodCount + period; period >= 0; period--, cell--) {
      const mark = pattern[offset + period];
      stock[period] = needed;
      if (!(mark & LATE)) needed += demand[cell];
      const startsLot = f64((mark & LOT) >> 1);
      lots[period] = needed * startsLot;
      needed *= growth * (1 - startsLot);
    }
    if (this.model.hasBacklog) this.followBacklog(item, pattern, offset);
  }

  /** How fast the plan's price grows with the step, if the capacity prices grow at these rates. */
  slope(prices: ItemPrices, pattern: Bytes, capacitySlope: Reals): f64 {
    const model = this.model;
    const loads = model.loads;
    const item = prices.item;
    const rate = prices.shared.variableSlope;
    let slope: f64 = 0;
    for (let period = 0; period < model.periodCount; period++) {
      slope += greater(this.stock[period], 0) * rate[model.stocksOf(item) + period];
      slope += f64(setupIn(pattern[period])) * rate[model.setupsOf(item) + period];
      if (model.hasBacklog) slope += greater(-this.stock[period], 0) * rate[model.backlogsOf(item) + period];
      if (model.hasCarries) slope += f64(carryIn(pattern[period])) * rate[model.carriesOf(item) + period];
    }
    for (let rank = loads.resourceStart[item]; rank < loads.resourceStart[item + 1]; rank++) {
      const slots = loads.resources[rank] * model.periodCount;
      const places = loads.resources[rank] * model.cellCount + item * model.periodCount;
      for (let period = 0; period < model.periodCount; period++) {
        const setupLoad = f64(isPaid(pattern[period])) * loads.setupLoad[places + period];
        slope += capacitySlope[slots + period] * (setupLoad + loads.unitLoad[places + period] * this.lots[period]);
      }
    }
    return slope;
  }

  private followSized(item: i32, pattern: Bytes, sizes: Reals, offset: i32): void {
    const model = this.model;
    const kept = 1 - model.items.decay[item];
    let stock: f64 = 0;
    for (let period = 0, cell = item * model.periodCount; period < model.periodCount; period++, cell++) {
      const lot = sizes[offset + period] * f64(isSized(pattern[offset + period]));
      stock = (kept === 1 ? stock : afterDecay(stock, kept)) + lot - model.items.demand[cell];
      if (!model.hasBacklog || model.items.backlogCost[cell] === Infinity) stock = greater(stock, 0);
      this.lots[period] = lot;
      this.stock[period] = stock;
    }
  }

  private followBacklog(item: i32, pattern: Bytes, offset: i32): void {
    const periodCount = this.model.periodCount;
    let owed: f64 = 0;
    for (let period = 0; period < periodCount; period++) {
      if (pattern[offset + period] & LATE) {
        owed += this.model.items.demand[item * periodCount + period];
        this.stock[period] = -owed;
      } else {
        this.lots[period] += owed;
        owed = 0;
      }
    }
  }
}
