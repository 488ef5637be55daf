import { InputError } from '../../../base/errors.js';
import { carried } from '../core/core-problem.js';
import type { ItemPeriods } from './item-periods.js';
import { LotChoice } from './lot-choice.js';
import { PIECE, PiecewiseLinear } from './piecewise.js';

/** In one item's functions together. It keeps them under about 250 MB. */
export const MAX_PIECES = 4e6;

/** Lot limits that change from period to period can make an item as hard as a knapsack. */
export class TooManyPieces extends InputError {
  override readonly name = 'TooManyPieces';

  /** One from another thread has lost its class. */
  static is(error: unknown): boolean {
    return error instanceof Error && error.name === 'TooManyPieces';
  }

  constructor() {
    super(
      'the limits on the lots of one item are too intricate for the engine. The methods auto and mip can handle them',
    );
  }
}

/**
 * The cheapest plan of an item with limits. From the last period back, it works out the price of the rest of the horizon
 * as a piecewise-linear function of the closing stock (Chen, Hearn and Lee, 1994).
 */
export class CostToGo {
  /** By period. Each includes the cost of that period's closing stock. */
  readonly functions: readonly PiecewiseLinear[];
  /** After `trace`, by period. The stock is negative for backlog. */
  readonly lots: Float64Array;
  readonly stock: Float64Array;
  /** In all the functions. */
  pieceCount = 0;
  /** By period: the least that a unit of closing stock has cost, and the stock that the past may be unable to go under. */
  private readonly cheapestUnit: Float64Array;
  private readonly stockFloor: Float64Array;
  private readonly lotChoice = new LotChoice();
  private readonly atEnd = new PiecewiseLinear();
  private readonly either = new PiecewiseLinear();

  constructor(private readonly periods: ItemPeriods) {
    const { periodCount } = periods.model;
    this.functions = Array.from({ length: periodCount }, () => new PiecewiseLinear());
    this.lots = new Float64Array(periodCount);
    this.stock = new Float64Array(periodCount);
    this.cheapestUnit = new Float64Array(periodCount);
    this.stockFloor = new Float64Array(periodCount);
  }

  /** Returns the least price. With `forAlternatives`, the functions also hold if one more setup is opened. */
  solve(forAlternatives: boolean): number {
    const { periods, functions } = this;
    const { periodCount, demand } = periods.model.problem;
    const { minStock, maxStock } = periods.limits;
    const { tolerance, kept } = periods;
    const first = periods.item * periodCount;
    const last = first + periodCount - 1;
    const largestMinLot = this.describePast();
    let next = this.atEnd.clear(0);
    next.push(minStock[last] - tolerance, maxStock[last] + tolerance, 0, 0);
    this.pieceCount = 0;
    for (let period = periodCount - 1, cell = last; period >= 0; period--, cell--) {
      const toGo = functions[period];
      periods.addStockCost(toGo, next, period, cell < last ? kept : 1, cell < last ? -demand[cell + 1] : 0);
      this.dropDearStock(period, largestMinLot, forAlternatives ? largestMinLot : 0);
      this.pieceCount += toGo.end / PIECE;
      if (this.pieceCount > MAX_PIECES) throw new TooManyPieces();
      const leastOpening = period > 0 ? carried(minStock[cell - 1], kept) : 0;
      next = this.beforeLot(period, leastOpening - demand[cell] - 2 * tolerance);
    }
    return periods.prepaid + next.leastOf(0, -demand[first], -demand[first], tolerance / 2);
  }

  /** Follows the functions from the first period on. */
  trace(): void {
    const { periods, lots } = this;
    const { periodCount, demand } = periods.model.problem;
    const { minLot, maxLot, minStock, maxStock } = periods.limits;
    const { kept, batchSize } = periods;
    // The stock and the end of a piece may each be off by the tolerance.
    const reach = 3 * periods.tolerance;
    for (let period = 0, cell = periods.item * periodCount, stock = 0; period < periodCount; period++, cell++) {
      const toGo = this.functions[period];
      const unitPrice = periods.prices.unitPrice[period];
      const before = carried(stock, kept) - demand[cell];
      const withoutLot = periods.needsLot[period] ? Infinity : toGo.leastOf(0, before, before, reach);
      let lot = 0;
      if (periods.lotPrice[period] < Infinity) {
        const least = toGo.leastOf(unitPrice, before + minLot[cell], before + maxLot[cell], reach);
        if (periods.lotPrice[period] + least - unitPrice * before < withoutLot) {
          lot = Math.min(maxStock[cell], Math.max(minStock[cell], toGo.leastAt)) - before;
          if (batchSize > 0) lot = batchSize * Math.round(lot / batchSize);
          lot = Math.max(minLot[cell], lot > reach ? Math.min(lot, maxLot[cell]) : 0);
        }
      }
      stock = Math.max(minStock[cell], before + lot);
      lots[period] = lot;
      this.stock[period] = stock < 0 && periods.prices.backlogPrice[period] === Infinity ? 0 : stock;
    }
  }

  /** The price to go as a function of the stock that the period would close with if it had no lot. */
  private beforeLot(period: number, lowest: number): PiecewiseLinear {
    const { periods } = this;
    const toGo = this.functions[period];
    const lotPrice = periods.lotPrice[period];
    if (lotPrice === Infinity) return periods.needsLot[period] ? this.either.clear(0) : toGo;
    const cell = periods.item * periods.model.periodCount + period;
    const { minLot, maxLot } = periods.limits;
    const unitPrice = periods.prices.unitPrice[period];
    const withLot = this.lotChoice.of(toGo, lotPrice, unitPrice, minLot[cell], maxLot[cell], lowest, Infinity);
    return periods.needsLot[period] ? withLot : this.either.setLeast(toGo, withLot);
  }

  /** Fills `cheapestUnit` and `stockFloor`, and returns the largest least lot. */
  private describePast(): number {
    const { periods } = this;
    const { periodCount, demand } = periods.model.problem;
    const { minLot, minStock } = periods.limits;
    const { unitPrice, holdingPrice } = periods.prices;
    let largestMinLot = 0;
    let cheapest = Infinity;
    let floor = 0;
    for (let period = 0, cell = periods.item * periodCount; period < periodCount; period++, cell++) {
      if (unitPrice[period] < cheapest) cheapest = unitPrice[period];
      if (minLot[cell] > largestMinLot) largestMinLot = minLot[cell];
      const lotStays = periods.needsLot[period] === 1 || periods.lotPrice[period] < 0;
      floor = periods.kept * floor - demand[cell] + (lotStays ? minLot[cell] : 0);
      floor = Math.max(floor, minStock[cell], periods.leastHeld[period]);
      this.cheapestUnit[period] = cheapest;
      this.stockFloor[period] = floor;
      cheapest = (cheapest + holdingPrice[period]) / periods.kept;
    }
    return largestMinLot;
  }

  /**
   * A planning horizon. Any past can make less, in steps of at most `step`, and saves `cheapestUnit` or more on each unit.
   * So a stock is of no use if the future gains less from it than from every stock in some lower range of that width.
   */
  private dropDearStock(period: number, step: number, extraFloor: number): void {
    const toGo = this.functions[period];
    const saving = this.cheapestUnit[period];
    const { tolerance, batchSize } = this.periods;
    if (saving === Infinity) return;
    if (toGo.leastOf(saving, this.stockFloor[period] + extraFloor, Infinity, 0) === Infinity) return;
    const best = toGo.leastAt;
    const level = step > 0 ? toGo.mostOf(saving, best, best + step) : -Infinity;
    toGo.cutBack(saving, level, best + step + batchSize + 2 * tolerance);
  }
}
