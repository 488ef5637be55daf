import { Bytes, bytes, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { CLOSED, OPEN } from '../constants';
import { CARRIED, IDLE_SETUP, NO_SETUP } from './pattern';
import { ItemPrices } from './prices';

/**
 * One item under carry-over. In each period it has no setup, a paid one, or one that is carried in.
 * A *state* has a bit for each machine, which is set if the machine may start its next period set up for the item.
 */
export class ItemStates {
  readonly count: i32;
  /** By period: the price of each of the three ways; infinite where it is ruled out. */
  readonly withNone: Reals;
  readonly withPaid: Reals;
  readonly withCarried: Reals;
  /** By period: 1 if a setup that is carried in may be carried on. */
  readonly mayPass: Bytes;

  /** With one bit for several machines, it follows one machine at a time. */
  constructor(
    private readonly prices: ItemPrices,
    bitCount: i32,
  ) {
    const periodCount = prices.model.periodCount;
    this.count = 1 << bitCount;
    this.withNone = reals(periodCount);
    this.withPaid = reals(periodCount);
    this.withCarried = reals(periodCount);
    this.mayPass = bytes(periodCount);
  }

  /** The fixings say which setups may be carried into the first periods. */
  get first(): i32 {
    return this.count - 1;
  }

  /** Takes up the item whose prices are loaded. */
  load(): void {
    const prices = this.prices;
    const model = prices.model;
    const limits = model.limits;
    const price = prices.shared.variable;
    const slope = prices.shared.variableSlope;
    const passes = model.passesOf(prices.item);
    let setup = model.setupsOf(prices.item);
    let carry = model.carriesOf(prices.item);
    for (let period = 0, cell = prices.item * model.periodCount; period < model.periodCount; period++, cell++) {
      const setupFixing = i32(model.fixings[cell]);
      const carryFixing = i32(model.carryOver.fixings[cell]);
      const pass = i32(model.carryOver.passes[passes + period]);
      const carried = price[setup] + price[carry] + prices.step * (slope[setup++] + slope[carry++]);
      this.withNone[period] = (setupFixing | carryFixing) & OPEN ? Infinity : 0;
      this.withPaid[period] = (setupFixing & CLOSED) | ((carryFixing | pass) & OPEN) ? Infinity : prices.setup[period];
      this.withCarried[period] = (setupFixing | carryFixing) & CLOSED ? Infinity : carried;
      this.mayPass[period] = u8(pass !== CLOSED);
      if (limits && !(limits.maxLot[cell] > 0)) prices.unit[period] = Infinity;
    }
  }

  /** The bit of the machine that a period belongs to. */
  @inline
  bitOf(period: i32): i32 {
    return this.count === 2 ? 1 : 1 << (period % this.prices.model.carryOver.lag);
  }

  /** Turns the prices to go by the state after a period into those by the state before it, in place. */
  @inline
  stepBack(toGo: Reals, at: i32, period: i32, bit: i32, withNone: f64): void {
    for (let state = 0; state < this.count; state = nextWithout(state, bit)) {
      const unset = toGo[at + state];
      const set = toGo[at + state + bit];
      const fresh = lesser(withNone + unset, this.withPaid[period] + set);
      toGo[at + state] = fresh;
      toGo[at + state + bit] = lesser(fresh, this.withCarried[period] + (this.mayPass[period] ? set : unset));
    }
  }

  /** The mark of the cheapest way through a period. `toGo` is by the state after it. */
  cheapestWay(toGo: Reals, at: i32, period: i32, state: i32, withNone: f64): u8 {
    const none = withNone + toGo[at + this.after(period, state, NO_SETUP)];
    const paid = this.withPaid[period] + toGo[at + this.after(period, state, IDLE_SETUP)];
    const carried = this.withCarried[period] + toGo[at + this.after(period, state, IDLE_SETUP | CARRIED)];
    if (state & this.bitOf(period) && carried < lesser(none, paid)) return IDLE_SETUP | CARRIED;
    return paid < none ? IDLE_SETUP : NO_SETUP;
  }

  after(period: i32, state: i32, mark: u8): i32 {
    const isSet = mark & CARRIED ? this.mayPass[period] === 1 : mark !== NO_SETUP;
    return isSet ? state | this.bitOf(period) : state & ~this.bitOf(period);
  }
}

/** The next state in which a bit is not set. */
export function nextWithout(state: i32, bit: i32): i32 {
  return (state + bit + 1) & ~bit;
}
