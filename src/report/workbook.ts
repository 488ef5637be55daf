// The sheets of the workbook that `solve -o plan.xlsx` writes.

import { type Review, reviewOf } from '../analysis/review.js';
import { capitalised, inWords } from '../base/text/words.js';
import { operationLines, sequenceLines } from '../formats/plans/write-shop.js';
import { type LabelCells, labelCellsOf } from '../formats/tables/write/write.js';
import type { Ledger } from '../model/plans/ledger.js';
import { loadsOf } from '../model/plans/load.js';
import { mrpRecordsOf, ordersOf, type PlannedOrder, shortagesOf } from '../model/plans/records.js';
import { shownTables } from '../model/plans/shown-tables.js';
import { type Problem, resourceNoun } from '../model/problem.js';
import type { Plan, Result, ResultWithPlan } from '../model/result.js';
import { hasResources } from '../model/size.js';
import type { Line, NamedGrid } from '../sheets/sheet.js';
import { costChanges, loadChanges, lotChanges, orderChanges } from './lists/comparison.js';
import { costList } from './lists/costs.js';
import { lateOrderList } from './lists/late-orders.js';
import { isFigure, type ListCell, type TitledList, tidied } from './lists/list.js';
import { releaseLists } from './lists/releases.js';
import { fullestResources } from './lists/resources.js';

/** With more, the lists would make a workbook too large to open. */
const [MOST_LISTED_CELLS, MOST_BY_KIND] = [600_000, 30_000];

/** `remarks` end the summary. */
export function planSheets(problem: Problem, result: Result, remarks: readonly string[]): NamedGrid[] {
  const summary = { name: 'Summary', rows: [...summaryLines(result), ...remarks.map((remark) => ['note', remark])] };
  if (!result.plan) return [summary];
  const { plan } = result;
  const [cells, review] = [labelCellsOf(problem.labels), reviewOf(problem, result)];
  const { ledger, lateOrders } = review;
  const grid = (name: string, values: number[][]): NamedGrid => ({
    name,
    rows: [['item', ...cells.period], ...values.map((row, item) => [cells.item[item], ...row])],
    hidesZeros: true,
  });
  const isListed = problem.demand.length <= MOST_LISTED_CELLS;
  if (!isListed)
    summary.rows.push([
      'note',
      `past ${MOST_LISTED_CELLS} item-periods there are no lists of lots, shortages or MRP records`,
    ]);
  const lots = isListed ? ordersOf(ledger) : [];
  const horizon = lots[MOST_BY_KIND]?.period ?? Infinity;
  const releases = releaseLists(
    ledger,
    lots.filter(({ period }) => period < horizon || period === lots[0].period),
  );
  if (horizon < Infinity && releases.length > 1)
    summary.rows.push(['note', 'the sheets Make, Buy and Move have only the first periods. Orders has them all']);
  const tables = [
    listSheet('Late orders', tidied(lateOrderList(ledger, lateOrders, (line) => review.causesOf(line)))),
    isListed && listSheet('Shortages', shortageList(ledger)),
    ...changeSheets(result),
    ...(releases.length > 1 ? releases.map((list) => listSheet(list.title, tidied(list))) : []),
    grid('Lots', plan.production),
    plan.productionByOperation && {
      name: 'Operations',
      rows: operationLines(problem, plan, cells),
      labelColumns: 3,
      hasFilter: true,
    },
    plan.sequence && { name: 'Sequence', rows: sequenceLines(problem, plan, cells), labelColumns: 4, hasFilter: true },
    isListed && ordersSheet(review, lots),
    isListed && { name: 'MRP', rows: recordLines(ledger, cells), labelColumns: 2, hasFilter: true },
    grid('Stock', plan.stock),
    ...shownTables(problem, plan, 'item').map(({ name, rows }) => grid(capitalised(inWords(name)), rows)),
    loadTable(problem, plan, cells, hasResources(problem.instance)),
    listSheet('Fullest', fullestResources(review)),
    listSheet('Costs', costList(problem, result.costs)),
    summary,
  ];
  return tables.filter((table) => typeof table === 'object');
}

/** None for an empty list. A list is for people to read, so its labels are as they were given. */
function listSheet(name: string, list: TitledList): NamedGrid | undefined {
  return list.rows.length > 0 ? sheetOf(name, list) : undefined;
}

function sheetOf(name: string, { head, rows }: TitledList): NamedGrid {
  const cellOf = (entry: ListCell): Line[number] =>
    typeof entry !== 'object' ? (entry === '' ? undefined : entry) : 'share' in entry ? entry.share : entry.text;
  const columnsWith = (test: (entry: ListCell) => boolean): number[] =>
    [...head.keys()].filter((column) => rows.some((row) => test(row[column])));
  return {
    name,
    rows: [head.map((title) => title.toLowerCase()), ...rows.map((row) => row.map(cellOf))],
    hasFilter: true,
    textColumns: columnsWith((entry) => entry !== undefined && !isFigure(entry)),
    percentColumns: columnsWith((entry) => typeof entry === 'object' && 'share' in entry),
  };
}

function shortageList(ledger: Ledger): TitledList {
  const { labels } = ledger;
  const rows = shortagesOf(ledger).map(({ period, item, kind, quantity }) => [
    labels.period[period],
    labels.item[item],
    kind,
    quantity,
  ]);
  return { title: '', head: ['Period', 'Item', 'Kind', 'Quantity'], rows };
}

function changeSheets({ comparison, changes, costs }: ResultWithPlan): (NamedGrid | undefined)[] {
  return [
    comparison && listSheet('Cost changes', costChanges(comparison, costs)),
    comparison && listSheet('Order changes', tidied(orderChanges(comparison))),
    comparison && listSheet('Load changes', loadChanges(comparison)),
    changes && sheetOf('Changes', lotChanges(changes)),
  ];
}

/** The lots of all kinds. */
function ordersSheet({ problem, ledger }: Review, lots: readonly PlannedOrder[]): NamedGrid {
  const { labels, descriptions } = ledger;
  const columns: [string, false | ((lot: PlannedOrder) => ListCell)][] = [
    ['Release in', ({ period }) => labels.period[period]],
    ['Item', ({ item }) => labels.item[item]],
    ['Operation', problem.notation === 'operations' && (({ operation }) => labels.operation[operation])],
    ['Arrives in', problem.features.has('LeadTime') && (({ arrival }) => labels.period[arrival])],
    ['Quantity', ({ quantity }) => quantity],
    ['Description', descriptions.some(Boolean) && (({ item }) => descriptions[item])],
  ];
  const shown = columns.flatMap(([title, entryOf]) => (entryOf ? { title, entryOf } : []));
  const rows = lots.map((lot) => shown.map(({ entryOf }) => entryOf(lot)));
  return sheetOf('Orders', { title: '', head: shown.map(({ title }) => title), rows });
}

function* recordLines(ledger: Ledger, cells: LabelCells): Iterable<Line> {
  yield ['item', 'line', ...cells.period];
  const recordOf = mrpRecordsOf(ledger);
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
  return {
    name: 'Load',
    rows,
    labelColumns: namesResources ? 2 : 1,
    percentColumns: [rows[0].length - 1],
    hasFilter: true,
  };
}
