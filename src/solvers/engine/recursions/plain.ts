import { CLOSED, type EngineModel, FREE, OPEN } from '../core/model.js';
import { setupVariable, stockVariable } from '../core/variables.js';
import { PathRecursion } from './path.js';
import { LOT } from './pattern.js';

/** The recursion of Wagner and Whitin (1958), for a plain model. Here `toGo` is with a lot in the period. */
export class PlainRecursion extends PathRecursion {
  private firstLot = 0;

  solve(item: number, step: number): number {
    const { fixings, unitPrice, setupPrice, holdingPrice, toGo, lotEnd } = this;
    const { periodCount, unitLoad, setupLoad, problem, layout } = this.model;
    const { demand, unitCost } = problem;
    const { capacity, variable, variableSlope } = this.prices;
    const first = item * periodCount;
    const stocks = stockVariable(item, 0, layout);
    const setups = setupVariable(item, 0, layout);
    const resource = this.resourceOf(item);
    const slots = resource * periodCount;
    const places = resource * fixings.length + first;
    let prepaid = 0;

    for (let start = periodCount - 1; start >= 0; start--) {
      const cell = first + start;
      const stock = stocks + start;
      holdingPrice[start] = variable[stock] + step * variableSlope[stock];
      const fixing = fixings[cell];
      if (fixing === CLOSED) {
        unitPrice[start] = Infinity;
        toGo[start] = Infinity;
        continue;
      }
      const setup = setups + start;
      let lotPrice =
        variable[setup] + step * variableSlope[setup] + capacity[slots + start] * setupLoad[places + start];
      setupPrice[start] = lotPrice;
      if (fixing === OPEN || lotPrice < 0) {
        prepaid += lotPrice;
        lotPrice = 0;
      }
      let delivered = unitCost[cell] + capacity[slots + start] * unitLoad[places + start];
      unitPrice[start] = delivered;
      lotPrice += delivered * demand[cell];
      let best = lotPrice + toGo[start + 1];
      let bestEnd = start + 1;
      for (let period = start + 1, horizon = periodCount; period < horizon; period++) {
        delivered += holdingPrice[period - 1];
        // Planning horizon: a lot with dearer units need never outlast the best lot of a later period.
        if (delivered >= unitPrice[period] && lotEnd[period] < horizon) horizon = lotEnd[period];
        lotPrice += delivered * demand[first + period];
        const total = lotPrice + toGo[period + 1];
        if (total < best) {
          best = total;
          bestEnd = period + 1;
        }
      }
      toGo[start] = best;
      lotEnd[start] = bestEnd;
    }
    let firstLot = this.model.firstDemand[item];
    for (let start = firstLot - 1; start >= 0; start--) if (toGo[start] < toGo[firstLot]) firstLot = start;
    this.item = item;
    this.firstLot = firstLot;
    return toGo[firstLot] + prepaid;
  }

  writePattern(pattern: Uint8Array, offset: number): void {
    const { lotEnd } = this;
    const { periodCount } = this.model;
    this.writeIdleSetups(pattern, offset);
    for (let start = this.firstLot; start < periodCount; start = lotEnd[start]) pattern[offset + start] = LOT;
  }

  writeLots(lots: Float64Array): void {
    writeLots(this.model, this.item, this.firstLot, this.lotEnd, lots);
  }

  planSlope(capacitySlope: Float64Array): number {
    const { item, fixings, setupPrice, lotEnd } = this;
    const { periodCount, unitLoad, setupLoad, problem, layout } = this.model;
    const { variableSlope } = this.prices;
    const first = item * periodCount;
    const resource = this.resourceOf(item);
    const slots = resource * periodCount;
    const places = resource * fixings.length + first;
    let slope = 0;
    let unitSlope = 0;
    for (let period = 0, nextStart = this.firstLot; period < periodCount; period++) {
      const cell = first + period;
      const startsLot = period === nextStart;
      if (startsLot) {
        unitSlope = capacitySlope[slots + period] * unitLoad[places + period];
        nextStart = lotEnd[period];
      }
      if (startsLot || fixings[cell] === OPEN || (fixings[cell] === FREE && setupPrice[period] < 0)) {
        slope +=
          variableSlope[setupVariable(item, period, layout)] +
          capacitySlope[slots + period] * setupLoad[places + period];
      }
      slope += unitSlope * problem.demand[cell];
      unitSlope += variableSlope[stockVariable(item, period, layout)];
    }
    return slope;
  }

  priceAlternatives(): void {
    const { soFar, toGo, openMargin, closedMargin } = this;
    const { periodCount } = this.model;
    const firstDemand = this.model.firstDemand[this.item];
    for (let period = periodCount; period >= 0; period--) {
      soFar[period] = period <= firstDemand ? 0 : Infinity;
      closedMargin[period] = period < firstDemand ? Math.min(toGo[period + 1], closedMargin[period + 1]) : Infinity;
    }
    for (let start = 0; start < periodCount; start++) {
      openMargin[start] = soFar[start] + toGo[start];
      if (toGo[start] < Infinity) this.extendLotsFrom(start, soFar[start]);
    }
    this.toMargins(toGo[this.firstLot]);
  }

  private resourceOf(item: number): number {
    const resources = this.model.resourcesOf[item];
    return resources.length > 0 ? resources[0] : 0;
  }
}

/** Follows a chain of lots, each of which covers the demand until the next. */
export function writeLots(
  { periodCount, problem }: EngineModel,
  item: number,
  firstLot: number,
  lotEnd: Int32Array,
  lots: Float64Array,
): void {
  const first = item * periodCount;
  for (let period = 0; period < periodCount; period++) lots[first + period] = 0;
  for (let start = firstLot; start < periodCount; start = lotEnd[start]) {
    for (let period = start; period < lotEnd[start]; period++) lots[first + start] += problem.demand[first + period];
  }
}
