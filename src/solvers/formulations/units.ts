// A solver's tolerances are absolute, so quantities, times and costs each get a unit that makes them about 100.

import { resourceOf, rowOf } from '../../model/core/axes.js';
import { cellOfRun, timesOf } from '../../model/core/operation.js';
import type { Problem } from '../../model/problem.js';

export function costUnitOf(problem: Problem, needed: Float64Array): number {
  const { demand, setupCost, holdingCost, unitCost } = problem;
  return unitFor(
    setupCost.map((cost, run) => {
      const cell = cellOfRun(run, problem);
      return cost || (holdingCost[cell] + unitCost[run]) * (needed[cell] || demand[cell]);
    }),
  );
}

/** By item. */
export function quantityUnitsOf(problem: Problem, needed: Float64Array): Float64Array {
  return problem.initialStock.map((opening, item) =>
    unitFor(rowOf(needed, item, problem), rowOf(problem.demand, item, problem), [opening]),
  );
}

/** By slot. */
export function timeUnitsOf(problem: Problem, quantityUnits: Float64Array): Float64Array {
  const { periodCount, usersOf, operations } = problem;
  return problem.capacity.map((capacity, slot) => {
    let usualLoad = 0;
    const resource = resourceOf(slot, problem);
    for (const operation of usersOf[resource]) {
      const [unitTime, setupTime] = timesOf(operation * periodCount + (slot % periodCount), resource, problem);
      usualLoad += 100 * quantityUnits[operations[operation].item] * unitTime + setupTime;
    }
    return unitFor([Math.min(capacity, usualLoad)], [usualLoad]);
  });
}

/**
 * The unit in which the positive values have a geometric mean near 100, from the first list that has any.
 * A power of two, so that dividing is exact.
 */
function unitFor(...lists: (Float64Array | number[])[]): number {
  const values = lists.map((list) => list.filter((value) => value > 0)).find((list) => list.length > 0) ?? [100];
  let logSum = 0;
  for (const value of values) logSum += Math.log2(value / 100);
  return 2 ** Math.round(logSum / values.length);
}
