import { addressOf, Reals } from '../../../../base/kernel/arrays';
import { pairAt, plusTimes } from '../../../../base/kernel/vectors';
import { CLOSED, OPEN } from '../constants';
import { Model } from '../model/model';
import { Prices } from '../recursions/prices';
import { Group, Period } from './group';
import { evensOf, oddsOf, QUAD_SIZE, quadOf, quadPlusTimes } from './quads';

/** The screen tries every pair of periods, so over a longer horizon the recursion is as fast. */
const MAX_PERIODS = 110;
/** Its usual rounding error, relative to its largest sums. */
const ROUNDING: f32 = 3e-7;

export function suitsScreen(model: Model): bool {
  const isTextbook = model.isPlain && !model.limits && !model.hasCarries && model.slotCount === model.periodCount;
  return isTextbook && model.itemCount >= QUAD_SIZE && model.periodCount <= MAX_PERIODS;
}

/**
 * Prices the cheapest plans of four items at once, in single precision and with no branches.
 * It tells the simplex which items need no recursion. It can miss a gain within its rounding error, so no bound rests on it.
 */
export class Screen {
  /** If the items do not divide by four, the last overlaps the one before. */
  readonly groups: StaticArray<Group>;
  /** The first period in which no lot may be made. */
  private readonly end: i32;
  // V8 would build a constant vector anew in each pass of a loop.
  private readonly opens: v128 = i32x4.splat(OPEN);
  private readonly closeds: v128 = i32x4.splat(CLOSED);
  private readonly infinities: v128 = f32x4.splat(Infinity);
  private readonly lowBytes: v128 = i32x4.splat(0xff);

  constructor(
    private readonly model: Model,
    private readonly prices: Prices,
  ) {
    const groups = new StaticArray<Group>((model.itemCount + QUAD_SIZE - 1) / QUAD_SIZE);
    for (let rank = 0; rank < groups.length; rank++) {
      groups[rank] = new Group(model, min(QUAD_SIZE * rank, model.itemCount - QUAD_SIZE));
    }
    const borders = model.borders;
    this.groups = groups;
    this.end = borders ? borders.end : model.periodCount;
  }

  /** A bit for each item of the group that may have a plan under `price + step · slope`. Those two are by item. */
  suspectsIn(group: Group, step: f64, price: Reals, slope: Reals): i32 {
    const steps = f64x2.splat(step);
    const first = group.firstItem;
    const toBeat = quadOf(
      plusTimes(pairAt(price, first), steps, pairAt(slope, first)),
      plusTimes(pairAt(price, first + 2), steps, pairAt(slope, first + 2)),
    );
    this.chargeHolding(group, steps);
    const prepaid = this.chargeLots(group, steps);
    const cheapest = f32x4.add(prepaid, this.shortestPaths(group));
    const largestSums = f32x4.add(f32x4.abs(toBeat), f32x4.abs(group.at(this.model.periodCount).held));
    const error = f32x4.mul(f32x4.splat(ROUNDING), largestSums);
    const isCleared = v128.and(f32x4.ge(f32x4.add(cheapest, error), toBeat), f32x4.le(error, group.resolution));
    return i32x4.bitmask(v128.not(isCleared));
  }

  /** Fills `held`, and starts `saving`. */
  private chargeHolding(group: Group, steps: v128): void {
    const stride = usize(this.model.width) * sizeof<f64>();
    const toSlope = addressOf(this.prices.variableSlope, 0) - addressOf(this.prices.variable, 0);
    let price = addressOf(this.prices.variable, this.model.stocksOf(group.firstItem));
    let holding = f32x4.splat(0);
    let held = f32x4.splat(0);
    let period = group.at(0);
    for (let left = this.model.periodCount; left > 0; left -= 2, period = period.plus(2), price += sizeof<v128>()) {
      const firstTwo = this.pricesOfTwo(price, stride, toSlope, steps);
      const lastTwo = this.pricesOfTwo(price + 2 * stride, stride, toSlope, steps);
      const next = period.plus(1);
      period.saving = holding;
      held = quadPlusTimes(held, holding, period.demand);
      holding = f32x4.add(holding, evensOf(firstTwo, lastTwo));
      next.held = held;
      next.saving = holding;
      held = quadPlusTimes(held, holding, next.demand);
      holding = f32x4.add(holding, oddsOf(firstTwo, lastTwo));
      period.plus(2).held = held;
    }
  }

