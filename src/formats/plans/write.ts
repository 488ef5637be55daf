// A result as tables.

import { capitalised, inWords } from '../../base/text/words.js';
import type { Labels } from '../../model/labels.js';
import { loadsOf } from '../../model/plans/load.js';
import { type ItemQuantity, mrpRecordsOf, ordersOf, shortagesOf } from '../../model/plans/records.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import { type Problem, resourceNoun } from '../../model/problem.js';
import type { Change, Plan, Result } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import type { Line, NamedGrid } from '../../sheets/sheet.js';
import { type LabelCells, labelCellsOf } from '../tables/write/write.js';
import { operationLines, runLiner, sequenceLines, shopColumnsOf } from './write-shop.js';

/** With more, the lists would make a workbook too large to open. */
const MOST_LISTED_CELLS = 600_000;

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

/** `remarks` end the summary. */
export function planSheets(problem: Problem, result: Result, remarks: readonly string[]): NamedGrid[] {
  const { plan } = result;
  const summary = { name: 'Summary', rows: [...summaryLines(result), ...remarks.map((remark) => ['note', remark])] };
  if (!plan) return [summary];
  const cells = labelCellsOf(problem.labels);
  const grid = (name: string, values: number[][]): NamedGrid => ({
    name,
    rows: [['item', ...cells.period], ...values.map((row, item) => [cells.item[item], ...row])],
    hidesZeros: true,
  });
  const isListed = problem.demand.length <= MOST_LISTED_CELLS;
  if (!isListed)
    summary.rows.push(['note', `past ${MOST_LISTED_CELLS} item-periods there are no sheets Shortages, Orders and MRP`]);
  const [shortages, orders] = isListed ? listsOf(problem, plan, problem.labels) : [];
  const tables = [
    shortages,
    grid('Lots', plan.production),
    plan.productionByOperation && { name: 'Operations', rows: operationLines(problem, plan, cells), labelColumns: 3 },
    plan.sequence && { name: 'Sequence', rows: sequenceLines(problem, plan, cells), labelColumns: 4 },
    orders,
    result.changes && changesSheet(result.changes),
    isListed && { name: 'MRP', rows: recordLines(problem, plan, cells), labelColumns: 2 },
    grid('Stock', plan.stock),
    ...shownTables(problem, plan, 'item').map(({ name, rows }) => grid(capitalised(inWords(name)), rows)),
    loadTable(problem, plan, cells, hasResources(problem.instance)),
    summary,
  ];
  return tables.filter((table) => typeof table === 'object');
}

/** These are for people to read, so their labels are as they were given. */
function listsOf(problem: Problem, plan: Plan, labels: Labels): [shortages: NamedGrid | undefined, orders: NamedGrid] {
  const lineOf = ({ item, period, quantity }: ItemQuantity): Line => [
    labels.period[period],
    labels.item[item],
    quantity,
  ];
  const shortages = shortagesOf(problem, plan).map((shortage) => lineOf(shortage).toSpliced(2, 0, shortage.kind));
  const hasLeadTimes = problem.features.has('LeadTime');
  const isListed = problem.notation === 'operations';
  const orders = ordersOf(problem, plan).map((order) =>
    lineOf(order).toSpliced(
      2,
      0,
      ...(isListed ? [problem.labels.operation[order.operation]] : []),
      ...(hasLeadTimes ? [labels.period[order.arrival]] : []),
    ),
  );
  const head = [
    'release in',
    'item',
    ...(isListed ? ['operation'] : []),
    ...(hasLeadTimes ? ['arrives in'] : []),
    'quantity',
  ];
  return [
    shortages.length > 0
      ? { name: 'Shortages', rows: [['period', 'item', 'kind', 'quantity'], ...shortages], labelColumns: 3 }
      : undefined,
    { name: 'Orders', rows: [head, ...orders], labelColumns: head.length - 1 },
  ];
}

function changesSheet(changes: readonly Change[]): NamedGrid {
  const lines = changes.map(({ kind, item, period, quantity, earlierPeriod, earlierQuantity }) =>
    [item, kind, earlierPeriod, earlierQuantity, period, quantity].map((value) => value ?? undefined),
  );
  return { name: 'Changes', rows: [['item', 'change', 'was in', 'was', 'now in', 'now'], ...lines], labelColumns: 2 };
}

function* recordLines(problem: Problem, plan: Plan, cells: LabelCells): Iterable<Line> {
  yield ['item', 'line', ...cells.period];
  const recordOf = mrpRecordsOf(problem, plan);
  for (const [item, label] of cells.item.entries()) {
    for (const [name, quantities] of recordOf(item))
      yield [label, name, ...quantities.map((quantity) => quantity || undefined)];
    yield [];
  }
}

function summaryLines({ instance, status, objective, bound, gap, totalCost, costs, method, seconds }: Result): Line[] {
  const parts = Object.entries(costs ?? {}).map(([name, amount]) => [`${inWords(name)} cost`, amount]);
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

function loadTable(problem: Problem, plan: Plan, cells: LabelCells, namesResources: boolean): NamedGrid {
  const added = shownTables(problem, plan, 'resource');
  const lines = cells.resource.flatMap((label, resource) =>
    loadsOf(problem, plan, resource).map(({ making, settingUp, total, capacity }, period) => [
      ...[label, cells.period[period], making, settingUp, total, capacity < Infinity ? capacity : 'unlimited'],
      ...added.map(({ rows }) => rows[resource][period]),
      capacity > 0 && capacity < Infinity ? total / capacity : undefined,
    ]),
  );
  const head = [
    resourceNoun(problem),
    'period',
    'making',
    'setups',
    'load',
    'capacity',
    ...added.map(({ name }) => name),
    'used',
  ];
  const rows = [head, ...lines].map((line) => line.slice(namesResources ? 0 : 1));
  return { name: 'Load', rows, labelColumns: namesResources ? 2 : 1, percentColumn: rows[0].length - 1 };
}
