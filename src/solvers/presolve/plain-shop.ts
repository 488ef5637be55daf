// Simpler forms of a problem with machines or carry-over, for the methods that cannot take them.

import { largest, sum, toRows } from '../../base/arrays.js';
import { NONE, rowOf } from '../../model/core/axes.js';
import { linksAmong, operationAt, timesOf } from '../../model/core/operation.js';
import { NO_ITEM, runsOfSlot } from '../../model/core/sequence.js';
import { FIELDS, TABLE_FIELDS } from '../../model/fields.js';
import { withoutFeatures } from '../../model/plant/validate.js';
import { hasAny, type Problem, withFeatures } from '../../model/problem.js';
import { echelonsOf } from '../../model/requirements/echelon.js';

export function withoutShop(problem: Problem): Problem {
  return withoutCarryOver(hasAny(problem, 'Machines') ? withOperations(problem, homeOperationsOf(problem)) : problem);
}

export function withoutCarryOver(problem: Problem): Problem {
  return withFeatures({ ...problem, carriesOver: false, initialSetup: problem.initialSetup.map(() => NO_ITEM) });
}

/** A relaxation with no carry-over, in which each machine has time for one more setup in each period; and the most that those setups can cost. */
export function withSpareSetups(problem: Problem): [relaxed: Problem, excess: number] {
  const { periodCount, setupCost, timePerSetup } = problem;
  const capacity = problem.capacity.slice();
  let excess = 0;
  for (let slot = 0; slot < capacity.length; slot++) {
    const [runs, period] = [runsOfSlot(slot, problem), slot % periodCount];
    const longest = new Map<number, number>();
    for (const { resource, row } of runs.flatMap((run) => operationAt(run, problem).uses))
      longest.set(resource, Math.max(longest.get(resource) ?? 0, timePerSetup[row * periodCount + period]));
    for (const [resource, time] of longest) capacity[resource * periodCount + period] += time;
    excess += largest(runs.map((run) => setupCost[run]));
  }
  return [withoutFeatures(withoutCarryOver({ ...problem, capacity }), ['MinLot']), excess];
}

/**
 * By item: one operation. An item stays on a machine that starts set up for it. The others each take the machine that is
 * then least full, and those with most to make choose first.
 */
export function homeOperationsOf(problem: Problem): number[] {
  const { periodCount, operations, operationsOf, onMachine } = problem;
  const needs = toRows(echelonsOf(problem).demand, periodCount).map(sum);
  const used = new Float64Array(problem.resourceCount);
  const homes = [...needs.keys()];
  for (const item of homes.toSorted((one, other) => needs[other] - needs[one])) {
    if (operations[item].machine === NONE) continue;
    const usedWith = (operation: number): number => {
      const { machine } = operations[operation];
      const [unitTime, setupTime] = timesOf(operation * periodCount, machine, problem);
      const time = needs[item] * unitTime + (periodCount * setupTime) / 2;
      return used[machine] + (time / sum(rowOf(problem.capacity, machine, problem)) || 0);
    };
    homes[item] =
      onMachine[problem.initialSetup.indexOf(item)]?.get(item) ??
      operationsOf[item].reduce((best, operation) => (usedWith(operation) < usedWith(best) ? operation : best));
    used[operations[homes[item]].machine] = usedWith(homes[item]);
  }
  return homes;
}

/** The problem in which each item has only this operation. */
export function withOperations(problem: Problem, chosen: readonly number[]): Problem {
  const tables = TABLE_FIELDS.filter((field) => FIELDS[field].isOfOperations).map((field) => {
    const table: Float64Array = Reflect.get(problem, field);
    const width = table.length / problem.operationCount;
    return [
      field,
      new Float64Array(chosen.length * width).map(
        (_, place) => table[chosen[Math.floor(place / width)] * width + (place % width)],
      ),
    ];
  });
  const links = linksAmong(
    chosen.map((operation) => problem.operations[operation]),
    problem,
  );
  return withFeatures({
    ...problem,
    ...links,
    ...Object.fromEntries(tables),
    notation: 'operations',
    labels: { ...problem.labels, operation: chosen.map((operation) => problem.labels.operation[operation]) },
    initialSetup: problem.initialSetup.map((item, machine) => (links.onMachine[machine].has(item) ? item : NO_ITEM)),
  });
}
