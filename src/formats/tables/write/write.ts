// An instance as tables that `../read.ts` reads back.

import { isDeepStrictEqual } from 'node:util';
import { sum } from '../../../base/arrays.js';
import { InputError } from '../../../base/errors.js';
import { withoutNoise } from '../../../base/rounding.js';
import { printable } from '../../../base/text/printable.js';
import { capitalised } from '../../../base/text/words.js';
import type { CompactField, CompactInstance } from '../../../model/compact.js';
import type { AxisName } from '../../../model/core/axes.js';
import { FIELDS, type TableField } from '../../../model/fields.js';
import type { OrderData } from '../../../model/instance.js';
import type { Line, NamedGrid } from '../../../sheets/sheet.js';
import { labelCell, titleOf } from '../cells/labels.js';
import { calendarOf } from '../periods/calendar.js';
import { PERIOD_PREFIX, periodIn } from '../periods/period-names.js';
import { meaningOfHeader } from '../propose/header-row.js';
import { isFlow } from '../reading/subjects.js';
import { operationTables } from './operations.js';
import { isChangeovers, shopTables } from './shop.js';

type Texts = Readonly<Record<string, string>>;
type Position = Partial<Record<AxisName, number>>;

/** The cells that stand for each item, period and resource. */
export type LabelCells = Readonly<Record<AxisName, readonly (string | number)[]>>;

export function labelCellsOf({ item, period, resource }: CompactInstance['labels']): LabelCells {
  const periods = period.map(labelCell);
  return {
    item: item.map(labelCell),
    period: readsBack(period) ? periods : periods.map((cell) => PERIOD_PREFIX + cell),
    resource: resource.map(labelCell),
  };
}

/** A sheet to a table. */
export function workbookTables(instance: CompactInstance): NamedGrid[] {
  const { hasResources, details, lists } = instance;
  const isListed = lists.length > 0;
  const texts = Object.entries({ description: details?.descriptions, supplier: details?.suppliers }).filter(
    (text): text is [string, Texts] => instance.labels.item.some((label) => Object.hasOwn(text[1] ?? {}, label)),
  );
  const usual = instance.fields.filter(({ field }) => !FIELDS[field].isOfSequences);
  const fields = usual.filter(({ axes }) => axes.length < 3);
  const layered = usual.filter(({ axes }) => axes.length === 3);
  const cells = labelCellsOf(instance.labels);
  const routed = fields.filter(({ axes }) => axes[1] === 'resource');
  const ofItems = fields.filter((data) => data.axes[0] === 'item' && data.field !== 'bom' && !routed.includes(data));
  const ofResources = fields.filter(({ axes }) => axes[0] === (hasResources ? 'resource' : 'period'));
  const ofPeriods = fields.filter(({ axes }) => hasResources && axes[0] === 'period');
  const keysOf = ({ axes }: CompactField): AxisName[] => axes.filter((axis) => hasResources || axis !== 'resource');
  const [grids, columns] = [ofItems.filter(variesByPeriod), ofItems.filter((data) => !variesByPeriod(data))];
  const bom = fields.find(({ field }) => field === 'bom');
  const tables = [
    (columns.length > 0 || texts.length > 0) && {
      name: 'Items',
      rows: withTexts(long(cells, ['item'], columns), texts, instance.labels.item),
    },
    ...grids.map((data) => ({
      name: sheetNameOf(data.field),
      rows: data.field === 'demand' && details?.orders ? orderLines(cells, data, instance) : wide(cells, [], data, []),
    })),
    hasResources &&
      !isListed && {
        name: instance.hasMachines ? 'Alternatives' : 'Routing',
        rows: long(cells, ['item', 'resource'], routed),
      },
    ofResources.length > 0 && {
      name: 'Capacity',
      rows: long(cells, hasResources ? ['resource', 'period'] : ['period'], ofResources),
    },
    isListed &&
      hasResources &&
      ofResources.length === 0 && {
        name: 'Resources',
        rows: [['resource', 'description'], ...cells.resource.map((label) => [label, 'no limit'])],
      },
    ofPeriods.length > 0 && { name: 'Periods', rows: long(cells, ['period'], ofPeriods) },
    ...layered.map((data) => ({ name: sheetNameOf(data.field), rows: long(cells, keysOf(data), [data]) })),
    bom && { name: 'BOM', rows: bomLines(cells, bom) },
    ...operationTables(instance, cells),
    ...shopTables(instance, cells),
  ];
  return tables.filter((table) => typeof table === 'object');
}

