import { Bytes, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { CarriedRecursion } from './carried';
import { ItemStates } from './item-states';
import { CARRIED, LOT } from './pattern';
import { ItemPrices } from './prices';

/** Carry-over on a few machines. There is a label for each start of the next lot, with a price to go in every state. */
export class CarriedPathRecursion extends CarriedRecursion {
  /** By label, latest lot first. The price to go is the sum of `holding` and the state's entry in `byState`. */
  private readonly start: Integers;
  private readonly needed: Reals;
  private readonly holding: Reals;
  private readonly byState: Reals;
  /** By period, and the state after it: the price to go with a lot there, less its setup; and where the next lot starts. */
  private readonly afterLot: Reals;
  private readonly nextLot: Integers;
  private firstLot: i32 = 0;

  constructor(prices: ItemPrices, states: ItemStates) {
    super(prices, states);
    const length = prices.model.periodCount + 1;
    this.start = integers(length);
    this.needed = reals(length);
    this.holding = reals(length);
    this.byState = reals(length * states.count);
    this.afterLot = reals(length * states.count);
    this.nextLot = integers(length * states.count);
  }

  shortestPath(): f64 {
    const states = this.states;
    const periodCount = this.model.periodCount;
    const growth = 1 / (1 - this.model.items.decay[this.prices.item]);
    states.load();
    this.findCheapestUnits(growth);
    this.beginLabel(0, periodCount);
    let oldest = 0;
    let end = 1;
    for (let period = periodCount - 1; period >= 0; period--) {
      const bit = states.bitOf(period);
      const mayMake = this.prices.unit[period] < Infinity;
      this.takeDemand(period, oldest, end, growth);
      if (mayMake) this.chooseNextLot(period, oldest, end);
      for (let label = oldest; label < end; label++) {
        states.stepBack(this.byState, label * states.count, period, bit, states.withNone[period]);
      }
      if (!mayMake) continue;
      this.beginLabel(end, period);
      states.stepBack(this.byState, end * states.count, period, bit, Infinity);
      while (oldest < end && this.isOutdone(oldest, end, this.cheapestUnit[period])) oldest++;
      end++;
    }
    let best: f64 = Infinity;
    for (let label = end - 1; label >= oldest && this.needed[label] === 0; label--) {
      const price = this.holding[label] + this.byState[label * states.count + states.first];
      if (price <= best) this.firstLot = this.start[label];
      best = lesser(best, price);
    }
    return best;
  }

  writePattern(pattern: Bytes, _sizes: Reals, offset: i32): void {
    const states = this.states;
    for (let from = 0, lot = this.firstLot, state = states.first; ; ) {
      state = this.traceIdlePeriods(pattern, offset, from, lot, state);
      if (lot === this.model.periodCount) return;
      const way = states.cheapestWay(this.afterLot, lot * states.count, lot, state, Infinity);
      pattern[offset + lot] = LOT | (way & CARRIED);
      state = states.after(lot, state, way);
      from = lot + 1;
      lot = this.nextLot[lot * states.count + state];
    }
  }

  /** After the last period, `afterLot` is 0. */
  @inline
  private beginLabel(label: i32, period: i32): void {
    const count = this.states.count;
    this.start[label] = period;
    this.needed[label] = 0;
    this.holding[label] = 0;
    for (let state = 0; state < count; state++)
      this.byState[label * count + state] = this.afterLot[period * count + state];
  }

  @inline
  private takeDemand(period: i32, oldest: i32, end: i32, growth: f64): void {
    const demand = this.model.items.demand[this.prices.item * this.model.periodCount + period];
    const holdingPrice = this.prices.holding[period];
    for (let label = oldest; label < end; label++) {
      const stock = growth * this.needed[label];
      this.holding[label] += holdingPrice * stock;
      this.needed[label] = stock + demand;
    }
  }

  @inline
  private chooseNextLot(period: i32, oldest: i32, end: i32): void {
    const count = this.states.count;
    const unitPrice = this.prices.unit[period];
    for (let state = 0; state < count; state++) {
      let best: f64 = Infinity;
      let bestLabel = oldest;
      for (let label = oldest; label < end; label++) {
        const price = this.holding[label] + unitPrice * this.needed[label] + this.byState[label * count + state];
        bestLabel = select<i32>(label, bestLabel, price < best);
        best = lesser(best, price);
      }
      this.afterLot[period * count + state] = best;
      this.nextLot[period * count + state] = this.start[bestLabel];
    }
  }

  /** Whether the newest label is cheaper in every state, even if what the old one needs comes at the least price. */
  @inline
  private isOutdone(label: i32, newest: i32, unitPrice: f64): bool {
    const count = this.states.count;
    const extra = this.holding[label] + (this.needed[label] > 0 ? unitPrice * this.needed[label] : 0);
    for (let state = 0; state < count; state++) {
      const price = this.byState[label * count + state] + extra;
      if (price <= this.byState[newest * count + state] && price < Infinity) return false;
    }
    return true;
  }

  /** Marks the periods from `from` to just before a lot, and returns the state after them. It overwrites the labels. */
  private traceIdlePeriods(pattern: Bytes, offset: i32, from: i32, lot: i32, first: i32): i32 {
    const states = this.states;
    const count = states.count;
    const toGo = this.byState;
    if (from === lot) return first;
    this.beginLabel(lot, lot);
    if (lot < this.model.periodCount) states.stepBack(toGo, lot * count, lot, states.bitOf(lot), Infinity);
    for (let period = lot - 1; period > from; period--) {
      for (let at = period * count; at < (period + 1) * count; at++) toGo[at] = toGo[at + count];
      states.stepBack(toGo, period * count, period, states.bitOf(period), states.withNone[period]);
    }
    let state = first;
    for (let period = from; period < lot; period++) {
      pattern[offset + period] = states.cheapestWay(toGo, (period + 1) * count, period, state, states.withNone[period]);
      state = states.after(period, state, pattern[offset + period]);
    }
    return state;
  }
}
