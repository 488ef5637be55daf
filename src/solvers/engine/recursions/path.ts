import { CLOSED, type EngineModel, FREE, OPEN } from '../core/model.js';
import { backlogVariable, setupVariable, stockVariable } from '../core/variables.js';
import { IDLE_SETUP, NO_SETUP } from './pattern.js';
import type { Prices, Recursion } from './recursion.js';

/** A recursion for items with no limits, whose cheapest plan is a shortest path with a step for each lot. */
export abstract class PathRecursion implements Recursion {
  readonly openMargin: Float64Array;
  readonly closedMargin: Float64Array;

  // By period. A closed period has an infinite unit price.
  readonly unitPrice: Float64Array;
  readonly setupPrice: Float64Array;
  readonly holdingPrice: Float64Array;
  /** Infinite where there may be no backlog. */
  readonly backlogPrice: Float64Array;
  /** The cheapest way to serve the horizon from this period on, and the periods before it. */
  protected readonly toGo: Float64Array;
  protected readonly soFar: Float64Array;
  /** The first period that the best lot of this period does not cover. */
  protected readonly lotEnd: Int32Array;
  /** Scratch: the price of the best plan with a lot that reaches this period. */
  protected readonly through: Float64Array;
  protected item = 0;

  constructor(
    protected readonly model: EngineModel,
    protected readonly fixings: Uint8Array,
    protected readonly prices: Prices,
  ) {
    const length = model.periodCount + 1;
    this.openMargin = new Float64Array(length);
    this.closedMargin = new Float64Array(length);
    this.unitPrice = new Float64Array(length);
    this.setupPrice = new Float64Array(length);
    this.holdingPrice = new Float64Array(length);
    this.backlogPrice = new Float64Array(length).fill(Infinity);
    this.toGo = new Float64Array(length);
    this.soFar = new Float64Array(length);
    this.lotEnd = new Int32Array(length);
    this.through = new Float64Array(length);
  }

  abstract solve(item: number, step: number): number;
  abstract writePattern(pattern: Uint8Array, offset: number): void;
  abstract writeLots(lots: Float64Array): void;
  abstract planSlope(capacitySlope: Float64Array): number;
  abstract priceAlternatives(): void;

  /** Fills the prices by period. `solve` does that too. */
  loadPrices(item: number, step: number): void {
    const { fixings, unitPrice, setupPrice, holdingPrice, backlogPrice } = this;
    const { periodCount, unitLoad, setupLoad, problem, layout } = this.model;
    const { capacity, variable, variableSlope } = this.prices;
    const resources = this.model.resourcesOf[item];
    const first = item * periodCount;
    const stocks = stockVariable(item, 0, layout);
    const setups = setupVariable(item, 0, layout);
    this.item = item;
    for (let period = 0; period < periodCount; period++) {
      holdingPrice[period] = variable[stocks + period] + step * variableSlope[stocks + period];
      setupPrice[period] = variable[setups + period] + step * variableSlope[setups + period];
      unitPrice[period] = fixings[first + period] === CLOSED ? Infinity : problem.unitCost[first + period];
    }
    for (let rank = 0; rank < resources.length; rank++) {
      const slots = resources[rank] * periodCount;
      const places = resources[rank] * fixings.length + first;
      for (let period = 0; period < periodCount; period++) {
        setupPrice[period] += capacity[slots + period] * setupLoad[places + period];
        unitPrice[period] += capacity[slots + period] * unitLoad[places + period];
      }
    }
    for (let period = 0; period < periodCount && layout.hasBacklog; period++) {
      const backlog = backlogVariable(item, period, layout);
      const isAllowed = problem.backlogCost[first + period] < Infinity;
      backlogPrice[period] = isAllowed ? variable[backlog] + step * variableSlope[backlog] : Infinity;
    }
  }

  /** Whether it would pay to make a unit that is never used. Then a plan with a surplus may beat the shortest path. */
  surplusPays(): boolean {
    const growth = 1 / (1 - this.model.problem.decay[this.item]);
    let delivered = Infinity;
    for (let period = 0; period < this.model.periodCount; period++) {
      delivered = growth * (Math.min(delivered, this.unitPrice[period]) + this.holdingPrice[period]);
    }
    return delivered < 0;
  }

  /** Marks the setups that are paid whether or not a lot starts there: those that are open, or that a cut rewards. */
  writeIdleSetups(pattern: Uint8Array, offset: number): void {
    const { fixings, setupPrice } = this;
    const { periodCount } = this.model;
    const first = this.item * periodCount;
    for (let period = 0; period < periodCount; period++) {
      const fixing = fixings[first + period];
      pattern[offset + period] = fixing === OPEN || (fixing === FREE && setupPrice[period] < 0) ? IDLE_SETUP : NO_SETUP;
    }
  }

  /** Tries each lot from `start` as a way to reach a later period, and as a way past the setups that it spans. */
  protected extendLotsFrom(start: number, priceBefore: number): void {
    const { soFar, toGo, unitPrice, holdingPrice, through, closedMargin } = this;
    const { periodCount, problem } = this.model;
    const first = this.item * periodCount;
    const growth = 1 / (1 - problem.decay[this.item]);
    let delivered = unitPrice[start];
    let price = priceBefore + this.lotSetupPrice(start);
    let end = start;
    // A lot past two periods where a fresh setup pays is never needed: closing one of them leaves the other.
    for (let freshSetups = 0; end < periodCount; end++) {
      const demand = problem.demand[first + end];
      if (this.freshSetupPays(end, delivered, demand) && ++freshSetups === 2) break;
      price += delivered * demand;
      delivered = growth * (delivered + holdingPrice[end]);
      if (price < soFar[end + 1]) soFar[end + 1] = price;
      through[end] = price + toGo[end + 1];
    }
    let cheapest = Infinity;
    for (let period = end - 1; period > start; period--) {
      if (through[period] < cheapest) cheapest = through[period];
      if (cheapest < closedMargin[period]) closedMargin[period] = cheapest;
    }
  }

  /** Whether a period's own lot beats units at the `delivered` price, on that period's demand alone. */
  protected freshSetupPays(period: number, delivered: number, demand: number): boolean {
    const saving = (delivered - this.unitPrice[period]) * demand;
    return saving > 0 && saving >= this.lotSetupPrice(period);
  }

  /** Turns the prices of the best plans with and without a lot in each period into margins over `best`. */
  protected toMargins(best: number): void {
    const { setupPrice, openMargin, closedMargin } = this;
    for (let period = 0; period < this.model.periodCount; period++) {
      openMargin[period] = Math.min(openMargin[period] - best, Math.max(setupPrice[period], 0));
      closedMargin[period] += Math.max(-setupPrice[period], 0) - best;
    }
  }

  private lotSetupPrice(period: number): number {
    const price = this.setupPrice[period];
    return price < 0 || this.fixings[this.item * this.model.periodCount + period] === OPEN ? 0 : price;
  }
}
