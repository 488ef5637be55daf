import type { Limits } from '../core/limits.js';
import { CLOSED, type EngineModel, OPEN } from '../core/model.js';
import type { ItemPrices } from './item-periods.js';

/** No arc. */
const NONE = -1;

/**
 * The cheapest plan of an item with limits on its stock and none on its lots, for a plain model (Love, 1973).
 *
 * An *arc* runs from a lot to the next. Along it the *level*, which is all that has been made, stays the same. The price
 * is linear in that level, so the best one is the lowest or the highest that the limits allow. An arc may follow
 * another only if its level is no lower.
 */
export class LevelRecursion {
  /** After `trace`, by period. */
  readonly lots: Float64Array;
  readonly stock: Float64Array;
  /** The arcs of the latest `solve`. */
  arcCount = 0;

  /** By period: the demand up to it, and the lowest and highest level. */
  private readonly due: Float64Array;
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  /** By period: 1 if an earlier lot has cheaper units, so that it may have made more than was due. */
  private readonly mayBeAhead: Uint8Array;
  /** By period: what a lot adds to the prepaid price, where its arcs begin and end, and the cheapest of them. */
  private readonly lotPrice: Float64Array;
  private readonly firstArc: Int32Array;
  private readonly endArc: Int32Array;
  private readonly bestArc: Int32Array;
  /** By arc: the period of the next lot, the level, the price to go if the whole level were made now, and the next arc. */
  private readonly arcEnd: Int32Array;
  private readonly level: Float64Array;
  private readonly toGo: Float64Array;
  private readonly nextArc: Int32Array;
  private tolerance = NaN;
  private startPeriod = 0;
  private startArc = NONE;

  constructor(
    private readonly model: EngineModel,
    private readonly fixings: Uint8Array,
    private readonly limits: Limits,
    private readonly prices: ItemPrices,
  ) {
    const { periodCount } = model;
    const byPeriod = (): Float64Array => new Float64Array(periodCount);
    [this.lots, this.stock, this.due] = [byPeriod(), byPeriod(), byPeriod()];
    [this.lowest, this.highest, this.lotPrice] = [byPeriod(), byPeriod(), byPeriod()];
    this.mayBeAhead = new Uint8Array(periodCount);
    this.firstArc = new Int32Array(periodCount);
    this.endArc = new Int32Array(periodCount);
    this.bestArc = new Int32Array(periodCount);
    const mostArcs = (periodCount * (periodCount + 1)) / 2;
    this.arcEnd = new Int32Array(mostArcs);
    this.level = new Float64Array(mostArcs);
    this.toGo = new Float64Array(mostArcs);
    this.nextArc = new Int32Array(mostArcs);
  }

  /** The item's prices must be ready. */
  solve(item: number): number {
    const { lowest, highest, due, lotPrice } = this;
    const { holdingPrice } = this.prices;
    const { periodCount } = this.model;
    const prepaid = this.load(item);
    const { tolerance } = this;
    this.arcCount = 0;
    for (let start = periodCount - 1; start >= 0; start--) this.addArcsFrom(start);

    let best = Infinity;
    let held = 0;
    for (let period = 0; period < periodCount; period++) {
      const arc = this.cheapestArc(period, 0);
      if (arc !== NONE && held + lotPrice[period] + this.toGo[arc] < best) {
        best = held + lotPrice[period] + this.toGo[arc];
        this.startPeriod = period;
        this.startArc = arc;
      }
      if (lowest[period] > tolerance || highest[period] < -tolerance) return prepaid + best;
      held -= holdingPrice[period] * due[period];
    }
    if (held <= best) this.startArc = NONE;
    return prepaid + Math.min(best, held);
  }

  trace(): void {
    const { lots, stock, due, level, arcEnd, tolerance } = this;
    for (let period = 0, arc = this.startArc, start = this.startPeriod, made = 0; period < lots.length; period++) {
      lots[period] = 0;
      if (period === start && arc !== NONE) {
        if (level[arc] - made > tolerance) {
          lots[period] = level[arc] - made;
          made = level[arc];
        }
        start = arcEnd[arc];
        arc = this.nextArc[arc];
      }
      stock[period] = Math.max(0, made - due[period]);
    }
  }

