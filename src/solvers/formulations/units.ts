// A solver's tolerances are absolute, so quantities, times and costs each get a unit that makes them about 100.

import { resourceOf, rowOf, timePlace } from '../../model/core/axes.js';
import type { Problem } from '../../model/problem.js';

export function costUnitOf({ demand, setupCost, holdingCost, unitCost }: Problem, needed: Float64Array): number {
  return unitFor(
    setupCost.map((cost, cell) => cost || (holdingCost[cell] + unitCost[cell]) * (needed[cell] || demand[cell])),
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
  const { periodCount, unitTime, setupTime } = problem;
  return problem.capacity.map((capacity, slot) => {
    let usualLoad = 0;
    for (const [item, unit] of quantityUnits.entries()) {
      const place = timePlace(item * periodCount + (slot % periodCount), resourceOf(slot, problem), problem);
      usualLoad += 100 * unit * unitTime[place] + setupTime[place];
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
