// A problem under the rule in `base/tolerance.ts`.

import { largest, sum } from '../../base/arrays.js';
import { hasFineDigits } from '../../base/tolerance.js';
import { itemOf, rowOf } from '../core/axes.js';
import type { Input } from '../core/bom.js';
import { linksAmong } from '../core/operation.js';
import type { Problem } from '../problem.js';
import { explodedTotals } from './requirements.js';
import { lotRounding } from './surplus.js';

/** Whether the tolerance could allow a plan that the exact limits rule out. */
export function mayHaveNearTies(problem: Problem): boolean {
  const { periodCount, operations, operationsOf, capacity, timePerUnit, timePerSetup, demand, families } = problem;
  // By resource: the load that its tolerance is a share of. A capacity that is never reached sets no scale.
  const loads = new Float64Array(problem.resourceCount);
  for (const { item, uses } of operations) {
    for (const { resource, row } of uses) {
      for (let period = 0, place = row * periodCount; period < periodCount; period++, place++)
        loads[resource] += timePerUnit[place] * demand[item * periodCount + period] + timePerSetup[place];
    }
  }
  const scales = loads.map((load, resource) =>
    Math.min(load, largest(rowOf(capacity, resource, problem).filter(Number.isFinite))),
  );
  const isFineIn = (table: Float64Array, row: number, scale: number): boolean =>
    hasFineDigits(rowOf(table, row, problem), scale);
  const isFineItem = (own: readonly number[], item: number): boolean => {
    const { initialStock, scheduledReceipts, minStock, maxStock, minLot, maxLot, batchSize } = problem;
    const uses = own.flatMap((operation) => operations[operation].uses);
    // The tolerance on a full resource is worth this many units of the item.
    const units = uses.map(({ resource, row }) =>
      timePerUnit[row * periodCount] > 0 ? scales[resource] / timePerUnit[row * periodCount] : 0,
    );
    const scale = Math.max(initialStock[item], sum(rowOf(demand, item, problem)), largest(units));
    return (
      looksCopied(initialStock[item]) ||
      rowOf(scheduledReceipts, item, problem).some(looksCopied) ||
      hasFineDigits([initialStock[item], ...own.map((operation) => batchSize[operation])], scale) ||
      [demand, scheduledReceipts, minStock, maxStock].some((table) => isFineIn(table, item, scale)) ||
      own.some((operation) => isFineIn(minLot, operation, scale) || isFineIn(maxLot, operation, scale)) ||
      uses.some(({ resource, row }) => isFineIn(timePerSetup, row, scales[resource]))
    );
  };
  const quantities = operations.flatMap(({ inputs }) => inputs.map(({ quantity }) => quantity));
  const familyTimes = families.flatMap(({ setupTimes }) => setupTimes.map(({ time }) => time));
  const { maxOvertime, storageCapacity, unitVolume, decay, changeoverTime } = problem;
  const shared = [
    capacity,
    maxOvertime,
    timePerUnit,
    changeoverTime,
    familyTimes,
    storageCapacity,
    unitVolume,
    decay,
    quantities,
  ];
  return shared.some((figures) => hasFineDigits(figures)) || operationsOf.some(isFineItem);
}

/** Stock that comes from an earlier plan is a tie by design, however it was rounded. Such a figure has five digits or more. */
function looksCopied(quantity: number): boolean {
  return !Number.isInteger(quantity) && hasFineDigits([quantity], 1000 * Math.abs(quantity));
}

/** The problem with each need lowered, and each limit widened, by a share of its size. */
export function eased(problem: Problem, share: number): Problem {
  const { periodCount, operations } = problem;
  const times = (table: Float64Array, factor: number): Float64Array => table.map((value) => factor * value);
  const lighter = (uses: readonly Input[]): Input[] =>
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
    ...linksAmong(
      operations.map((operation) => ({ ...operation, inputs: lighter(operation.inputs) })),
      problem,
    ),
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
