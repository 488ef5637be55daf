import type { EngineModel } from '../core/model.js';
import { CLOSED } from '../kernel/constants.js';

/**
 * What the rest of the horizon costs an item at given capacity prices, by all that it has made so far.
 * The holding cost to the end is folded into each unit's cost, so stock itself costs nothing.
 */
export class PricesToGo {
  /** By cell: the demand up to it, what a unit costs, and that with the price of its time. */
  readonly due: Float64Array;
  readonly unitCost: Float64Array;
  private readonly unitPrice: Float64Array;
  /** By cell: all that is made up to it, if the best lot starts there. */
  readonly bestTotal: Float64Array;
  /** By cell of a lot, and the first period that is not yet met: the price to go, less the lot's price for what has been made. */
  private readonly withLot: Float64Array;
  private readonly periodCount: number;

  constructor(model: EngineModel, duals: Float64Array) {
    const { itemCount, periodCount, problem, fixings, unitLoad, setupLoad } = model;
    this.periodCount = periodCount;
    [this.due, this.unitCost, this.unitPrice, this.bestTotal] = [0, 1, 2, 3].map(
      () => new Float64Array(fixings.length),
    );
    this.withLot = new Float64Array(fixings.length * periodCount).fill(Infinity);
    for (let item = 0, first = 0; item < itemCount; item++, first += periodCount) {
      for (let cell = first, total = 0; cell < first + periodCount; cell++)
        this.due[cell] = total += problem.demand[cell];
      for (let period = periodCount - 1, cell = first + period, toEnd = 0; period >= 0; period--, cell--) {
        toEnd += problem.holdingCost[cell];
        this.unitCost[cell] = problem.unitCost[cell] + toEnd;
        this.unitPrice[cell] = this.unitCost[cell] + duals[period] * unitLoad[cell];
        const setupPrice = problem.setupCost[cell] + duals[period] * setupLoad[cell];
        for (let last = periodCount - 1, least = Infinity; last >= period && fixings[cell] !== CLOSED; last--) {
          const made = this.due[first + last];
          const price =
            this.unitPrice[cell] * made + this.from(item, period + 1, made, this.firstUnmet(item, last, made));
          if (price < least) [least, this.bestTotal[cell]] = [price, made];
          this.withLot[cell * periodCount + last] = setupPrice + least;
        }
      }
    }
  }

  /** It is known to be no earlier than `period`. */
  firstUnmet(item: number, period: number, made: number): number {
    const { due, periodCount } = this;
    let unmet = period;
    while (unmet < periodCount && due[item * periodCount + unmet] <= made * (1 + 1e-12)) unmet++;
    return unmet;
  }

  /** From a period on. Infinite if the first unmet demand lies before it. */
  from(item: number, period: number, made: number, unmet: number): number {
    const { periodCount, withLot, unitPrice } = this;
    let least = unmet < periodCount ? Infinity : 0;
    for (
      let cell = item * periodCount + period, end = item * periodCount + unmet;
      cell <= end && unmet < periodCount;
      cell++
    ) {
      const price = withLot[cell * periodCount + unmet] - unitPrice[cell] * made;
      if (price < least) least = price;
    }
    return least;
  }
}
