import { addressOf, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { firstOf, greater, lesser, plusTimes, twiceAt } from '../../../../base/kernel/vectors';
import { Model } from '../model/model';
import { Flow } from './flow';
import { Ladders } from './ladders';
import { ItemPrices } from './prices';

/** With more rungs than this in a period, it pays to look for those that no plan needs. */
const MANY_RUNGS = 10;
/** In bytes. */
const REAL = 8;

/** The cheapest plan of an item with limits on its stock and none on its lots, where there is no backlog or decay. */
export class LevelRecursion {
  /** The rungs that the latest `solve` went over. */
  rungCount: i32 = 0;
  private readonly model: Model;
  /** A row for each period, and one of zeros. By rung: the price from that period on, if it opens at that level. */
  private readonly toGo: Reals;
  /** By rung: the price of the periods so far, if the latest closes at that level. */
  private readonly soFar: Reals;
  /** By period: the highest rung that it may close on, and that some cheapest plan needs. */
  private readonly top: Integers;
  /** By period: the least that a unit of its closing stock has cost. */
  private readonly cheapestUnit: Reals;

  constructor(
    private readonly prices: ItemPrices,
    public readonly ladders: Ladders,
  ) {
    const periodCount = prices.model.periodCount;
    this.model = prices.model;
    this.toGo = reals((periodCount + 1) * ladders.stride);
    this.soFar = reals(ladders.stride);
    this.top = integers(periodCount);
    this.cheapestUnit = reals(periodCount);
  }

  /** The item's prices and ladder must be ready. */
  solve(): f64 {
    const prices = this.prices;
    const ladders = this.ladders;
    const first = prices.item * this.model.periodCount;
    let top = ladders.stride;
    let rungCount = 0;
    let knowsUnits = false;
    for (let period = this.model.periodCount - 1; period >= 0; period--) {
      const bottom = ladders.lowest[first + period];
      top = min(top, ladders.highest[first + period]);
      if (top < bottom) return Infinity;
      if (top - bottom > MANY_RUNGS) {
        if (!knowsUnits) this.findCheapestUnits(period);
        knowsUnits = true;
        top = this.highestNeeded(period, bottom, top);
      }
      this.top[period] = top;
      rungCount += top - bottom;

      this.fillRow(period, period > 0 ? ladders.lowest[first + period - 1] : 0, bottom, top);
    }
    this.rungCount = rungCount;
    return this.toGo[0] + prices.prepaid;
  }

  /** Writes the plan of the latest `solve`. */
  trace(flow: Flow): void {
    const prices = this.prices;
    const ladders = this.ladders;
    const first = prices.item * this.model.periodCount;
    const rungs = prices.item * ladders.stride;
    for (let period = 0, rung = 0; period < this.model.periodCount; period++) {
      const made = ladders.level[rungs + rung];
      const due = ladders.due[first + period];
      const bottom = ladders.lowest[first + period];
      const nextRow = (period + 1) * ladders.stride;
      const withoutLot = this.toGo[nextRow + rung] + prices.holding[period] * (made - due);
      if (rung < bottom || this.toGo[period * ladders.stride + rung] < withoutLot) {
        rung = this.cheapestRung(period, max(rung + 1, bottom));
      }
      flow.lots[period] = ladders.level[rungs + rung] - made;
      flow.stock[period] = greater(0, ladders.level[rungs + rung] - due);
    }
  }

  /** The mirror of `solve`, which must come first. Writes how much dearer the item is with each setup open, and closed. */
  writeMargins(openMargin: Reals, closedMargin: Reals): void {
    const prices = this.prices;
    const ladders = this.ladders;
    const soFar = this.soFar;
    const first = prices.item * this.model.periodCount;
    const rungs = prices.item * ladders.stride;
    soFar.fill(Infinity)[0] = 0;
    for (let period = 0, lowestBefore = 0; period < this.model.periodCount; period++) {
      const bottom = ladders.lowest[first + period];
      const nextRow = (period + 1) * ladders.stride;
      const unitPrice = prices.lot[period] < Infinity ? prices.unit[period] : 0;
      let beforeLot: f64 = Infinity;
      let open: f64 = Infinity;
      let closed: f64 = Infinity;
      for (let rung = lowestBefore, highest = ladders.highest[first + period]; rung <= highest; rung++) {
        const stock = ladders.level[rungs + rung] - ladders.due[first + period];
        const withoutLot = soFar[rung] + prices.holding[period] * stock;
        const withLot = beforeLot + prices.lot[period] + (unitPrice + prices.holding[period]) * stock;
        beforeLot = lesser(beforeLot, soFar[rung] - unitPrice * stock);
        soFar[rung] = lesser(withoutLot, withLot);
        if (rung < bottom || rung > this.top[period]) continue;
        open = lesser(open, withLot + this.toGo[nextRow + rung]);
        closed = lesser(closed, withoutLot + this.toGo[nextRow + rung]);
      }
      openMargin[period] = open;
      closedMargin[period] = closed;
      lowestBefore = bottom;
    }
    prices.toMargins(this.toGo[0], openMargin, closedMargin);
  }

  /**
   * Both halves of each pair are the same: pairs are used for their minimum, which needs no branch.
   * `at` counts bytes, which spares the loop a shift for each table.
   */
  @inline
  private fillRow(period: i32, lowestBefore: i32, bottom: i32, top: i32): void {
    const prices = this.prices;
    const stride = this.ladders.stride;
    const levels = addressOf(this.ladders.level, prices.item * stride);
    const row = addressOf(this.toGo, period * stride);
    const nextRow = addressOf(this.toGo, (period + 1) * stride);
    const due = twiceAt(this.ladders.due, prices.item * this.model.periodCount + period);
    const holdingPrice = twiceAt(prices.holding, period);
    const lotPrice = twiceAt(prices.lot, period);
    const unitPrice = v128.and(twiceAt(prices.unit, period), f64x2.lt(lotPrice, f64x2.splat(Infinity)));
    let afterLot = f64x2.splat(Infinity);
    let at = top * REAL;
    do {
      const stock = f64x2.sub(v128.load64_splat(levels + at), due);
      const withoutLot = plusTimes(v128.load64_splat(nextRow + at), holdingPrice, stock);
      const worth = f64x2.mul(unitPrice, stock);
      store<f64>(row + at, firstOf(f64x2.pmin(withoutLot, f64x2.add(afterLot, f64x2.sub(lotPrice, worth)))));
      afterLot = f64x2.pmin(afterLot, f64x2.add(withoutLot, worth));
      at -= REAL;
    } while (at >= bottom * REAL);
    const withLot = firstOf(afterLot) + firstOf(lotPrice);
    for (; at >= lowestBefore * REAL; at -= REAL) {
      store<f64>(row + at, withLot + firstOf(unitPrice) * (firstOf(due) - load<f64>(levels + at)));
    }
  }

  /** The best rung to raise the level to in a period, from this one up. */
  private cheapestRung(period: i32, least: i32): i32 {
    const rate = this.prices.unit[period] + this.prices.holding[period];
    let best = least;
    for (let rung = least + 1; rung <= this.top[period]; rung++) {
      if (this.gainOver(period, rung, best, rate) > 0) best = rung;
    }
    return best;
  }

  /** A planning horizon. Any past can make less, and saves `cheapestUnit` or more on each unit. */
  private highestNeeded(period: i32, bottom: i32, top: i32): i32 {
    let rung = top;
    while (rung > bottom && this.gainOver(period, rung, bottom, this.cheapestUnit[period]) <= 0) rung--;
    return rung;
  }

  /** What it saves to close a period on a higher rung, if the units between cost `rate` each. */
  private gainOver(period: i32, higher: i32, lower: i32, rate: f64): f64 {
    const rungs = this.prices.item * this.ladders.stride;
    const nextRow = (period + 1) * this.ladders.stride;
    const units = this.ladders.level[rungs + higher] - this.ladders.level[rungs + lower];
    return this.toGo[nextRow + lower] - this.toGo[nextRow + higher] - rate * units;
  }

  private findCheapestUnits(last: i32): void {
    let cheapest: f64 = Infinity;
    for (let period = 0; period <= last; period++) {
      cheapest = lesser(cheapest, this.prices.unit[period]) + this.prices.holding[period];
      this.cheapestUnit[period] = cheapest;
    }
  }
}
