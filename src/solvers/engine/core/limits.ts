import { BATCH_TOLERANCE } from '../kernel/constants.js';
import type { CoreProblem } from './core-problem.js';

/** What the recursion holds each item to. The tables are by cell, and their values are whole batches. */
export interface Limits {
  /** By item: 1 if the recursion of Wagner and Whitin may give a plan that breaks them, or miss a cheaper one. */
  readonly isLimited: Uint8Array;
  /** By item: quantities that are closer than this count as equal. */
  readonly tolerance: Float64Array;
  readonly minLot: Float64Array;
  readonly maxLot: Float64Array;
  /** On the stock less the backlog. The least is always finite. */
  readonly minStock: Float64Array;
  readonly maxStock: Float64Array;
}

/** Relative to all that an item makes. It is about a hundred times the rounding error of one sum. */
const TOLERANCE = 2 ** -46;

/** With `fitsCapacity`, each lot of a limited item must fit into the capacity on its own. */
export function limitsOf(problem: CoreProblem, isLimited: Uint8Array, fitsCapacity: boolean): Limits {
  const limits: Limits = {
    isLimited,
    tolerance: new Float64Array(problem.itemCount),
    minLot: problem.minLot.slice(),
    maxLot: problem.maxLot.slice(),
    minStock: problem.minStock.slice(),
    maxStock: problem.maxStock.slice(),
  };
  for (let item = 0; item < problem.itemCount; item++) {
    limitItem(problem, item, limits, fitsCapacity && isLimited[item] === 1);
    if (problem.batchSize[item] > 0) roundToBatches(problem, item, limits);
  }
  return limits;
}

function limitItem(problem: CoreProblem, item: number, limits: Limits, fitsCapacity: boolean): void {
  const { periodCount, demand, backlogCost, surplus } = problem;
  const { maxLot, minStock, maxStock } = limits;
  const last = (item + 1) * periodCount - 1;
  let due = 0;
  for (let cell = item * periodCount; cell <= last; cell++) {
    due += demand[cell];
    minStock[cell] = Math.max(minStock[cell], backlogCost[cell] < Infinity && cell < last ? -due : 0);
    if (fitsCapacity) maxLot[cell] = Math.min(maxLot[cell], fittingLot(problem, cell));
  }
  maxStock[last] = Math.min(maxStock[last], surplus[item]);
  limits.tolerance[item] = TOLERANCE * (due + surplus[item] || 1);
}

/** What every resource with no overtime has time for after the setup, unless that may be carried in. */
export function fittingLot(problem: CoreProblem, cell: number): number {
  const { periodCount, demand, unitTime, setupTime, capacity, overtimeCost } = problem;
  let lot = Infinity;
  for (let slot = cell % periodCount, place = cell; slot < capacity.length; slot += periodCount) {
    if (overtimeCost[slot] === Infinity && unitTime[place] > 0) {
      // A little more, since the difference may have lost digits.
      lot = Math.min(
        lot,
        (capacity[slot] * (1 + 1e-15) - (problem.layout.hasCarries ? 0 : setupTime[place])) / unitTime[place],
      );
    }
    place += demand.length;
  }
  return lot;
}

/** With whole batches in every limit, each corner of an item's set of plans has whole batches. */
export function roundToBatches(problem: CoreProblem, item: number, limits: Limits): void {
  const { periodCount, demand } = problem;
  const { minLot, maxLot, minStock, maxStock } = limits;
  const size = problem.batchSize[item];
  for (let cell = item * periodCount, end = cell + periodCount, due = 0; cell < end; cell++) {
    due += demand[cell];
    minLot[cell] = batchesAbove(minLot[cell], size);
    maxLot[cell] = batchesBelow(maxLot[cell], size);
    minStock[cell] = batchesAbove(minStock[cell] + due, size) - due;
    maxStock[cell] = batchesBelow(maxStock[cell] + due, size) - due;
  }
}

/** The nearest multiple of the size that is no less than a quantity, but for rounding error. */
export function batchesAbove(quantity: number, size: number): number {
  const count = quantity / size;
  return size * Math.ceil(count - Math.max(BATCH_TOLERANCE, 1e-14 * Math.abs(count))) + 0;
}

function batchesBelow(quantity: number, size: number): number {
  return quantity === Infinity ? quantity : 0 - batchesAbove(-quantity, size);
}

/** The same limits with tables of their own, for a caller that narrows them. */
export function copyOfLimits(limits: Limits): Limits {
  const { isLimited, tolerance, minLot, maxLot, minStock, maxStock } = limits;
  return {
    isLimited,
    tolerance,
    minLot,
    maxLot: maxLot.slice(),
    minStock: minStock.slice(),
    maxStock: maxStock.slice(),
  };
}

/** Whether an item's lots and stock, by period, keep its limits. Batches are left to the caller. */
export function keepsLimits(limits: Limits, item: number, lots: Float64Array, stock: Float64Array): boolean {
  const { minLot, maxLot, minStock, maxStock } = limits;
  const tolerance = limits.tolerance[item];
  for (let period = 0, cell = item * lots.length; period < lots.length; period++, cell++) {
    const lot = lots[period];
    if (lot > 0 && (lot < minLot[cell] - tolerance || lot > maxLot[cell] + tolerance)) return false;
    if (stock[period] < minStock[cell] - tolerance || stock[period] > maxStock[cell] + tolerance) return false;
  }
  return true;
}

export function areWholeBatches(lots: Float64Array, size: number): boolean {
  for (let period = 0; period < lots.length && size > 0; period++) {
    if (batchesAbove(lots[period], size) !== batchesBelow(lots[period], size)) return false;
  }
  return true;
}
