import { CLOSED, type EngineModel, OPEN } from '../core/model.js';
import { PathRecursion } from './path.js';
import { Flow, LATE, LOT } from './pattern.js';
import type { Prices } from './recursion.js';
import { slopeOf } from './slope.js';

/** A period with no demand needs no lot. */
const NO_SOURCE = -1;

/**
 * The recursion with several resources, decay and backlog. A lot serves a run of periods around its own, the earlier
 * ones late (Zangwill, 1969). Here `toGo` starts from no stock and no backlog.
 */
export class GeneralRecursion extends PathRecursion {
  /** By period: `toGo` if a lot starts there; and the period whose lot serves this one, if `toGo` begins here. */
  private readonly withLot: Float64Array;
  private readonly source: Int32Array;
  /** The latest lot that may still be the best source for an earlier period. */
  private reach = 0;
  private readonly pattern: Uint8Array;
  private readonly flow: Flow;

  constructor(model: EngineModel, fixings: Uint8Array, prices: Prices) {
    super(model, fixings, prices);
    this.withLot = new Float64Array(model.periodCount);
    this.source = new Int32Array(model.periodCount);
    this.pattern = new Uint8Array(model.periodCount);
    this.flow = new Flow(model.problem);
  }

  solve(item: number, step: number): number {
    const { fixings, setupPrice, withLot } = this;
    const { periodCount, decay } = this.model.problem;
    const growth = 1 / (1 - decay[item]);
    let prepaid = 0;
    this.loadPrices(item, step);
    this.reach = periodCount - 1;

    for (let period = periodCount - 1, cell = item * periodCount + period; period >= 0; period--, cell--) {
      if (fixings[cell] === CLOSED) withLot[period] = Infinity;
      else {
        const isPrepaid = fixings[cell] === OPEN || setupPrice[period] < 0;
        if (isPrepaid) prepaid += setupPrice[period];
        this.chooseLotEnd(period, isPrepaid ? 0 : setupPrice[period], growth);
      }
      this.chooseSource(period);
    }
    return this.toGo[0] + prepaid;
  }

  private chooseLotEnd(start: number, setupPrice: number, growth: number): void {
    const { unitPrice, holdingPrice, toGo, lotEnd } = this;
    const { periodCount, demand } = this.model.problem;
    const first = this.item * periodCount;
    let delivered = unitPrice[start];
    let price = setupPrice + delivered * demand[first + start];
    let best = price + toGo[start + 1];
    let bestEnd = start + 1;
    for (let period = start + 1, horizon = periodCount; period < horizon; period++) {
      delivered = growth * (delivered + holdingPrice[period - 1]);
      if (delivered >= unitPrice[period] && lotEnd[period] < horizon) horizon = lotEnd[period];
      price += delivered * demand[first + period];
      if (price + toGo[period + 1] < best) {
        best = price + toGo[period + 1];
        bestEnd = period + 1;
      }
    }
    this.withLot[start] = best;
    lotEnd[start] = bestEnd;
  }

  /** A later lot that is no cheaper so far, and no cheaper for each further unit, is out of reach for good. */
  private chooseSource(period: number): void {
    const { unitPrice, backlogPrice, withLot, toGo } = this;
    const { periodCount, demand } = this.model.problem;
    const first = this.item * periodCount;
    const last = backlogPrice[period] < Infinity ? this.reach : period;
    let best = withLot[period];
    let bestUnitPrice = unitPrice[period];
    let source = period;
    let reach = period;
    for (let lot = period + 1, owed = 0, lateCost = 0, latePerUnit = 0; lot <= last; lot++) {
      owed += demand[first + lot - 1];
      lateCost += owed * backlogPrice[lot - 1];
      latePerUnit += backlogPrice[lot - 1];
      const price = withLot[lot] + lateCost + owed * unitPrice[lot];
      if (price < best) {
        best = price;
        bestUnitPrice = unitPrice[lot] + latePerUnit;
        source = lot;
        reach = lot;
      } else if (unitPrice[lot] + latePerUnit < bestUnitPrice) reach = lot;
    }
    const needsNoLot = demand[first + period] === 0 && toGo[period + 1] <= best;
    toGo[period] = needsNoLot ? toGo[period + 1] : best;
    this.source[period] = needsNoLot ? NO_SOURCE : source;
    this.reach = reach;
  }

  writePattern(pattern: Uint8Array, offset: number): void {
    this.writeIdleSetups(pattern, offset);
    for (let period = 0; period < this.model.periodCount; ) {
      const source = this.source[period];
      if (source === NO_SOURCE) period++;
      else {
        for (; period < source; period++) pattern[offset + period] += LATE;
        pattern[offset + source] = LOT;
        period = this.lotEnd[source];
      }
    }
  }

  writeLots(lots: Float64Array): void {
    lots.set(this.planLots(), this.item * this.model.periodCount);
  }

  planSlope(capacitySlope: Float64Array): number {
    this.planLots();
    return slopeOf(this.model, this.item, this.pattern, this.flow, this.prices.variableSlope, capacitySlope);
  }

  priceAlternatives(): void {
    const { soFar, toGo, withLot, openMargin, closedMargin } = this;
    const { periodCount, demand } = this.model.problem;
    soFar.fill(Infinity)[0] = 0;
    closedMargin.fill(Infinity);
    for (let period = 0; period < periodCount; period++) {
      if (demand[this.item * periodCount + period] === 0) {
        soFar[period + 1] = Math.min(soFar[period + 1], soFar[period]);
        closedMargin[period] = Math.min(closedMargin[period], soFar[period] + toGo[period + 1]);
      }
      openMargin[period] = Infinity;
      if (withLot[period] === Infinity) continue;
      const priceBefore = this.extendBacklogTo(period);
      openMargin[period] = priceBefore + withLot[period];
      this.extendLotsFrom(period, priceBefore);
    }
    this.toMargins(toGo[0]);
  }

  /** The mirror of `extendLotsFrom`. Returns the cheapest way to serve the periods before a lot, with its help. */
  private extendBacklogTo(lot: number): number {
    const { soFar, through, closedMargin, backlogPrice } = this;
    const { periodCount, demand } = this.model.problem;
    const first = this.item * periodCount;
    let delivered = this.unitPrice[lot];
    let start = lot;
    for (let freshSetups = 0, price = 0; start > 0 && backlogPrice[start - 1] < Infinity; start--) {
      const period = start - 1;
      delivered += backlogPrice[period];
      if (this.freshSetupPays(period, delivered, demand[first + period]) && ++freshSetups === 2) break;
      price += delivered * demand[first + period];
      through[period] = soFar[period] + price;
    }
    let cheapest = Infinity;
    for (let period = start; period < lot; period++) {
      cheapest = Math.min(cheapest, through[period]);
      closedMargin[period] = Math.min(closedMargin[period], cheapest + this.withLot[lot]);
    }
    return Math.min(cheapest, soFar[lot]);
  }

  private planLots(): Float64Array {
    this.writePattern(this.pattern, 0);
    this.flow.follow(this.item, this.pattern, 0);
    return this.flow.lots;
  }
}
