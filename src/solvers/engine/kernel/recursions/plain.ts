import { Bytes, Reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { PathRecursion } from './path';
import { LOT } from './pattern';

/** The recursion of Wagner and Whitin (1958), for a plain model. Here `toGo` is with a lot in the period. */
export class PlainRecursion extends PathRecursion {
  protected firstLot: i32 = 0;

  shortestPath(): f64 {
    this.chooseLotsBefore(this.model.periodCount);
    return this.chooseFirstLot() + this.prices.prepaid;
  }

  /** Fills `toGo` and `lotEnd` for the periods before `end`. */
  @inline
  protected chooseLotsBefore(end: i32): void {
    const periodCount = this.model.periodCount;
    const demand = this.model.items.demand;
    const unitPrice = this.prices.unit;
    const holdingPrice = this.prices.holding;
    const toGo = this.toGo;
    const lotEnd = this.lotEnd;
    const first = this.prices.item * periodCount;
    for (let start = end - 1; start >= 0; start--) {
      let price = this.prices.lot[start];
      if (price === Infinity) {
        toGo[start] = Infinity;
        continue;
      }
      let delivered = unitPrice[start];
      price += delivered * demand[first + start];
      let best = price + toGo[start + 1];
      let bestEnd = start + 1;
      for (let period = start + 1, horizon = periodCount; period < horizon; period++) {
        delivered += holdingPrice[period - 1];
        // Planning horizon: a lot with dearer units need never outlast the best lot of a later period.
        if (delivered >= unitPrice[period]) horizon = min(horizon, lotEnd[period]);
        price += delivered * demand[first + period];
        const total = price + toGo[period + 1];
        if (total < best) {
          best = total;
          bestEnd = period + 1;
        }
      }
      toGo[start] = best;
      lotEnd[start] = bestEnd;
    }
  }

  writePattern(pattern: Bytes, _sizes: Reals, offset: i32): void {
    this.prices.writeIdleSetups(pattern, offset);
    for (let start = this.firstLot; start < this.model.periodCount; start = this.lotEnd[start]) {
      pattern[offset + start] = LOT;
    }
  }

  planSlope(capacitySlope: Reals): f64 {
    const model = this.model;
    const loads = model.loads;
    const item = this.prices.item;
    const periodCount = model.periodCount;
    const demand = model.items.demand;
    const lotPrice = this.prices.lot;
    const rate = this.prices.shared.variableSlope;
    const resource = loads.resources[loads.resourceStart[item]];
    const first = item * periodCount;
    const places = resource * model.cellCount + first;
    const slots = resource * periodCount;
    const stocks = model.stocksOf(item);
    const setups = model.setupsOf(item);
    let slope: f64 = 0;
    let unitSlope: f64 = 0;
    for (let period = 0, nextStart = this.firstLot; period < periodCount; period++) {
      const startsLot = period === nextStart;
      // A prepaid setup adds nothing to a lot, which is the quicker test.
      if (startsLot || (lotPrice[period] === 0 && this.prices.isPrepaid(period))) {
        const slotSlope = capacitySlope[slots + period];
        slope += rate[setups + period] + slotSlope * loads.setupLoad[places + period];
        if (startsLot) {
          unitSlope = slotSlope * loads.unitLoad[places + period];
          nextStart = this.lotEnd[period];
        }
      }
      slope += unitSlope * demand[first + period];
      unitSlope += rate[stocks + period];
    }
    return slope;
  }

  priceAlternatives(_needed: f64): void {
    const toGo = this.toGo;
    const soFar = this.soFar;
    const closedMargin = this.closedMargin;
    const firstDemand = this.model.items.firstDemand[this.prices.item];
    for (let period = this.model.periodCount; period >= 0; period--) {
      soFar[period] = period <= firstDemand ? 0 : Infinity;
      closedMargin[period] = period < firstDemand ? lesser(toGo[period + 1], closedMargin[period + 1]) : Infinity;
    }
    for (let start = 0; start < this.model.periodCount; start++) {
      this.openMargin[start] = soFar[start] + toGo[start];
      if (toGo[start] < Infinity) this.extendLotsFrom(start, soFar[start]);
    }
    this.prices.toMargins(toGo[this.firstLot], this.openMargin, closedMargin);
  }

  /** Returns its price to go. */
  protected chooseFirstLot(): f64 {
    const toGo = this.toGo;
    let firstLot = this.model.items.firstDemand[this.prices.item];
    for (let start = firstLot - 1; start >= 0; start--) if (toGo[start] < toGo[firstLot]) firstLot = start;
    this.firstLot = firstLot;
    return toGo[firstLot];
  }
}
