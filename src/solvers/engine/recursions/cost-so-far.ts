import { sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import { type CostToGo, MAX_PIECES, TooManyPieces } from './cost-to-go.js';
import type { ItemPeriods } from './item-periods.js';
import { LotChoice } from './lot-choice.js';
import { PIECE, PiecewiseLinear } from './piecewise.js';

/** Decay over a long horizon can overflow a stock, and pieces must end. */
const LARGEST_STOCK = 1e150;

/** The mirror of `CostToGo`. Together they give the price of the best plan with each setup open, and with it closed. */
export class CostSoFar {
  pieceCount = 0;
  private readonly lotChoice = new LotChoice();
  private readonly soFar = new PiecewiseLinear();
  private readonly withoutLot = new PiecewiseLinear();
  private readonly either = new PiecewiseLinear();

  constructor(
    private readonly periods: ItemPeriods,
    private readonly toGo: CostToGo,
  ) {}

  /** Writes by how much those prices exceed `best`. `toGo` must be solved. */
  writeMargins(best: number, openMargin: Float64Array, closedMargin: Float64Array): void {
    const { periods, soFar, withoutLot } = this;
    const { periodCount, demand, surplus } = periods.model.problem;
    const { minLot, maxLot, maxStock } = periods.limits;
    const { tolerance, kept, prepaid } = periods;
    const { unitPrice, setupPrice } = periods.prices;
    let usable = surplus[periods.item] + sum(rowOf(demand, periods.item, periods.model.problem));
    usable = Math.min(LARGEST_STOCK, usable / kept ** periodCount);
    soFar.clear(0).push(-tolerance, tolerance, 0, prepaid - best);
    this.pieceCount = 0;
    for (let period = 0, cell = periods.item * periodCount; period < periodCount; period++, cell++) {
      this.takeDemand(demand[cell]);
      const toGo = this.toGo.functions[period];
      const lotPrice = periods.lotPrice[period];
      const highest = Math.min(maxStock[cell], usable) + 2 * tolerance;
      usable -= demand[cell];
      let closing = periods.needsLot[period] ? this.either.clear(0) : withoutLot;
      openMargin[period] = Infinity;
      if (lotPrice < Infinity) {
        const withLot = this.lotChoice.of(
          withoutLot,
          lotPrice,
          -unitPrice[period],
          -maxLot[cell],
          -minLot[cell],
          -Infinity,
          highest,
        );
        openMargin[period] = withLot.leastSumWith(toGo);
        closing = periods.needsLot[period] ? withLot : this.either.setLeast(withoutLot, withLot);
      }
      closedMargin[period] = withoutLot.leastSumWith(toGo);
      if (minLot[cell] === 0) {
        openMargin[period] = Math.min(openMargin[period], Math.max(setupPrice[period], 0));
        closedMargin[period] += Math.max(-setupPrice[period], 0);
      }
      periods.addStockCost(soFar, closing, period, 1, 0);
      this.pieceCount += soFar.end / PIECE;
      if (this.pieceCount > MAX_PIECES) throw new TooManyPieces();
    }
  }

  /** Turns a function of the last closing stock into one of the next, if no lot is made. */
  private takeDemand(demand: number): void {
    const { soFar, withoutLot } = this;
    const { kept, tolerance } = this.periods;
    withoutLot.clear(tolerance / 8);
    if (kept === 1) {
      withoutLot.pushMapped(soFar, -Infinity, Infinity, 1, demand, 0, 0);
      return;
    }
    withoutLot.pushMapped(soFar, -Infinity, -demand, 1, demand, 0, 0);
    withoutLot.pushMapped(soFar, -demand, Infinity, 1 / kept, demand / kept, 0, 0);
  }
}
