import type { EngineModel } from '../core/model.js';
import { SHARE_BEFORE_BORDER } from '../core/tuning.js';
import { CLOSED } from '../kernel/constants.js';

/**
 * For one item and each border, by the period of its first lot from there on: what the stretch before the border pays
 * to the one after it. It is NaN where no plan has such a lot. The first border is 0, and the last is the end of the horizon.
 *
 * Any payments give a bound, since they cancel. These make each side bear a share of what the item loses at the root's
 * prices by crossing there, so that the stretches' own roots add up to that of the whole problem.
 */
export function crossingPrices(
  model: EngineModel,
  duals: Float64Array,
  item: number,
  borders: readonly number[],
): Float64Array[] {
  const { periodCount, firstDemand } = model;
  const lotPrices = Array.from({ length: periodCount }, (_, start) => pricesOfLots(model, duals, item, start));
  const toGo = new Float64Array(periodCount + 1);
  for (let start = periodCount - 1; start >= 0; start--) {
    toGo[start] = lotPrices[start].reduce((least, price, end) => Math.min(least, price + toGo[end]), Infinity);
  }
  // By period: the cheapest way to serve those before it, with lots that start before the border.
  const soFar = toGo.map((_, period) => (period <= firstDemand[item] ? 0 : Infinity));
  return borders.map((border, rank) => {
    for (let start = borders[rank - 1] ?? 0; start < border; start++) {
      lotPrices[start].forEach((price, end) => {
        soFar[end] = Math.min(soFar[end], soFar[start] + price);
      });
    }
    const totals = soFar.map((price, next) => (next < border ? Infinity : price + toGo[next]));
    const best = totals.indexOf(Math.min(...totals));
    const share = (next: number): number =>
      border === 0 ? 0 : SHARE_BEFORE_BORDER * toGo[next] - (1 - SHARE_BEFORE_BORDER) * soFar[next];
    return totals.map((total, next) => (total < Infinity ? share(next) - share(best) : NaN));
  });
}

/** By the first period that it does not serve. */
function pricesOfLots(model: EngineModel, duals: Float64Array, item: number, start: number): Float64Array {
  const { periodCount, problem, fixings } = model;
  const first = item * periodCount;
  const prices = new Float64Array(periodCount + 1).fill(Infinity);
  if (fixings[first + start] === CLOSED) return prices;
  let price = problem.setupCost[first + start];
  let delivered = problem.unitCost[first + start];
  for (const resource of model.resourcesOf[item]) {
    price += duals[resource * periodCount + start] * model.setupLoad[resource * fixings.length + first + start];
    delivered += duals[resource * periodCount + start] * model.unitLoad[resource * fixings.length + first + start];
  }
  for (let period = start; period < periodCount; period++) {
    price += delivered * problem.demand[first + period];
    delivered += problem.holdingCost[first + period];
    prices[period + 1] = price;
  }
  return prices;
}
