import { addressOf, Bytes, Reals, reals } from '../../../../base/kernel/arrays';
import { firstOf, greater, lesser, pairAt, plusTimes, secondOf, setPair } from '../../../../base/kernel/vectors';
import { CLOSED, FREE, OPEN } from '../constants';
import { Model } from '../model/model';
import { IDLE_SETUP, NO_SETUP } from './pattern';

/** What a recursion charges. Each variable costs `variable + step · variableSlope`. */
export class Prices {
  constructor(
    /** By slot, for a load of 1. */
    public readonly capacity: Reals,
    public readonly variable: Reals,
    public readonly variableSlope: Reals,
  ) {}
}

/** The prices of one item, by period. */
export class ItemPrices {
  item: i32 = 0;
  step: f64 = 0;
  /** Infinite where the period is closed. */
  readonly unit: Reals;
  readonly setup: Reals;
  readonly holding: Reals;
  /** Infinite where there may be no backlog. */
  readonly backlog: Reals;
  /** The price of the setups that are paid whether or not a lot is made: those that are open, or that a cut rewards. */
  prepaid: f64 = 0;
  /** What a lot adds to that; infinite where the period is closed. */
  readonly lot: Reals;

  constructor(
    public readonly model: Model,
    public readonly shared: Prices,
  ) {
    this.unit = reals(model.periodCount);
    this.setup = reals(model.periodCount);
    this.holding = reals(model.periodCount);
    this.backlog = reals(model.periodCount).fill(Infinity);
    this.lot = reals(model.periodCount);
  }

  load(item: i32, step: f64): void {
    const loads = this.model.loads;
    const firstRank = loads.resourceStart[item];
    this.item = item;
    this.step = step;
    this.chargeFirst(step, loads.resources[firstRank]);
    for (let rank = firstRank + 1; rank < loads.resourceStart[item + 1]; rank++) this.chargeAlso(loads.resources[rank]);
    this.applyFixings();
    if (this.model.hasBacklog) this.chargeBacklog(step);
  }

  /** Whether it would pay to make a unit that is never used. Then a plan with a surplus may beat the shortest path. */
  surplusPays(): bool {
    const growth = 1 / (1 - this.model.items.decay[this.item]);
    let delivered: f64 = Infinity;
    for (let period = 0; period < this.model.periodCount; period++) {
      delivered = growth * (lesser(delivered, this.unit[period]) + this.holding[period]);
    }
    return delivered < 0;
  }

  isPrepaid(period: i32): bool {
    const fixing = this.model.fixings[this.item * this.model.periodCount + period];
    return bool(i32(fixing === OPEN) | (i32(fixing === FREE) & i32(this.setup[period] < 0)));
  }

  /** Starts a pattern with the prepaid setups. */
  writeIdleSetups(pattern: Bytes, offset: i32): void {
    for (let period = 0; period < this.model.periodCount; period++) {
      pattern[offset + period] = NO_SETUP + (IDLE_SETUP - NO_SETUP) * u8(this.isPrepaid(period));
    }
  }

  /** Turns the prices of the best plans with and without a lot in each period into margins over `best`. */
  toMargins(best: f64, openMargin: Reals, closedMargin: Reals): void {
    for (let period = 0; period < this.model.periodCount; period++) {
      openMargin[period] = lesser(openMargin[period] - best, greater(this.setup[period], 0));
      closedMargin[period] += greater(-this.setup[period], 0) - best;
    }
  }

  /** Charges the variables and one resource. `at` counts bytes, which spares the loop a shift for each table. */
  private chargeFirst(step: f64, resource: i32): void {
    const model = this.model;
    const first = this.item * model.periodCount;
    const price = addressOf(this.shared.variable, model.stocksOf(this.item));
    const slope = addressOf(this.shared.variableSlope, model.stocksOf(this.item));
    const capacity = addressOf(this.shared.capacity, resource * model.periodCount);
    const unitCost = addressOf(model.items.unitCost, first);
    const unitLoad = addressOf(model.loads.unitLoad, resource * model.cellCount + first);
    const setupLoad = addressOf(model.loads.setupLoad, resource * model.cellCount + first);
    const steps = f64x2.splat(step);
    // A vector's setups lie this far after its stocks.
    const end = usize(model.periodCount) * sizeof<f64>();
    for (let at: usize = 0; at < end; at += sizeof<v128>()) {
      const slotPrice = v128.load(capacity + at);
      const holding = plusTimes(v128.load(price + at), steps, v128.load(slope + at));
      const setup = plusTimes(v128.load(price + end + at), steps, v128.load(slope + end + at));
      v128.store(addressOf(this.holding, 0) + at, holding);
      v128.store(addressOf(this.setup, 0) + at, plusTimes(setup, slotPrice, v128.load(setupLoad + at)));
      v128.store(
        addressOf(this.unit, 0) + at,
        plusTimes(v128.load(unitCost + at), slotPrice, v128.load(unitLoad + at)),
      );
    }
  }

  private chargeAlso(resource: i32): void {
    const model = this.model;
    const places = resource * model.cellCount + this.item * model.periodCount;
    for (let period = 0; period < model.periodCount; period += 2) {
      const price = pairAt(this.shared.capacity, resource * model.periodCount + period);
      setPair(
        this.setup,
        period,
        plusTimes(pairAt(this.setup, period), price, pairAt(model.loads.setupLoad, places + period)),
      );
      setPair(
        this.unit,
        period,
        plusTimes(pairAt(this.unit, period), price, pairAt(model.loads.unitLoad, places + period)),
      );
    }
  }

  /** By masks, since branches on fixings are hard to predict. */
  private applyFixings(): void {
    const periodCount = this.model.periodCount;
    const fixings = addressOf(this.model.fixings, this.item * periodCount);
    const setup = this.setup;
    const unit = this.unit;
    const lot = this.lot;
    const zeros = f64x2.splat(0);
    const infinities = f64x2.splat(Infinity);
    const eachByteToAHalf = i32x4(0, 0, 0x01010101, 0x01010101);
    const opens = i8x16.splat(i8(OPEN));
    const closeds = i8x16.splat(i8(CLOSED));
    let earlier = zeros;
    let latest = zeros;
    for (let period = 0; period < periodCount; period += 2) {
      const fixing = i8x16.swizzle(v128.load32_zero(fixings + period), eachByteToAHalf);
      const isClosed = i8x16.eq(fixing, closeds);
      const price = v128.bitselect(infinities, pairAt(setup, period), isClosed);
      const isPrepaid = v128.or(i8x16.eq(fixing, opens), f64x2.lt(price, zeros));
      earlier = f64x2.add(earlier, latest);
      latest = v128.and(price, isPrepaid);
      setPair(lot, period, v128.andnot(price, isPrepaid));
      setPair(unit, period, v128.bitselect(infinities, pairAt(unit, period), isClosed));
    }
    this.prepaid = firstOf(earlier) + secondOf(earlier) + firstOf(latest) + (periodCount & 1 ? 0 : secondOf(latest));
  }

  private chargeBacklog(step: f64): void {
    const model = this.model;
    const first = this.item * model.periodCount;
    for (let period = 0, variable = model.backlogsOf(this.item); period < model.periodCount; period++, variable++) {
      const isAllowed = model.items.backlogCost[first + period] < Infinity;
      const price = this.shared.variable[variable] + step * this.shared.variableSlope[variable];
      this.backlog[period] = isAllowed ? price : Infinity;
    }
  }
}
