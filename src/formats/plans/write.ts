// A result as one table.

import { shownTables } from '../../model/plans/shown-tables.js';
import type { Problem } from '../../model/problem.js';
import type { Result } from '../../model/result.js';
import type { Line, NamedGrid } from '../../sheets/sheet.js';
import { labelCellsOf } from '../tables/write/write.js';
import { runLiner, shopColumnsOf } from './write-shop.js';

/** A row for each item and period. With no plan it is only the header. */
export function planTable(problem: Problem, { plan }: Result): NamedGrid {
  const { demand, periodCount } = problem;
  const added = plan ? shownTables(problem, plan, 'item') : [];
  const cells = labelCellsOf(problem.labels);
  function* rows(): Iterable<Line> {
    yield [
      'item',
      'period',
      'demand',
      'lot',
      'setup',
      'stock',
      ...added.map(({ name }) => name),
      ...shopColumnsOf(problem),
    ];
    if (!plan) return;
    const tables = [plan.production, plan.setup, plan.stock, ...added.map((table) => table.rows)];
    const byRun = runLiner(problem, plan, cells);
    for (const [item, label] of cells.item.entries()) {
      for (const [period, when] of cells.period.entries()) {
        const line = [label, when, demand[item * periodCount + period], ...tables.map((table) => table[item][period])];
        yield* byRun(line, item, period);
      }
    }
  }
  return { name: '', rows: rows() };
}
