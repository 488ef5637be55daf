import type { Borders } from '../core/borders.js';
import { noLinks } from '../core/links.js';
import { EngineModel } from '../core/model.js';
import { vectorLayout } from '../core/variables.js';
import { crossingPrices } from './crossings.js';

const KEPT_TABLES = [
  'demand',
  'setupCost',
  'holdingCost',
  'unitCost',
  'backlogCost',
  'minLot',
  'minStock',
  'maxStock',
  'softStock',
  'softPrice',
  'overtimeCost',
] as const;

/** A stretch of periods as a problem of its own, and the prices to start it from. */
export interface Stretch {
  readonly model: EngineModel;
  readonly duals: Float64Array;
}

/** Divides the horizon of a plain model with no rules. Every plan's cost is the sum of its costs in the stretches. */
export function stretchesOf(model: EngineModel, duals: Float64Array, count: number): Stretch[] {
  const { itemCount, periodCount, problem } = model;
  const realPeriods = periodCount / problem.laneCount;
  const borders = Array.from(
    { length: count + 1 },
    (_, rank) => problem.laneCount * Math.round((rank * realPeriods) / count),
  );
  const crossings = Array.from({ length: itemCount }, (_, item) => crossingPrices(model, duals, item, borders));
  return borders.slice(0, -1).map((start, rank) => {
    const end = borders[rank + 1] - start;
    const payments = crossings.map((own) => own.slice(rank, rank + 2).map((prices) => prices.subarray(start)));
    return stretchOf(model, duals, start, bordersOf(payments, end));
  });
}

/** `payments` are by item: what the stretch gets at its start, and what it pays at its end. */
function bordersOf(payments: readonly (readonly Float64Array[])[], end: number): Borders {
  const orInfinite = (price: number): number => (Number.isNaN(price) ? Infinity : price);
  const entry = payments.flatMap(([received, paid]) => {
    const withNoLot = Math.min(...paid.map((price, next) => orInfinite(price - received[next])));
    return Array.from(received, (price, period) => (period === end ? withNoLot : orInfinite(-price)));
  });
  const exit = payments.flatMap(([, paid]) => Array.from(paid, orInfinite));
  return { end, entry: Float64Array.from(entry), exit: Float64Array.from(exit) };
}

function stretchOf(
  { problem, periodCount }: EngineModel,
  duals: Float64Array,
  start: number,
  borders: Borders,
): Stretch {
  const length = periodCount - start;
  const part = (table: Float64Array, afterEnd?: number): Float64Array =>
    new Float64Array((table.length / periodCount) * length).map((_, place) => {
      const own = table[Math.floor(place / length) * periodCount + start + (place % length)];
      return place % length < borders.end ? own : (afterEnd ?? own);
    });
  const model = new EngineModel(
    {
      ...problem,
      ...Object.fromEntries(KEPT_TABLES.map((name) => [name, part(problem[name])])),
      periodCount: length,
      maxLot: part(problem.maxLot, 0),
      unitTime: part(problem.unitTime, 0),
      setupTime: part(problem.setupTime, 0),
      capacity: part(problem.capacity, Infinity),
      layout: vectorLayout(length, false),
      impliedLinks: noLinks(problem.itemCount),
      fixedCost: start === 0 ? problem.fixedCost : 0,
    },
    true,
    borders,
  );
  return { model, duals: part(duals, 0) };
}
