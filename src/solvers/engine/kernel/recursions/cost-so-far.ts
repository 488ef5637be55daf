import { Reals } from '../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../base/kernel/vectors';
import { CostToGo, countPieces } from './cost-to-go';
import { ItemPeriods } from './item-periods';
import { LotChoice } from './lot-choice';
import { PiecewiseLinear } from './piecewise';

/** Decay over a long horizon can overflow a stock, and pieces must end. */
const LARGEST_STOCK = 1e150;

/** The mirror of `CostToGo`. Together they give the price of the best plan with each setup open, and with it closed. */
export class CostSoFar {
  pieceCount: i32 = 0;
  private readonly lotChoice: LotChoice = new LotChoice();
  private readonly soFar: PiecewiseLinear = new PiecewiseLinear();
  private readonly withoutLot: PiecewiseLinear = new PiecewiseLinear();
  private readonly either: PiecewiseLinear = new PiecewiseLinear();

  constructor(
    private readonly periods: ItemPeriods,
    private readonly toGo: CostToGo,
  ) {}

  /** Writes by how much those prices exceed `best`. `toGo` must be solved. */
  writeMargins(best: f64, openMargin: Reals, closedMargin: Reals): void {
    const periods = this.periods;
    const limits = periods.limits;
    const withoutLot = this.withoutLot;
    let usable = this.usableStock();
    this.soFar.clear(0).push(-periods.tolerance, periods.tolerance, 0, periods.prepaid - best);
    this.pieceCount = 0;
    for (let period = 0, cell = periods.first; period < periods.model.periodCount; period++, cell++) {
      const toGo = this.toGo.functions[period];
      const highest = lesser(limits.maxStock[cell], usable) + 2 * periods.tolerance;
      this.takeDemand(periods.model.items.demand[cell]);
      usable -= periods.model.items.demand[cell];
      let closing = periods.needsLot[period] ? this.either.clear(0) : withoutLot;
      openMargin[period] = Infinity;
      if (periods.lotPrice[period] < Infinity) {
        const withLot = this.afterLot(period, highest);
        openMargin[period] = withLot.leastSumWith(toGo);
        closing = periods.needsLot[period] ? withLot : this.either.setLeast(withoutLot, withLot);
      }
      closedMargin[period] = withoutLot.leastSumWith(toGo);
      if (limits.minLot[cell] === 0) {
        openMargin[period] = lesser(openMargin[period], greater(periods.prices.setup[period], 0));
        closedMargin[period] += greater(-periods.prices.setup[period], 0);
      }
      periods.addStockCost(this.soFar, closing, period, 1, 0);
      this.pieceCount = countPieces(this.pieceCount, this.soFar);
    }
  }

  /** The most stock that a plan can use up or keep. */
  private usableStock(): f64 {
    const periods = this.periods;
    const model = periods.model;
    const total = model.items.surplus[periods.prices.item] + model.demandUpTo(periods.first + model.periodCount - 1);
    return min(LARGEST_STOCK, total / periods.kept ** f64(model.periodCount));
  }

  /** Turns a function of the last closing stock into one of the next, if no lot is made. */
  private takeDemand(demand: f64): void {
    const kept = this.periods.kept;
    const withoutLot = this.withoutLot.clear(this.periods.tolerance / 8);
    withoutLot.pushMapped(this.soFar, -Infinity, kept === 1 ? Infinity : -demand, 1, demand, 0, 0);
    if (kept < 1) withoutLot.pushMapped(this.soFar, -demand, Infinity, 1 / kept, demand / kept, 0, 0);
  }

  /** The same if a lot is made. */
  private afterLot(period: i32, highest: f64): PiecewiseLinear {
    const periods = this.periods;
    const minLot = periods.limits.minLot[periods.first + period];
    const maxLot = periods.limits.maxLot[periods.first + period];
    const unitPrice = periods.prices.unit[period];
    return this.lotChoice.best(
      this.withoutLot,
      periods.lotPrice[period],
      -unitPrice,
      -maxLot,
      -minLot,
      -Infinity,
      highest,
    );
  }
}
