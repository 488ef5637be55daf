import { batchesAbove, type Limits } from '../core/limits.js';
import { CLOSED, type EngineModel, FREE, OPEN } from '../core/model.js';
import type { PathRecursion } from './path.js';
import type { PiecewiseLinear } from './piecewise.js';

/** The prices of one item, by period. A closed period has an infinite unit price. */
export type ItemPrices = Pick<PathRecursion, 'unitPrice' | 'setupPrice' | 'holdingPrice' | 'backlogPrice'>;

/** One item as the recursion over stock sees it: in each period, what a lot may be, and what the closing stock costs. */
export class ItemPeriods {
  item = 0;
  tolerance = NaN;
  kept = NaN;
  batchSize = NaN;
  /** The price of the setups that are paid whether or not a lot is made. */
  prepaid = NaN;
  /** By period: what a lot adds to that; infinite where there can be none. */
  readonly lotPrice: Float64Array;
  /** By period: 1 if a lot must be made. */
  readonly needsLot: Uint8Array;
  /** By period: the least stock, not under 0, that whole batches can leave. */
  readonly leastHeld: Float64Array;

  constructor(
    readonly model: EngineModel,
    private readonly fixings: Uint8Array,
    readonly limits: Limits,
    readonly prices: ItemPrices,
  ) {
    this.lotPrice = new Float64Array(model.periodCount);
    this.needsLot = new Uint8Array(model.periodCount);
    this.leastHeld = new Float64Array(model.periodCount);
  }

  /** Takes up an item whose prices are ready. */
  load(item: number): void {
    const { periodCount, demand, decay, batchSize } = this.model.problem;
    const { minLot, maxLot } = this.limits;
    const { setupPrice } = this.prices;
    const size = batchSize[item];
    const hasRemainders = size > 0 && this.model.layout.hasBacklog;
    this.item = item;
    this.tolerance = this.limits.tolerance[item];
    this.kept = 1 - decay[item];
    this.batchSize = size;
    let prepaid = 0;
    for (let period = 0, cell = item * periodCount, due = 0; period < periodCount; period++, cell++) {
      const isPrepaid = this.isPrepaid(period);
      const fits = this.fixings[cell] !== CLOSED && maxLot[cell] > 0 && maxLot[cell] >= minLot[cell] - this.tolerance;
      if (isPrepaid) prepaid += setupPrice[period];
      this.lotPrice[period] = !fits ? Infinity : isPrepaid ? 0 : setupPrice[period];
      this.needsLot[period] = this.fixings[cell] === OPEN && minLot[cell] > 0 ? 1 : 0;
      due += demand[cell];
      this.leastHeld[period] = hasRemainders ? Math.max(0, batchesAbove(due, size) - due) : 0;
    }
    this.prepaid = prepaid;
  }

  /** Whether a setup is made even with no lot: it is open or rewarded, and no least lot comes with it. */
  private isPrepaid(period: number): boolean {
    const cell = this.item * this.model.periodCount + period;
    const fixing = this.fixings[cell];
    return (
      (fixing === OPEN || (fixing === FREE && this.prices.setupPrice[period] < 0)) && this.limits.minLot[cell] === 0
    );
  }

  /**
   * Makes `target` a function of the period's closing stock `s`, within its limits: the cost of `s`, plus `source` at
   * `s + shift`. Stock that is not backlog is first multiplied by `kept`.
   */
  addStockCost(target: PiecewiseLinear, source: PiecewiseLinear, period: number, kept: number, shift: number): void {
    const { tolerance } = this;
    const cell = this.item * this.model.periodCount + period;
    const lowest = this.limits.minStock[cell] - tolerance;
    const highest = this.limits.maxStock[cell] + tolerance;
    const holdingPrice = this.prices.holdingPrice[period];
    const backlogPrice = this.prices.backlogPrice[period];
    target.clear(tolerance / 8);
    if (backlogPrice === Infinity) {
      target.pushMapped(source, lowest, highest, kept, shift, holdingPrice, 0);
      return;
    }
    const held = this.leastHeld[period];
    const owed = held > tolerance ? this.batchSize - held : 0;
    target.pushMapped(source, lowest, Math.min(highest, -owed), 1, shift, -backlogPrice, 0);
    if (owed > 0) {
      // A straight line between the nearest whole batches keeps every corner of the function at whole batches.
      const slope = (holdingPrice * held - backlogPrice * owed) / this.batchSize;
      target.pushMapped(
        source,
        Math.max(lowest, -owed),
        Math.min(highest, held),
        1,
        shift,
        slope,
        (holdingPrice - slope) * held,
      );
    }
    target.pushMapped(source, Math.max(lowest, owed > 0 ? held : 0), highest, kept, shift, holdingPrice, 0);
  }
}
