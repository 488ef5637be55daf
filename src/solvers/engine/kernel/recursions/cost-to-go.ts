import { Reals, reals } from '../base/arrays';
import { tooManyPieces } from '../base/host';
import { greater, lesser } from '../base/vectors';
import { carried } from '../model/model';
import { Flow } from './flow';
import { ItemPeriods } from './item-periods';
import { LotChoice } from './lot-choice';
import { PiecewiseLinear } from './piecewise';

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
  /** By period: the least that a unit of closing stock has cost, and the stock that the past may be unable to go under. */
  private readonly cheapestUnit: Reals;
  private readonly stockFloor: Reals;
  private readonly lotChoice: LotChoice = new LotChoice();
  private readonly atEnd: PiecewiseLinear = new PiecewiseLinear();
  private readonly either: PiecewiseLinear = new PiecewiseLinear();

  constructor(private readonly periods: ItemPeriods) {
    const periodCount = periods.model.periodCount;
    const functions = new StaticArray<PiecewiseLinear>(periodCount);
    for (let period = 0; period < periodCount; period++) functions[period] = new PiecewiseLinear();
    this.functions = functions;
    this.cheapestUnit = reals(periodCount);
    this.stockFloor = reals(periodCount);
  }

  /** Returns the least price. With `forAlternatives`, the functions also hold if one more setup is opened. */
  solve(forAlternatives: bool): f64 {
    const periods = this.periods;
    const demand = periods.model.items.demand;
    const minStock = periods.limits.minStock;
    const tolerance = periods.tolerance;
    const first = periods.first;
    const last = first + periods.model.periodCount - 1;
    const largestMinLot = this.describePast();
    let next = this.atEnd.clear(0);
    next.push(minStock[last] - tolerance, periods.limits.maxStock[last] + tolerance, 0, 0);
    this.pieceCount = 0;
    for (let period = last - first, cell = last; period >= 0; period--, cell--) {
      const toGo = this.functions[period];
      periods.addStockCost(toGo, next, period, cell < last ? periods.kept : 1, cell < last ? -demand[cell + 1] : 0);
      this.dropDearStock(period, largestMinLot, forAlternatives ? largestMinLot : 0);
      this.pieceCount = countPieces(this.pieceCount, toGo);
      const leastOpening = period > 0 ? carried(minStock[cell - 1], periods.kept) : 0;
      next = this.beforeLot(period, leastOpening - demand[cell] - 2 * tolerance);
    }
    return periods.prepaid + next.leastOf(0, -demand[first], -demand[first], tolerance / 2);
  }

  /** Follows the functions from the first period on, and writes the plan. */
  trace(flow: Flow): void {
    const periods = this.periods;
    const limits = periods.limits;
    const batchSize = periods.batchSize;
    // The stock and the end of a piece may each be off by the tolerance.
    const reach = 3 * periods.tolerance;
    for (let period = 0, cell = periods.first, stock: f64 = 0; period < periods.model.periodCount; period++, cell++) {
      const toGo = this.functions[period];
      const unitPrice = periods.prices.unit[period];
      const before = carried(stock, periods.kept) - periods.model.items.demand[cell];
      const withoutLot = periods.needsLot[period] ? Infinity : toGo.leastOf(0, before, before, reach);
      let lot: f64 = 0;
      if (periods.lotPrice[period] < Infinity) {
        const least = toGo.leastOf(unitPrice, before + limits.minLot[cell], before + limits.maxLot[cell], reach);
        if (periods.lotPrice[period] + least - unitPrice * before < withoutLot) {
          lot = lesser(limits.maxStock[cell], greater(limits.minStock[cell], toGo.leastAt)) - before;
          if (batchSize > 0) lot = batchSize * nearest(lot / batchSize);
          lot = greater(limits.minLot[cell], lot > reach ? lesser(lot, limits.maxLot[cell]) : 0);
        }
      }
      stock = greater(limits.minStock[cell], before + lot);
      flow.lots[period] = lot;
      flow.stock[period] = stock < 0 && periods.prices.backlog[period] === Infinity ? 0 : stock;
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

  /** Fills `cheapestUnit` and `stockFloor`, and returns the largest least lot. */
  private describePast(): f64 {
    const periods = this.periods;
    const growth = 1 / periods.kept;
    let largestMinLot: f64 = 0;
    let cheapest: f64 = Infinity;
    let stockFloor: f64 = 0;
    for (let period = 0, cell = periods.first; period < periods.model.periodCount; period++, cell++) {
      const minLot = periods.limits.minLot[cell];
      const lotStays = periods.needsLot[period] === 1 || periods.lotPrice[period] < 0;
      cheapest = lesser(cheapest, periods.prices.unit[period]);
      largestMinLot = greater(largestMinLot, minLot);
      stockFloor = periods.kept * stockFloor + ((lotStays ? minLot : 0) - periods.model.items.demand[cell]);
      stockFloor = greater(stockFloor, greater(periods.limits.minStock[cell], periods.leastHeld[period]));
      stockFloor = greater(stockFloor, periods.softHigh[period]);
      this.cheapestUnit[period] = cheapest;
      this.stockFloor[period] = stockFloor;
      cheapest = growth * (cheapest + periods.prices.holding[period]);
    }
    return largestMinLot;
  }

  /**
   * A planning horizon. Any past can make less, in steps of at most `step`, and saves `cheapestUnit` or more on each unit.
   * So a stock is of no use if the future gains less from it than from every stock in some lower range of that width.
   */
  private dropDearStock(period: i32, step: f64, extraFloor: f64): void {
    const toGo = this.functions[period];
    const saving = this.cheapestUnit[period];
    if (saving === Infinity) return;
    if (toGo.leastOf(saving, this.stockFloor[period] + extraFloor, Infinity, 0) === Infinity) return;
    const best = toGo.leastAt;
    const level = step > 0 ? toGo.mostOf(saving, best, best + step) : -Infinity;
    toGo.cutBack(saving, level, best + step + this.periods.batchSize + 2 * this.periods.tolerance);
  }
}