  /** Fills `lot`, finishes `saving`, and returns the price of the prepaid setups. */
  private chargeLots(group: Group, steps: v128): v128 {
    const periodCount = this.model.periodCount;
    const stride = usize(this.model.width) * sizeof<f64>();
    const toSlope = addressOf(this.prices.variableSlope, 0) - addressOf(this.prices.variable, 0);
    let price = addressOf(this.prices.variable, this.model.setupsOf(group.firstItem));
    let fixings = addressOf(this.model.fixings, group.firstItem * periodCount);
    let capacity = addressOf(this.prices.capacity, 0);
    let prepaid = f32x4.splat(0);
    let period = group.at(0);
    for (let left = this.end; left > 0; left -= 2, period = period.plus(2)) {
      const firstTwo = this.pricesOfTwo(price, stride, toSlope, steps);
      const lastTwo = this.pricesOfTwo(price + 2 * stride, stride, toSlope, steps);
      const bothFixings = this.fixingsOfFour(fixings, periodCount);
      const slotPrices = f32x4.demote_f64x2_zero(v128.load(capacity));
      const firstPrice = f32x4.shuffle(slotPrices, slotPrices, 0, 0, 0, 0);
      const firstFixing = v128.and(bothFixings, this.lowBytes);
      prepaid = f32x4.add(prepaid, this.chargeLot(period, evensOf(firstTwo, lastTwo), firstPrice, firstFixing));
      if (left === 1) break;
      const nextPrice = f32x4.shuffle(slotPrices, slotPrices, 1, 1, 1, 1);
      const nextFixing = i32x4.shr_u(bothFixings, 8);
      prepaid = f32x4.add(prepaid, this.chargeLot(period.plus(1), oddsOf(firstTwo, lastTwo), nextPrice, nextFixing));
      price += sizeof<v128>();
      capacity += sizeof<v128>();
      fixings += 2;
    }
    return prepaid;
  }

  /** Returns what the period's setups add to the prepaid ones. */
  @inline
  private chargeLot(period: Period, setup: v128, slotPrice: v128, fixing: v128): v128 {
    const price = v128.bitselect(
      this.infinities,
      quadPlusTimes(setup, slotPrice, period.setupLoad),
      i32x4.eq(fixing, this.closeds),
    );
    const isNegative = i32x4.shr_s(price, 31);
    const isPrepaid = v128.or(i32x4.eq(fixing, this.opens), isNegative);
    period.lot = v128.andnot(price, isPrepaid);
    period.saving = f32x4.sub(period.saving, quadPlusTimes(period.unitCost, slotPrice, period.unitLoad));
    return v128.and(price, isPrepaid);
  }

  /** Two neighbouring variables of one item, and then those of the next. */
  @inline
  private pricesOfTwo(price: usize, stride: usize, toSlope: usize, steps: v128): v128 {
    return quadOf(
      plusTimes(v128.load(price), steps, v128.load(price + toSlope)),
      plusTimes(v128.load(price + stride), steps, v128.load(price + stride + toSlope)),
    );
  }

  /** For each item, two neighbouring fixings in the low bytes of an integer. */
  @inline
  private fixingsOfFour(fixings: usize, stride: usize): v128 {
    const one = v128.load16_lane(fixings, i32x4.splat(0), 0);
    const two = v128.load16_lane(fixings + stride, one, 2);
    const three = v128.load16_lane(fixings + 2 * stride, two, 4);
    return v128.load16_lane(fixings + 3 * stride, three, 6);
  }

  /** Takes two starts at a time, since they read the same ends. */
  private shortestPaths(group: Group): v128 {
    const last = group.at(this.model.periodCount);
    const allHeld = last.held;
    for (let period = this.end; period <= this.model.periodCount; period++) {
      const exit = group.at(period);
      exit.toGo = f32x4.add(exit.exit, f32x4.sub(exit.held, allHeld));
    }
    let cheapest = group.at(this.end).entry;
    for (let left = this.end, later = group.at(left - 1); left > 0; left -= 2, later = later.plus(-2)) {
      const earlier = later.plus(-1);
      const laterSaving = later.saving;
      const earlierSaving = earlier.saving;
      let fromLater = this.infinities;
      let fromEarlier = fromLater;
      for (let end = last; end !== later; end = end.plus(-1)) {
        const toGo = end.toGo;
        const remaining = end.remaining;
        fromLater = f32x4.pmin(fromLater, quadPlusTimes(toGo, laterSaving, remaining));
        fromEarlier = f32x4.pmin(fromEarlier, quadPlusTimes(toGo, earlierSaving, remaining));
      }
      cheapest = f32x4.pmin(cheapest, this.startLot(later, fromLater, allHeld));
      if (left === 1) break;
      fromEarlier = f32x4.pmin(fromEarlier, quadPlusTimes(later.toGo, earlierSaving, later.remaining));
      cheapest = f32x4.pmin(cheapest, this.startLot(earlier, fromEarlier, allHeld));
    }
    return cheapest;
  }

  /** Fills `toGo` from the lot's best end. Returns the price of the plans whose first lot this is. */
  @inline
  private startLot(start: Period, bestEnd: v128, allHeld: v128): v128 {
    const toGo = f32x4.add(bestEnd, f32x4.sub(start.lot, f32x4.mul(start.saving, start.remaining)));
    start.toGo = toGo;
    return f32x4.add(f32x4.add(toGo, f32x4.sub(allHeld, start.held)), start.entry);
  }
}
