import { CLOSED, FREE, type Model, OPEN } from './model.js';

// A plan's pattern has one of these for each period.
export const NO_SETUP = 0;
const IDLE_SETUP = 1;
export const LOT = 2;

/** What the recursion charges. Each variable costs `variable + step * variableSlope`. */
export interface Prices {
  /** By period, for a load of 1. */
  readonly capacity: Float64Array;
  readonly variable: Float64Array;
  readonly variableSlope: Float64Array;
}

/**
 * The recursion of Wagner and Whitin (1958): one item's cheapest plan when capacity has a price and no limit.
 * The other methods refer to the latest call of `solve`.
 */
export class Recursion {
  /** By period, after `priceAlternatives`: how much dearer the item is with that setup open, and closed. */
  readonly openMargin: Float64Array;
  readonly closedMargin: Float64Array;

  // By period. A closed period has an infinite unit price and cost to go.
  private readonly unitPrice: Float64Array;
  private readonly setupPrice: Float64Array;
  private readonly holdingPrice: Float64Array;
  /** The cheapest way to serve the rest of the horizon with a lot in this period, and where its next lot starts. */
  private readonly toGo: Float64Array;
  private readonly nextLot: Int32Array;
  /** The cheapest way to serve the periods before this one. */
  private readonly soFar: Float64Array;
  private readonly throughLot: Float64Array;
  private item = 0;
  private firstLot = 0;

  constructor(
    private readonly model: Model,
    private readonly fixings: Uint8Array,
    private readonly prices: Prices,
  ) {
    const length = model.periodCount + 1;
    this.openMargin = new Float64Array(length);
    this.closedMargin = new Float64Array(length);
    this.unitPrice = new Float64Array(length);
    this.setupPrice = new Float64Array(length);
    this.holdingPrice = new Float64Array(length);
    this.toGo = new Float64Array(length);
    this.nextLot = new Int32Array(length);
    this.soFar = new Float64Array(length);
    this.throughLot = new Float64Array(length);
  }

  /** The price of the item's cheapest plan; infinite if the fixings leave it none. */
  solve(item: number, step: number): number {
    const { fixings, unitPrice, setupPrice, holdingPrice, toGo, nextLot } = this;
    const { periodCount, unitLoad, setupLoad, problem } = this.model;
    const { demand, unitCost } = problem;
    const { capacity, variable, variableSlope } = this.prices;
    const first = item * periodCount;
    // Setups that are open, or that a cut rewards, are paid whether or not a lot starts there.
    let prepaid = 0;

    for (let start = periodCount - 1; start >= 0; start--) {
      const cell = first + start;
      const stock = first + cell;
      holdingPrice[start] = variable[stock] + step * variableSlope[stock];
      const fixing = fixings[cell];
      if (fixing === CLOSED) {
        unitPrice[start] = Infinity;
        toGo[start] = Infinity;
        continue;
      }
      const setup = stock + periodCount;
      let lotPrice = variable[setup] + step * variableSlope[setup] + capacity[start] * setupLoad[cell];
      setupPrice[start] = lotPrice;
      if (fixing === OPEN || lotPrice < 0) {
        prepaid += lotPrice;
        lotPrice = 0;
      }
      let delivered = unitCost[cell] + capacity[start] * unitLoad[cell];
      unitPrice[start] = delivered;
      lotPrice += delivered * demand[cell];
      let best = lotPrice + toGo[start + 1];
      let bestEnd = start + 1;
      for (let period = start + 1, horizon = periodCount; period < horizon; period++) {
        delivered += holdingPrice[period - 1];
        // Planning horizon: a lot with dearer units need never outlast the best lot of a later period.
        if (delivered >= unitPrice[period] && nextLot[period] < horizon) horizon = nextLot[period];
        lotPrice += delivered * demand[first + period];
        const total = lotPrice + toGo[period + 1];
        if (total < best) {
          best = total;
          bestEnd = period + 1;
        }
      }
      toGo[start] = best;
      nextLot[start] = bestEnd;
    }
    let firstLot = this.model.firstDemand[item];
    for (let start = firstLot - 1; start >= 0; start--) if (toGo[start] < toGo[firstLot]) firstLot = start;
    this.item = item;
    this.firstLot = firstLot;
    return toGo[firstLot] + prepaid;
  }