/** A row for each item; or for each item and period, where more than the demand varies over time. */
export function singleTable(file: string, instance: CompactInstance): NamedGrid {
  const { hasResources, labels } = instance;
  const fields = instance.fields.filter(({ field }) => !FIELDS[field].isOfSequences);
  const obstacles = [
    ...(fields.some(({ field }) => field === 'bom') ? ['a bill of materials'] : []),
    ...(instance.lists.length > 0 ? ['operations'] : []),
    ...(hasResources ? [instance.hasMachines ? 'machines' : 'resources'] : []),
    ...(instance.fields.some(isChangeovers) ? ['changeovers'] : []),
    ...([...labels.item, ...labels.period].some((label) => label.includes('\0')) ? ['a NUL in a label'] : []),
  ];
  if (obstacles.length > 0) {
    throw new InputError(
      printable(`${file}: one table cannot hold ${obstacles.join(' or ')}; use .xlsx, .json or .dat`),
    );
  }
  const cells = labelCellsOf(labels);
  const [demand, ...others] = fields;
  const columns = others.filter(({ field }) => FIELDS[field].axes.includes('item'));
  const rows = others.filter((data) => !columns.includes(data));
  const isLong = columns.some(variesByPeriod);
  function* lines(): Iterable<Line> {
    yield* isLong ? long(cells, ['item', 'period'], fields) : wide(cells, columns, demand, rows);
    for (const settings of shopTables(instance, cells)) yield* settings.rows;
  }
  return { name: '', rows: lines() };
}

function sheetNameOf(field: TableField): string {
  return capitalised(titleOf(field));
}

function* wide(cells: LabelCells, columns: CompactField[], grid: CompactField, rows: CompactField[]): Iterable<Line> {
  const byPeriod = (data: CompactField, item?: number): Line =>
    cells.period.map((_, period) => valueAt(data, { item, period }));
  yield ['item', ...columns.map(({ field }) => titleOf(field)), ...cells.period];
  for (const [item, label] of cells.item.entries()) {
    yield [label, ...columns.map((data) => valueAt(data, { item })), ...byPeriod(grid, item)];
  }
  for (const data of rows) yield [titleOf(data.field), ...columns.map(() => undefined), ...byPeriod(data)];
}

function* long(cells: LabelCells, keys: readonly AxisName[], columns: readonly CompactField[]): Iterable<Line> {
  function* linesFrom(position: Position, [axis, ...inner]: readonly AxisName[], labels: Line): Iterable<Line> {
    if (!axis) return yield [...labels, ...columns.map((data) => valueAt(data, position))];
    for (const [index, label] of cells[axis].entries())
      yield* linesFrom({ ...position, [axis]: index }, inner, [...labels, label]);
  }
  yield [...keys, ...columns.map(({ field }) => titleOf(field))];
  yield* linesFrom({}, keys, []);
}

function* withTexts(
  lines: Iterable<Line>,
  texts: readonly [title: string, Texts][],
  items: readonly string[],
): Iterable<Line> {
  let item = -1;
  for (const line of lines) {
    const label = items[item++];
    yield [
      ...line,
      ...texts.map(([title, own]) =>
        label === undefined ? title : Object.hasOwn(own, label) ? own[label] : undefined,
      ),
    ];
  }
}

/** The orders, and then what is left of each demand. The first item has a line in each period, so that none is lost. */
function* orderLines(cells: LabelCells, demand: CompactField, { labels, details }: CompactInstance): Iterable<Line> {
  const [items, periods] = [labels.item, labels.period].map(
    (list) => new Map(list.map((label, place) => [label, place])),
  );
  const byCell = new Map<number, OrderData[]>();
  for (const order of details?.orders ?? []) {
    const cell = (items.get(order.item) ?? NaN) * periods.size + (periods.get(order.period) ?? NaN);
    byCell.get(cell)?.push(order) ?? byCell.set(cell, [order]);
  }
  yield ['item', 'period', 'quantity', 'order number', 'customer'];
  for (const [item, label] of cells.item.entries()) {
    for (const [period, periodCell] of cells.period.entries()) {
      const orders = byCell.get(item * periods.size + period) ?? [];
      const rest = withoutNoise(demand.at(item, period)) - withoutNoise(sum(orders.map(({ quantity }) => quantity)));
      for (const { quantity, number, customer } of orders)
        yield [label, periodCell, quantity, number && labelCell(number), customer && labelCell(customer)];
      if (rest !== 0 || (orders.length === 0 && (item === 0 || period === 0))) yield [label, periodCell, rest];
    }
  }
}

function* bomLines({ item: items }: LabelCells, bom: CompactField): Iterable<Line> {
  yield ['parent', 'component', 'quantity'];
  for (const parent of items.keys()) {
    for (const component of items.keys()) {
      if (bom.at(component, parent) > 0) yield [items[parent], items[component], bom.at(component, parent)];
    }
  }
}

function valueAt({ axes, at }: CompactField, position: Position): number {
  return at(...axes.map((axis) => position[axis] ?? 0));
}

function variesByPeriod({ field, axes, varies }: CompactField): boolean {
  return isFlow(field) || varies[axes.indexOf('period')] === true;
}

/** Whether the labels, written plainly, are known for periods and stay as they are. */
function readsBack(labels: readonly string[]): boolean {
  const names = labels.map(periodIn);
  const calendar = calendarOf(names, true);
  if (!('periods' in calendar) || !calendar.scheme || labels.some((label) => meaningOfHeader(label))) return false;
  const labelsIn = (read: ReturnType<typeof calendarOf>): unknown =>
    'periods' in read && read.periods.map(({ label }) => label);
  return [calendar, calendarOf(names, false)].every((read) => isDeepStrictEqual(labelsIn(read), labels));
}
