import { Bytes, bytes, Reals, reals } from '../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../base/kernel/vectors';
import { CLOSED, OPEN } from '../constants';
import { batchesAbove, Limits } from '../model/limits';
import { Model } from '../model/model';
import { Flow } from './flow';
import { PiecewiseLinear } from './piecewise';
import { ItemPrices } from './prices';

/** One item as the recursion over stock sees it: in each period, what a lot may be, and what the closing stock costs. */
export class ItemPeriods {
  readonly model: Model;
  /** The item's first cell. */
  first: i32 = 0;
  tolerance: f64 = 0;
  kept: f64 = 0;
  batchSize: f64 = 0;
  /** The price of the setups that are paid whether or not a lot is made. One that comes with a least lot is not. */
  prepaid: f64 = 0;
  /** By period: what a lot adds to that; infinite where there can be none. */
  readonly lotPrice: Reals;
  /** By period: 1 if a lot must be made. */
  readonly needsLot: Bytes;
  /** By period: the least stock, not under 0, that whole batches can leave. */
  readonly leastHeld: Reals;
  /** By period: the nearest stocks on each side of the soft level that whole batches can leave; minus infinity if it has none. */
  readonly softHigh: Reals;
  private readonly softLow: Reals;

  constructor(
    public readonly prices: ItemPrices,
    public readonly limits: Limits,
  ) {
    this.model = prices.model;
    this.lotPrice = reals(prices.model.periodCount);
    this.needsLot = bytes(prices.model.periodCount);
    this.leastHeld = reals(prices.model.periodCount);
    this.softHigh = reals(prices.model.periodCount).fill(-Infinity);
    this.softLow = reals(prices.model.periodCount);
  }

  /** Takes up the item whose prices are loaded. */
  load(): void {
    const model = this.model;
    const prices = this.prices;
    const size = model.items.batchSize[prices.item];
    const hasRemainders = size > 0 && model.hasBacklog;
    this.first = prices.item * model.periodCount;
    this.tolerance = this.limits.tolerance[prices.item];
    this.kept = 1 - model.items.decay[prices.item];
    this.batchSize = size;
    let prepaid: f64 = 0;
    for (let period = 0, cell = this.first, due: f64 = 0; period < model.periodCount; period++, cell++) {
      const minLot = this.limits.minLot[cell];
      const maxLot = this.limits.maxLot[cell];
      const fits = maxLot > 0 && maxLot >= minLot - this.tolerance;
      if (minLot === 0) {
        prepaid += f64(prices.isPrepaid(period)) * prices.setup[period];
        this.lotPrice[period] = fits ? prices.lot[period] : Infinity;
      } else this.lotPrice[period] = fits && model.fixings[cell] !== CLOSED ? prices.setup[period] : Infinity;
      this.needsLot[period] = u8(minLot > 0 && model.fixings[cell] === OPEN);
      due += model.items.demand[cell];
      this.leastHeld[period] = hasRemainders ? max(0, batchesAbove(due, size) - due) : 0;
      if (this.limits.hasSoftStock) this.loadSoftLevel(period, due);
    }
    this.prepaid = prepaid;
  }

  /**
   * Makes `target` a function of the period's closing stock `s`, within its limits: the cost of `s`, plus `source` at
   * `s + shift`. Stock that is not backlog is first multiplied by `kept`.
   */
  addStockCost(target: PiecewiseLinear, source: PiecewiseLinear, period: i32, kept: f64, shift: f64): void {
    const tolerance = this.tolerance;
    const lowest = this.limits.minStock[this.first + period] - tolerance;
    const highest = this.limits.maxStock[this.first + period] + tolerance;
    const holdingPrice = this.prices.holding[period];
    const backlogPrice = this.prices.backlog[period];
    target.clear(tolerance / 8);
    if (backlogPrice === Infinity) {
      this.addStretch(target, source, period, lowest, highest, kept, shift, holdingPrice, 0);
      return;
    }
    const held = this.leastHeld[period];
    const owed = held > tolerance ? this.batchSize - held : 0;
    this.addStretch(target, source, period, lowest, min(highest, -owed), 1, shift, -backlogPrice, 0);
    if (owed > 0) {
      // A straight line between the nearest whole batches keeps every corner of the function at whole batches.
      const slope = (holdingPrice * held - backlogPrice * owed) / this.batchSize;
      this.addStretch(
        target,
        source,
        period,
        max(lowest, -owed),
        min(highest, held),
        1,
        shift,
        slope,
        (holdingPrice - slope) * held,
      );
    }
    this.addStretch(target, source, period, max(lowest, owed > 0 ? held : 0), highest, kept, shift, holdingPrice, 0);
  }

  /** A stock and the end of a piece may each be off by the tolerance. */
  get reach(): f64 {
    return 3 * this.tolerance;
  }

  /** The lot that leads from one closing stock to another, without the rounding error of the pieces. */
  lotBetween(period: i32, before: f64, after: f64, minLot: f64): f64 {
    const limits = this.limits;
    const cell = this.first + period;
    let lot = lesser(limits.maxStock[cell], greater(limits.minStock[cell], after)) - before;
    if (this.batchSize > 0) lot = this.batchSize * nearest(lot / this.batchSize);
    return greater(minLot, lot > this.reach ? lesser(lot, limits.maxLot[cell]) : 0);
  }

  /** Writes a period of a plan, and returns its closing stock. */
  close(flow: Flow, period: i32, before: f64, lot: f64): f64 {
    const stock = greater(this.limits.minStock[this.first + period], before + lot);
    flow.lots[period] = lot;
    flow.stock[period] = stock < 0 && this.prices.backlog[period] === Infinity ? 0 : stock;
    return stock;
  }

  private loadSoftLevel(period: i32, due: f64): void {
    const size = this.batchSize;
    const level =
      this.limits.softPrice[this.first + period] > 0 ? this.limits.softStock[this.first + period] : -Infinity;
    const isRounded = size > 0 && level > -Infinity;
    this.softHigh[period] = isRounded ? batchesAbove(due + level, size) - due : level;
    this.softLow[period] = isRounded ? -batchesAbove(-due - level, size) - due : level;
  }

  /** `pushMapped`, with the price of being under the soft level. Between whole batches that is a straight line too. */
  @inline
  private addStretch(
    target: PiecewiseLinear,
    source: PiecewiseLinear,
    period: i32,
    from: f64,
    to: f64,
    kept: f64,
    shift: f64,
    slope: f64,
    intercept: f64,
  ): void {
    const high = this.softHigh[period];
    if (high > from) {
      const low = this.softLow[period];
      const price = this.limits.softPrice[this.first + period];
      const level = this.limits.softStock[this.first + period];
      target.pushMapped(source, from, min(to, low), kept, shift, slope - price, intercept + price * level);
      if (high > low) {
        const rate = (price * (level - low)) / (high - low);
        target.pushMapped(source, max(from, low), min(to, high), kept, shift, slope - rate, intercept + rate * high);
      }
    }
    target.pushMapped(source, max(from, high), to, kept, shift, slope, intercept);
  }
}
