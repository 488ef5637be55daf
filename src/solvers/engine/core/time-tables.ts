import { rowOf, type Size } from '../../../model/core/axes.js';
import { MAX_TABLED_TIMES } from '../../../model/limits.js';
import type { Problem } from '../../../model/problem.js';

/** The times of items that each have at most one operation on a resource, in the dense form that hot loops read. */
export interface TimeTables extends Size {
  /** One table of cells after another, for each resource. */
  readonly unitTime: Float64Array;
  readonly setupTime: Float64Array;
}

export type TabledProblem = Problem & TimeTables;

export function withTimeTables(problem: Problem): TabledProblem {
  const { itemCount, periodCount, resourceCount } = problem;
  const [unitTime, setupTime] = [problem.timePerUnit, problem.timePerSetup].map((times) => {
    const table = new Float64Array(resourceCount * itemCount * periodCount);
    for (const { item, uses } of problem.operations)
      for (const { resource, row } of uses)
        table.set(rowOf(times, row, problem), (resource * itemCount + item) * periodCount);
    return table;
  });
  return { ...problem, unitTime, setupTime };
}

export function fitsTimeTables({ itemCount, periodCount, resourceCount }: Size): boolean {
  return itemCount * periodCount * resourceCount <= MAX_TABLED_TIMES;
}

/** The resources on which an item takes any time. */
export function resourcesUsedBy(tables: TimeTables, item: number): number[] {
  const { itemCount, resourceCount, unitTime, setupTime } = tables;
  const used: number[] = [];
  for (let resource = 0; resource < resourceCount; resource++) {
    const row = resource * itemCount + item;
    if (rowOf(unitTime, row, tables).some(Boolean) || rowOf(setupTime, row, tables).some(Boolean)) used.push(resource);
  }
  return used;
}
