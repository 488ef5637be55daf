import { Reals, reals } from '../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../base/kernel/vectors';
import { ItemPeriods } from './item-periods';
import { PiecewiseLinear } from './piecewise';

/** Cuts from a price to go the high stocks that no cheapest plan has. */
export class PlanningHorizon {
  /** By period: the least that a unit of closing stock has cost, and the stock that the past may be unable to go under. */
  private readonly cheapestUnit: Reals;
  private readonly stockFloor: Reals;

  constructor(private readonly periods: ItemPeriods) {
    this.cheapestUnit = reals(periods.model.periodCount);
    this.stockFloor = reals(periods.model.periodCount);
  }

  /** Fills `cheapestUnit` and `stockFloor`, and returns the largest least lot. */
  describePast(): f64 {
    const periods = this.periods;
    const growth = 1 / periods.kept;
    let largestMinLot: f64 = 0;
    let cheapest: f64 = Infinity;
    let stockFloor: f64 = 0;
    for (let period = 0, cell = periods.first; period < periods.model.periodCount; period++, cell++) {
      const minLot = periods.limits.minLot[cell];
      const lotStays = periods.needsLot[period] === 1 || periods.lotPrice[period] < 0 || periods.model.hasCarries;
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
   * Any past can make less, in steps of at most `step`, and saves `cheapestUnit` or more on each unit.
   * So a stock is of no use if the future gains less from it than from every stock in some lower range of that width.
   */
  dropDearStock(toGo: PiecewiseLinear, period: i32, step: f64, extraFloor: f64): void {
    const saving = this.cheapestUnit[period];
    if (saving === Infinity) return;
    if (toGo.leastOf(saving, this.stockFloor[period] + extraFloor, Infinity, 0) === Infinity) return;
    const best = toGo.leastAt;
    const level = step > 0 ? toGo.mostOf(saving, best, best + step) : -Infinity;
    toGo.cutBack(saving, level, best + step + this.periods.batchSize + 2 * this.periods.tolerance);
  }
}
