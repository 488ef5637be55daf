import { tooManyPieces } from '../base/host';
import { afterDecay } from '../model/model';
import { Flow } from './flow';
import { ItemPeriods } from './item-periods';
import { LotChoice } from './lot-choice';
import { blankFunctions, PiecewiseLinear } from './piecewise';
import { PlanningHorizon } from './planning-horizon';

/** In one function, and in all those of an item. They keep the recursion under about 500 MB. */
const MOST_PIECES_AT_ONCE = 500_000;
const MOST_PIECES = 4_000_000;

/** Adds a function's pieces to those so far, and gives up if there are too many. */
export function countPieces(soFar: i32, latest: PiecewiseLinear): i32 {
  if (latest.count > MOST_PIECES_AT_ONCE || soFar + latest.count > MOST_PIECES) tooManyPieces();
  return soFar + latest.count;
}

/**
 * The cheapest plan of an item with limits. From the last period back, it works out the price of the rest of the horizon
 * as a piecewise-linear function of the closing stock (Chen, Hearn and Lee, 1994).
 */
export class CostToGo {
  /** By period. Each includes the cost of that period's closing stock. */
  readonly functions: StaticArray<PiecewiseLinear>;
  /** In all the functions. */
  pieceCount: i32 = 0;
  private readonly horizon: PlanningHorizon;
  private readonly lotChoice: LotChoice = new LotChoice();
  private readonly atEnd: PiecewiseLinear = new PiecewiseLinear();
  private readonly either: PiecewiseLinear = new PiecewiseLinear();

  constructor(private readonly periods: ItemPeriods) {
    this.functions = blankFunctions(periods.model.periodCount);
    this.horizon = new PlanningHorizon(periods);
  }

  /** Returns the least price. With `forAlternatives`, the functions also hold if one more setup is opened. */
  solve(forAlternatives: bool): f64 {
    const periods = this.periods;
    const demand = periods.model.items.demand;
    const minStock = periods.limits.minStock;
    const tolerance = periods.tolerance;
    const first = periods.first;
    const last = first + periods.model.periodCount - 1;
    const largestMinLot = this.horizon.describePast();
    let next = this.atEnd.clear(0);
    next.push(minStock[last] - tolerance, periods.limits.maxStock[last] + tolerance, 0, 0);
    this.pieceCount = 0;
    for (let period = last - first, cell = last; period >= 0; period--, cell--) {
      const toGo = this.functions[period];
      periods.addStockCost(toGo, next, period, cell < last ? periods.kept : 1, cell < last ? -demand[cell + 1] : 0);
      this.horizon.dropDearStock(toGo, period, largestMinLot, forAlternatives ? largestMinLot : 0);
      this.pieceCount = countPieces(this.pieceCount, toGo);
      const leastOpening = period > 0 ? afterDecay(minStock[cell - 1], periods.kept) : 0;
      next = this.beforeLot(period, leastOpening - demand[cell] - 2 * tolerance);
    }
    return periods.prepaid + next.leastOf(0, -demand[first], -demand[first], tolerance / 2);
  }

  /** Follows the functions from the first period on, and writes the plan. */
  trace(flow: Flow): void {
    const periods = this.periods;
    const limits = periods.limits;
    const reach = periods.reach;
    for (let period = 0, cell = periods.first, stock: f64 = 0; period < periods.model.periodCount; period++, cell++) {
      const toGo = this.functions[period];
      const unitPrice = periods.prices.unit[period];
      const before = afterDecay(stock, periods.kept) - periods.model.items.demand[cell];
      const withoutLot = periods.needsLot[period] ? Infinity : toGo.leastOf(0, before, before, reach);
      let lot: f64 = 0;
      if (periods.lotPrice[period] < Infinity) {
        const least = toGo.leastOf(unitPrice, before + limits.minLot[cell], before + limits.maxLot[cell], reach);
        if (periods.lotPrice[period] + least - unitPrice * before < withoutLot) {
          lot = periods.lotBetween(period, before, toGo.leastAt, limits.minLot[cell]);
        }
      }
      stock = periods.close(flow, period, before, lot);
    }
  }

  /** The price to go as a function of the stock that the period would close with if it had no lot. */
  private beforeLot(period: i32, lowest: f64): PiecewiseLinear {
    const periods = this.periods;
    const toGo = this.functions[period];
    const lotPrice = periods.lotPrice[period];
    if (lotPrice === Infinity) return periods.needsLot[period] ? this.either.clear(0) : toGo;
    const minLot = periods.limits.minLot[periods.first + period];
    const maxLot = periods.limits.maxLot[periods.first + period];
    const withLot = this.lotChoice.best(toGo, lotPrice, periods.prices.unit[period], minLot, maxLot, lowest, Infinity);
    return periods.needsLot[period] ? withLot : this.either.setLeast(toGo, withLot);
  }
}