  writePattern(pattern: Uint8Array, offset: number): void {
    const { fixings, setupPrice, nextLot } = this;
    const { periodCount } = this.model;
    const first = this.item * periodCount;
    for (let period = 0; period < periodCount; period++) {
      const fixing = fixings[first + period];
      pattern[offset + period] = fixing === OPEN || (fixing === FREE && setupPrice[period] < 0) ? IDLE_SETUP : NO_SETUP;
    }
    for (let start = this.firstLot; start < periodCount; start = nextLot[start]) pattern[offset + start] = LOT;
  }

  /** Writes the plan's lots into the item's cells. */
  writeLots(lots: Float64Array): void {
    writeLots(this.model, this.item, this.firstLot, this.nextLot, lots);
  }

  /** How fast the plan's price grows with the step, if the capacity prices grow at these rates. */
  planSlope(capacitySlope: Float64Array): number {
    const { fixings, setupPrice, nextLot } = this;
    const { periodCount, unitLoad, setupLoad, problem } = this.model;
    const { variableSlope } = this.prices;
    const first = this.item * periodCount;
    let slope = 0;
    let unitSlope = 0;
    for (let period = 0, nextStart = this.firstLot; period < periodCount; period++) {
      const cell = first + period;
      const startsLot = period === nextStart;
      if (startsLot) {
        unitSlope = capacitySlope[period] * unitLoad[cell];
        nextStart = nextLot[period];
      }
      if (startsLot || fixings[cell] === OPEN || (fixings[cell] === FREE && setupPrice[period] < 0)) {
        slope += variableSlope[first + cell + periodCount] + capacitySlope[period] * setupLoad[cell];
      }
      slope += unitSlope * problem.demand[cell];
      unitSlope += variableSlope[first + cell];
    }
    return slope;
  }

  /** Fills `openMargin` and `closedMargin` for the free setups, by a forward pass. */
  priceAlternatives(): void {
    const { soFar, toGo, setupPrice, openMargin, closedMargin } = this;
    const { periodCount } = this.model;
    const firstDemand = this.model.firstDemand[this.item];
    for (let period = periodCount; period >= 0; period--) {
      soFar[period] = period <= firstDemand ? 0 : Infinity;
      closedMargin[period] = period < firstDemand ? Math.min(toGo[period + 1], closedMargin[period + 1]) : Infinity;
    }
    for (let start = 0; start < periodCount; start++) if (toGo[start] < Infinity) this.extendLotsFrom(start);

    const best = toGo[this.firstLot];
    for (let period = 0; period < periodCount; period++) {
      const price = setupPrice[period];
      openMargin[period] = Math.min(soFar[period] + toGo[period] - best, Math.max(price, 0));
      closedMargin[period] += Math.max(-price, 0) - best;
    }
  }

  /** Tries each lot from `start` as a way to reach a later period, and as a way past the setups that it spans. */
  private extendLotsFrom(start: number): void {
    const { soFar, toGo, unitPrice, holdingPrice, throughLot, closedMargin } = this;
    const { periodCount, problem } = this.model;
    const first = this.item * periodCount;
    let delivered = unitPrice[start];
    let price = soFar[start] + this.lotSetupPrice(start);
    let end = start;
    // A lot past two periods where a fresh setup pays is never needed: closing one of them leaves the other.
    for (let freshSetups = 0; end < periodCount; end++) {
      const demand = problem.demand[first + end];
      const saving = (delivered - unitPrice[end]) * demand;
      if (saving > 0 && saving >= this.lotSetupPrice(end) && ++freshSetups === 2) break;
      price += delivered * demand;
      delivered += holdingPrice[end];
      if (price < soFar[end + 1]) soFar[end + 1] = price;
      throughLot[end] = price + toGo[end + 1];
    }
    let cheapest = Infinity;
    for (let period = end - 1; period > start; period--) {
      if (throughLot[period] < cheapest) cheapest = throughLot[period];
      if (cheapest < closedMargin[period]) closedMargin[period] = cheapest;
    }
  }

  private lotSetupPrice(period: number): number {
    const price = this.setupPrice[period];
    return price < 0 || this.fixings[this.item * this.model.periodCount + period] === OPEN ? 0 : price;
  }
}

/** Follows a chain of lots, each of which covers the demand until the next. */
export function writeLots(
  { periodCount, problem }: Model,
  item: number,
  firstLot: number,
  nextLot: Int32Array,
  lots: Float64Array,
): void {
  const first = item * periodCount;
  for (let period = 0; period < periodCount; period++) lots[first + period] = 0;
  for (let start = firstLot; start < periodCount; start = nextLot[start]) {
    for (let period = start; period < nextLot[start]; period++) lots[first + start] += problem.demand[first + period];
  }
}
