import type { Borders } from '../core/borders.js';
import { noLinks } from '../core/links.js';
import { EngineModel } from '../core/model.js';
import {
  FIRST_STRETCH_EXTRA,
  LARGE_CELLS,
  MAX_HALVED_PERIODS,
  MAX_STRETCHED_PERIODS,
  STRETCH_LENGTH,
} from '../core/tuning.js';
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
  /** Its first period in the whole problem, and how many are its own. */
  readonly start: number;
  readonly length: number;
}

/** How a horizon is divided. Plain data, so it can cross threads. */
export interface Division {
  /** A later one replaces an earlier one. */
  readonly serial: number;
  /** The first is 0, and the last is the end of the horizon. */
  readonly borders: readonly number[];
  /** By item, as `crossingPrices` gives them. */
  readonly payments: readonly (readonly Float64Array[])[];
  /** The prices of the whole problem's root. */
  readonly duals: Float64Array;
}

export function suitsStretches({ isPlain, hasRules, layout, periodCount, fixings }: EngineModel): boolean {
  return (
    isPlain && !hasRules && !layout.hasCarries && periodCount <= MAX_STRETCHED_PERIODS && fixings.length <= LARGE_CELLS
  );
}

/** Into how many stretches a model's horizon is best divided. */
export function stretchCountOf(model: EngineModel): number {
  if (!suitsStretches(model)) return 0;
  const { periodCount, problem } = model;
  const realPeriods = periodCount / problem.laneCount;
  const count = Math.round(realPeriods / STRETCH_LENGTH);
  return realPeriods <= MAX_HALVED_PERIODS ? Math.min(2, count) : count;
}

/** The first stretch is a little longer, since it has no border at its start to make it harder. */
export function divisionOf(model: EngineModel, duals: Float64Array, count: number): Division {
  const { itemCount, periodCount, problem } = model;
  const shared = periodCount / problem.laneCount - FIRST_STRETCH_EXTRA;
  const borders = Array.from({ length: count + 1 }, (_, rank) =>
    rank === 0 ? 0 : problem.laneCount * (FIRST_STRETCH_EXTRA + Math.round((rank * shared) / count)),
  );
  const payments = Array.from({ length: itemCount }, (_, item) => crossingPrices(model, duals, item, borders));
  return { serial: 1, borders, payments, duals };
}

/** Every plan's cost is the sum of its costs in the stretches. */
export function stretchesOf(model: EngineModel, { borders, payments, duals }: Division): Stretch[] {
  return borders.slice(0, -1).map((start, rank) => {
    const own = payments.map((byBorder) => byBorder.slice(rank, rank + 2).map((prices) => prices.subarray(start)));
    return stretchOf(model, duals, start, bordersOf(own, borders[rank + 1] - start));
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
  return { model, duals: part(duals, 0), start, length: borders.end };
}
