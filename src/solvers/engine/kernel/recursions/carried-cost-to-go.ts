import { Bytes } from '../../../../base/kernel/arrays';
import { afterDecay } from '../model/model';
import { countPieces } from './cost-to-go';
import { Flow } from './flow';
import { ItemPeriods } from './item-periods';
import { ItemStates, nextWithout } from './item-states';
import { LotChoice } from './lot-choice';
import { CARRIED, IDLE_SETUP, NO_SETUP, SIZED_LOT } from './pattern';
import { blankFunctions, PiecewiseLinear } from './piecewise';
import { PlanningHorizon } from './planning-horizon';

const WAYS: StaticArray<u8> = [NO_SETUP, IDLE_SETUP, IDLE_SETUP | CARRIED];

/** `CostToGo` under carry-over. It has a function for each state. */
export class CarriedCostToGo {
  pieceCount: i32 = 0;
  /** By period, and the state after it. */
  private readonly functions: StaticArray<PiecewiseLinear>;
  /** By the state before a period: the price to go, of the stock that it would close with if it had no lot. */
  private readonly beforeLot: StaticArray<PiecewiseLinear>;
  private readonly horizon: PlanningHorizon;
  private readonly lotChoice: LotChoice = new LotChoice();
  private readonly idle: PiecewiseLinear = new PiecewiseLinear();
  private readonly either: PiecewiseLinear = new PiecewiseLinear();
  private readonly nowhere: PiecewiseLinear = new PiecewiseLinear();

  constructor(
    private readonly periods: ItemPeriods,
    private readonly states: ItemStates,
  ) {
    this.functions = blankFunctions(periods.model.periodCount * states.count);
    this.beforeLot = blankFunctions(states.count);
    this.horizon = new PlanningHorizon(periods);
  }

  /** Returns the least price. */
  solve(): f64 {
    const periods = this.periods;
    const count = this.states.count;
    const demand = periods.model.items.demand;
    const minStock = periods.limits.minStock;
    const tolerance = periods.tolerance;
    const first = periods.first;
    const last = first + periods.model.periodCount - 1;
    this.states.load();
    const largestMinLot = this.horizon.describePast();
    this.nowhere.clear(tolerance / 8);
    this.pieceCount = 0;
    for (let state = 0; state < count; state++) {
      this.beforeLot[state].clear(0).push(minStock[last] - tolerance, periods.limits.maxStock[last] + tolerance, 0, 0);
    }
    for (let period = last - first, cell = last; period >= 0; period--, cell--) {
      for (let state = 0; state < count; state++) {
        const toGo = this.functions[period * count + state];
        periods.addStockCost(
          toGo,
          this.beforeLot[state],
          period,
          cell < last ? periods.kept : 1,
          cell < last ? -demand[cell + 1] : 0,
        );
        this.horizon.dropDearStock(toGo, period, largestMinLot, 0);
        this.pieceCount = countPieces(this.pieceCount, toGo);
      }
      const leastOpening = period > 0 ? afterDecay(minStock[cell - 1], periods.kept) : 0;
      this.stepBack(period, leastOpening - demand[cell] - 2 * tolerance);
    }
    return this.beforeLot[this.states.first].leastOf(0, -demand[first], -demand[first], tolerance / 2);
  }

  /** Follows the functions from the first period on, and writes the plan. */
  trace(flow: Flow, pattern: Bytes): void {
    const periods = this.periods;
    const states = this.states;
    for (let period = 0, state = states.first, stock: f64 = 0; period < periods.model.periodCount; period++) {
      const before = afterDecay(stock, periods.kept) - periods.model.items.demand[periods.first + period];
      let best: f64 = Infinity;
      let lot: f64 = 0;
      pattern[period] = NO_SETUP;
      for (let rank = 0, end = state & states.bitOf(period) ? 3 : 2; rank < end; rank++) {
        const way = WAYS[rank];
        const toGo = this.functions[period * states.count + states.after(period, state, way)];
        const minLot = this.minLotOf(period, way);
        const maxLot = this.maxLotOf(period, way);
        const unitPrice = maxLot > 0 ? periods.prices.unit[period] : 0;
        const least = toGo.leastOf(unitPrice, before + minLot, before + maxLot, periods.reach);
        const price = this.priceOf(period, way) + least - unitPrice * before;
        if (!(price < best)) continue;
        best = price;
        lot = maxLot > 0 ? periods.lotBetween(period, before, toGo.leastAt, minLot) : 0;
        pattern[period] = way;
      }
      state = states.after(period, state, pattern[period]);
      stock = periods.close(flow, period, before, lot);
      if (lot > 0) pattern[period] |= SIZED_LOT;
    }
  }

  private stepBack(period: i32, lowest: f64): void {
    const states = this.states;
    const bit = states.bitOf(period);
    for (let state = 0; state < states.count; state = nextWithout(state, bit)) {
      const unset = this.functions[period * states.count + state];
      const set = this.functions[period * states.count + state + bit];
      const none = states.withNone[period] < Infinity ? unset : this.nowhere;
      const fresh = this.beforeLot[state].setLeast(none, this.withSetup(set, period, IDLE_SETUP, lowest));
      const kept = this.withSetup(states.mayPass[period] ? set : unset, period, IDLE_SETUP | CARRIED, lowest);
      this.beforeLot[state + bit].setLeast(fresh, kept);
    }
  }

  /** The result lasts until the next call. */
  private withSetup(toGo: PiecewiseLinear, period: i32, way: u8, lowest: f64): PiecewiseLinear {
    const price = this.priceOf(period, way);
    const minLot = this.minLotOf(period, way);
    const maxLot = this.maxLotOf(period, way);
    if (price === Infinity) return this.nowhere;
    const idle = this.idle.clear(toGo.sliver);
    if (minLot === 0) idle.pushMapped(toGo, -Infinity, Infinity, 1, 0, 0, price);
    if (maxLot === 0) return idle;
    const unitPrice = this.periods.prices.unit[period];
    return this.either.setLeast(idle, this.lotChoice.best(toGo, price, unitPrice, minLot, maxLot, lowest, Infinity));
  }

  private priceOf(period: i32, way: u8): f64 {
    if (way === NO_SETUP) return this.states.withNone[period];
    if (way & CARRIED) return this.states.withCarried[period];
    const fits = this.maxLotOf(period, way) >= this.minLotOf(period, way) - this.periods.tolerance;
    return fits ? this.states.withPaid[period] : Infinity;
  }

  /** The least lot holds only where the setup is made. */
  private minLotOf(period: i32, way: u8): f64 {
    return way === IDLE_SETUP ? this.periods.limits.minLot[this.periods.first + period] : 0;
  }

  private maxLotOf(period: i32, way: u8): f64 {
    const mayMake = way !== NO_SETUP && this.periods.prices.unit[period] < Infinity;
    return mayMake ? this.periods.limits.maxLot[this.periods.first + period] : 0;
  }
}