  /** Returns the price of the setups that are paid whether or not a lot is made. */
  private load(item: number): number {
    const { fixings, due, lowest, highest, lotPrice, mayBeAhead } = this;
    const { periodCount, demand } = this.model.problem;
    const { minStock, maxStock } = this.limits;
    const { setupPrice, unitPrice, holdingPrice } = this.prices;
    const first = item * periodCount;
    let prepaid = 0;
    this.tolerance = this.limits.tolerance[item];
    for (let period = 0, total = 0, low = 0, cheapest = Infinity; period < periodCount; period++) {
      const cell = first + period;
      total += demand[cell];
      if (total + minStock[cell] > low) low = total + minStock[cell];
      due[period] = total;
      lowest[period] = low;
      const price = fixings[cell] === CLOSED ? Infinity : setupPrice[period];
      const isPrepaid = fixings[cell] === OPEN || price < 0;
      if (isPrepaid) prepaid += price;
      lotPrice[period] = isPrepaid ? 0 : price;
      mayBeAhead[period] = cheapest < unitPrice[period] ? 1 : 0;
      cheapest = (mayBeAhead[period] ? cheapest : unitPrice[period]) + holdingPrice[period];
    }
    for (let period = periodCount - 1, high = Infinity; period >= 0; period--) {
      if (due[period] + maxStock[first + period] < high) high = due[period] + maxStock[first + period];
      highest[period] = high;
    }
    return prepaid;
  }

  private addArcsFrom(start: number): void {
    const { lowest, due, lotPrice, arcEnd, level, toGo, nextArc } = this;
    const { unitPrice, holdingPrice } = this.prices;
    const { periodCount } = this.model;
    const high = this.highest[start];
    const reach = lotPrice[start] < Infinity ? high + this.tolerance : -Infinity;
    const highestBefore = this.mayBeAhead[start] ? this.highest[start - 1] : 0;
    let { arcCount } = this;
    let delivered = unitPrice[start];
    let dueCredit = 0;
    let best = NONE;
    let bestPrice = Infinity;
    this.firstArc[start] = arcCount;
    for (let end = start + 1; end <= periodCount && lowest[end - 1] <= reach; end++) {
      const low = lowest[end - 1];
      const isLast = end === periodCount;
      delivered += holdingPrice[end - 1];
      dueCredit += holdingPrice[end - 1] * due[end - 1];
      if (!isLast && lotPrice[end] === Infinity) continue;

      const slope = isLast ? delivered : delivered - unitPrice[end];
      const own = slope >= 0 ? low : high;
      const next = isLast ? NONE : this.cheapestArc(end, own);
      if (!isLast && next === NONE) continue;
      const price = slope * own - dueCredit + (isLast ? 0 : lotPrice[end] + toGo[next]);
      arcEnd[arcCount] = end;
      level[arcCount] = own;
      toGo[arcCount] = price;
      nextArc[arcCount] = next;
      if (price < bestPrice) {
        bestPrice = price;
        best = arcCount;
      }
      arcCount++;
      // Where a fresh lot pays on that period's demand alone, no arc need pass it.
      if (isLast || (slope > 0 && slope * (lowest[end] - Math.max(low, highestBefore)) > lotPrice[end])) break;
    }
    this.endArc[start] = arcCount;
    this.bestArc[start] = best;
    this.arcCount = arcCount;
  }

  /** Among a period's arcs whose level is at least this. */
  private cheapestArc(period: number, least: number): number {
    const { level, toGo } = this;
    const floor = least - this.tolerance;
    let best = this.bestArc[period];
    if (best === NONE || level[best] >= floor) return best;
    best = NONE;
    for (let arc = this.firstArc[period]; arc < this.endArc[period]; arc++) {
      if (level[arc] >= floor && (best === NONE || toGo[arc] < toGo[best])) best = arc;
    }
    return best;
  }
}
