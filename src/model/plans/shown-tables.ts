import type { PlanTable } from '../core/feature.js';
import type { PlanTableName } from '../declared.js';
import { type Problem, planTablesOf } from '../problem.js';
import type { Plan } from '../result.js';

/** A table that a feature has added to a plan, with its values. */
export interface ShownTable extends PlanTable {
  readonly name: PlanTableName;
  readonly rows: number[][];
}

/** Those that have a row for each item, or for each resource. */
export function shownTables(problem: Problem, plan: Plan, rowAxis: 'item' | 'resource'): ShownTable[] {
  return planTablesOf(problem).flatMap((table) => {
    const rows = plan[table.name];
    return rows && table.axes[0] === rowAxis ? [{ ...table, rows }] : [];
  });
}
