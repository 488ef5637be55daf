import { Bytes, bytes, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { Flow } from './flow';
import { PathRecursion } from './path';
import { LATE, LOT } from './pattern';
import { ItemPrices } from './prices';

/** A period with no demand needs no lot. */
const NO_SOURCE = -1;

/**
 * The recursion with several resources, decay and backlog. A lot serves a run of periods around its own, the earlier
 * ones late (Zangwill, 1969). Here `toGo` starts from no stock and no backlog.
 */
export class GeneralRecursion extends PathRecursion {
  /** By period: `toGo` if a lot starts there; and the period whose lot serves this one, if `toGo` begins here. */
  private readonly withLot: Reals;
  private readonly source: Integers;
  /** The latest lot that may still be the best source for an earlier period. */
  private reach: i32 = 0;
  private readonly pattern: Bytes;
  private readonly flow: Flow;

  constructor(prices: ItemPrices) {
    super(prices);
    this.withLot = reals(prices.model.periodCount);
    this.source = integers(prices.model.periodCount);
    this.pattern = bytes(prices.model.periodCount);
    this.flow = new Flow(prices.model);
  }

  shortestPath(): f64 {
    const growth = 1 / (1 - this.model.items.decay[this.prices.item]);
    this.reach = this.model.periodCount - 1;
    for (let period = this.model.periodCount - 1; period >= 0; period--) {
      if (this.prices.lot[period] === Infinity) this.withLot[period] = Infinity;
      else this.chooseLotEnd(period, growth);
      this.chooseSource(period);
    }
    return this.toGo[0] + this.prices.prepaid;
  }

  writePattern(pattern: Bytes, _sizes: Reals, offset: i32): void {
    this.prices.writeIdleSetups(pattern, offset);
    for (let period = 0; period < this.model.periodCount; ) {
      const source = this.source[period];
      if (source === NO_SOURCE) period++;
      else {
        for (; period < source; period++) pattern[offset + period] += LATE;
        pattern[offset + source] = LOT;
        period = this.lotEnd[source];
      }
    }
  }

  planSlope(capacitySlope: Reals): f64 {
    this.writePattern(this.pattern, this.flow.lots, 0);
    this.flow.followWhole(this.prices.item, this.pattern, 0);
    return this.flow.slope(this.prices, this.pattern, capacitySlope);
  }

  priceAlternatives(_needed: f64): void {
    const periodCount = this.model.periodCount;
    const soFar = this.soFar;
    const closedMargin = this.closedMargin;
    soFar.fill(Infinity)[0] = 0;
    closedMargin.fill(Infinity);
    for (let period = 0; period < periodCount; period++) {
      if (this.demandIn(period) === 0) {
        soFar[period + 1] = lesser(soFar[period + 1], soFar[period]);
        closedMargin[period] = lesser(closedMargin[period], soFar[period] + this.toGo[period + 1]);
      }
      this.openMargin[period] = Infinity;
      if (this.withLot[period] === Infinity) continue;
      const priceBefore = this.extendBacklogTo(period);
      this.openMargin[period] = priceBefore + this.withLot[period];
      this.extendLotsFrom(period, priceBefore);
    }
    this.prices.toMargins(this.toGo[0], this.openMargin, closedMargin);
  }

  private chooseLotEnd(start: i32, growth: f64): void {
    const prices = this.prices;
    let delivered = prices.unit[start];
    let price = prices.lot[start] + delivered * this.demandIn(start);
    let best = price + this.toGo[start + 1];
    let bestEnd = start + 1;
    for (let period = start + 1, horizon = this.model.periodCount; period < horizon; period++) {
      delivered = growth * (delivered + prices.holding[period - 1]);
      if (delivered >= prices.unit[period]) horizon = min(horizon, this.lotEnd[period]);
      price += delivered * this.demandIn(period);
      if (price + this.toGo[period + 1] < best) {
        best = price + this.toGo[period + 1];
        bestEnd = period + 1;
      }
    }
    this.withLot[start] = best;
    this.lotEnd[start] = bestEnd;
  }

  /** A later lot that is no cheaper so far, and no cheaper for each further unit, is out of reach for good. */
  private chooseSource(period: i32): void {
    const prices = this.prices;
    const last = prices.backlog[period] < Infinity ? this.reach : period;
    let best = this.withLot[period];
    let bestUnitPrice = prices.unit[period];
    let source = period;
    let reach = period;
    for (let lot = period + 1, owed: f64 = 0, lateCost: f64 = 0, latePerUnit: f64 = 0; lot <= last; lot++) {
      owed += this.demandIn(lot - 1);
      lateCost += owed * prices.backlog[lot - 1];
      latePerUnit += prices.backlog[lot - 1];
      const price = this.withLot[lot] + lateCost + owed * prices.unit[lot];
      if (price < best) {
        best = price;
        bestUnitPrice = prices.unit[lot] + latePerUnit;
        source = lot;
        reach = lot;
      } else if (prices.unit[lot] + latePerUnit < bestUnitPrice) reach = lot;
    }
    const needsNoLot = this.demandIn(period) === 0 && this.toGo[period + 1] <= best;
    this.toGo[period] = needsNoLot ? this.toGo[period + 1] : best;
    this.source[period] = needsNoLot ? NO_SOURCE : source;
    this.reach = reach;
  }

  /** The mirror of `extendLotsFrom`. Returns the cheapest way to serve the periods before a lot, with its help. */
  private extendBacklogTo(lot: i32): f64 {
    const backlogPrice = this.prices.backlog;
    let delivered = this.prices.unit[lot];
    let start = lot;
    for (let freshSetups = 0, price: f64 = 0; start > 0 && backlogPrice[start - 1] < Infinity; start--) {
      const period = start - 1;
      delivered += backlogPrice[period];
      freshSetups += this.freshSetupPays(period, delivered, this.demandIn(period));
      if (freshSetups === 2) break;
      price += delivered * this.demandIn(period);
      this.through[period] = this.soFar[period] + price;
    }
    let cheapest: f64 = Infinity;
    for (let period = start; period < lot; period++) {
      cheapest = lesser(cheapest, this.through[period]);
      this.closedMargin[period] = lesser(this.closedMargin[period], cheapest + this.withLot[lot]);
    }
    return lesser(cheapest, this.soFar[lot]);
  }

  private demandIn(period: i32): f64 {
    return this.model.items.demand[this.prices.item * this.model.periodCount + period];
  }
}
