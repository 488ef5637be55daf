// A result as tables.

import { capitalised } from '../../base/text/words.js';
import type { Instance } from '../../model/instance.js';
import { labelsOf } from '../../model/labels.js';
import { loadsOf } from '../../model/plans/load.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import type { Problem } from '../../model/problem.js';
import type { Plan, Result } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import { toProblem } from '../../model/validate.js';
import type { Line, Table } from '../../sheets/sheet.js';
import { type LabelCells, labelCellsOf } from '../tables/write.js';

/** A row for each item and period. With no plan it is only the header. */
export function planTable(instance: Instance, { plan }: Result): Table {
  const problem = toProblem(instance);
  const { demand, periodCount } = problem;
  const added = plan ? shownTables(problem, plan, 'item') : [];
  const cells = labelCellsOf(labelsOf(instance));
  function* rows(): Iterable<Line> {
    yield ['item', 'period', 'demand', 'lot', 'setup', 'stock', ...added.map(({ name }) => name)];
    if (!plan) return;
    const tables = [plan.production, plan.setup, plan.stock, ...added.map((table) => table.rows)];
    for (const [item, label] of cells.item.entries()) {
      for (const [period, when] of cells.period.entries()) {
        yield [label, when, demand[item * periodCount + period], ...tables.map((table) => table[item][period])];
      }
    }
  }
  return { name: '', rows: rows() };
}

/** `remarks` end the summary. */
export function planSheets(instance: Instance, result: Result, remarks: readonly string[]): Table[] {
  const { plan } = result;
  const summary = { name: 'Summary', rows: [...summaryLines(result), ...remarks.map((remark) => ['note', remark])] };
  if (!plan) return [summary];
  const problem = toProblem(instance);
  const cells = labelCellsOf(labelsOf(instance));
  const grid = (name: string, values: number[][]): Table => ({
    name,
    rows: [['item', ...cells.period], ...values.map((row, item) => [cells.item[item], ...row])],
  });
  return [
    grid('Lots', plan.production),
    grid('Stock', plan.stock),
    ...shownTables(problem, plan, 'item').map(({ name, rows }) => grid(capitalised(name), rows)),
    {
      name: 'Load',
      rows: loadLines(problem, plan, cells).map((line) => line.slice(hasResources(instance) ? 0 : 1)),
    },
    summary,
  ];
}

function summaryLines({ instance, status, objective, bound, gap, totalCost, costs, method, seconds }: Result): Line[] {
  const parts = Object.entries(costs ?? {}).map(([name, amount]) => [`${name} cost`, amount]);
  const figures = Object.entries({
    instance,
    status,
    OBJ: objective,
    bound,
    gap,
    method,
    seconds,
    'total cost': totalCost,
  });
  return [['figure', 'value'], ...figures.map(([name, value]) => [name, value ?? undefined]), ...parts];
}

function loadLines(problem: Problem, plan: Plan, cells: LabelCells): Line[] {
  const added = shownTables(problem, plan, 'resource');
  const lines = cells.resource.flatMap((label, resource) =>
    loadsOf(problem, plan, resource).map(({ making, settingUp, total, capacity }, period) => [
      ...[label, cells.period[period], making, settingUp, total, capacity < Infinity ? capacity : 'unlimited'],
      ...added.map(({ rows }) => rows[resource][period]),
    ]),
  );
  return [['resource', 'period', 'making', 'setups', 'load', 'capacity', ...added.map(({ name }) => name)], ...lines];
}
