// A problem under the rule in `base/tolerance.ts`.

import { largest, sum } from '../../base/arrays.js';
import { hasFineDigits } from '../../base/tolerance.js';
import { itemOf, rowOf } from '../core/axes.js';
import type { Use } from '../core/bom.js';
import type { Problem } from '../problem.js';
import { explodedTotals } from './requirements.js';
import { lotRounding } from './surplus.js';

/** Whether the tolerance could allow a plan that the exact limits rule out. */
export function mayHaveNearTies(problem: Problem): boolean {
  const { capacity, maxOvertime, unitTime, setupTime, demand, bom } = problem;
  const scales = problem.initialStock.slice();
  for (let resource = 0; resource < problem.resourceCount; resource++) {
    const [unit, setup] = [unitTime, setupTime].map((times) =>
      times.subarray(resource * demand.length, (resource + 1) * demand.length),
    );
    let wholeLoad = 0;
    for (let cell = 0; cell < demand.length; cell++) wholeLoad += unit[cell] * demand[cell] + setup[cell];
    const load = Math.min(wholeLoad, largest(rowOf(capacity, resource, problem).filter(Number.isFinite)));
    if (hasFineDigits(unit) || hasFineDigits(setup, load)) return true;
    // The tolerance on a full resource is worth this many units of an item.
    for (let item = 0; item < scales.length; item++) {
      const time = unit[item * problem.periodCount];
      if (time > 0) scales[item] = Math.max(scales[item], load / time);
    }
  }
  const { scheduledReceipts, minStock, maxStock, minLot, maxLot, initialStock, batchSize } = problem;
  const tables = [demand, scheduledReceipts, minStock, maxStock, minLot, maxLot];
  return (
    [capacity, maxOvertime, problem.storageCapacity, problem.unitVolume, problem.decay].some((own) =>
      hasFineDigits(own),
    ) ||
    scales.some((least, item) => {
      const scale = Math.max(least, sum(rowOf(demand, item, problem)));
      return (
        looksCopied(initialStock[item]) ||
        rowOf(scheduledReceipts, item, problem).some(looksCopied) ||
        hasFineDigits([initialStock[item], batchSize[item]], scale) ||
        hasFineDigits(bom.componentsOf[item].map(({ quantity }) => quantity)) ||
        tables.some((table) => hasFineDigits(rowOf(table, item, problem), scale))
      );
    })
  );
}

/** Stock that comes from an earlier plan is a tie by design, however it was rounded. Such a figure has five digits or more. */
function looksCopied(quantity: number): boolean {
  return !Number.isInteger(quantity) && hasFineDigits([quantity], 1000 * Math.abs(quantity));
}

/** The problem with each need lowered, and each limit widened, by a share of its size. */
export function eased(problem: Problem, share: number): Problem {
  const { periodCount, bom } = problem;
  const times = (table: Float64Array, factor: number): Float64Array => table.map((value) => factor * value);
  const lighter = (uses: readonly Use[]): Use[] =>
    uses.map((use) => ({ ...use, quantity: (1 - share) * use.quantity }));
  // By item: the stock that lowered needs may leave over.
  const leftover = times(
    explodedTotals(problem, (item) => periodCount * lotRounding(problem, item)),
    share,
  );
  const leftoverVolume = sum(leftover.map((stock, item) => stock * problem.unitVolume[item]));
  return {
    ...problem,
    isEased: true,
    bom: { ...bom, parentsOf: bom.parentsOf.map(lighter), componentsOf: bom.componentsOf.map(lighter) },
    demand: times(problem.demand, 1 - share),
    // Frozen lots that use a component are negative receipts.
    scheduledReceipts: problem.scheduledReceipts.map((quantity) => (quantity < 0 ? (1 - share) * quantity : quantity)),
    minStock: times(problem.minStock, 1 - share),
    maxStock: problem.maxStock.map((most, cell) => (1 + share) * most + leftover[itemOf(cell, problem)]),
    storageCapacity: problem.storageCapacity.map((room) => (1 + share) * room + leftoverVolume),
    minLot: times(problem.minLot, 1 - share),
    maxLot: times(problem.maxLot, 1 + share),
    capacity: times(problem.capacity, 1 + share),
    maxOvertime: times(problem.maxOvertime, 1 + share),
  };
}
