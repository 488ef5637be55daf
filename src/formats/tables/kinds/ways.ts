// What the tables of operations, suppliers and lanes share: each row is one way to get an item.

import { FIELDS, type TableField } from '../../../model/fields.js';
import type { Column } from '../record/column.js';
import type { Way } from '../record/plant.js';
import type { Recorder } from '../record/recorder.js';
import { ALL } from '../record/values.js';

/** Adds the way of a row, with its own values. The other values are the item's. */
export function addWay(recorder: Recorder, row: number, kind: Way['kind'], item: number, site: number): Way {
  const { table, plant } = recorder;
  const place = (table.column('operation') ?? table.column('item') ?? table.columns[0]).place(row);
  const family = table.column('family')?.optionalLabel(row);
  const way: Way = { item, site, kind, place, family, inputs: new Map(), uses: new Map(), own: {} };
  plant.ways.push(way);
  setOwnValues(recorder, row, way);
  if (item !== ALL)
    recorder.line(
      row,
      { item, site, resource: ALL },
      table.values.filter((column) => !isOwn(column)),
    );
  return way;
}

export function setOwnValues(recorder: Recorder, row: number, way: Way): void {
  const { table, plant, numbers, sources } = recorder;
  for (const column of table.values.filter(isOwn)) {
    const source = sources.of(column, row);
    const value = plant.overrides.has(source.field) ? undefined : numbers.at(source, way.item, column, row);
    if (value !== undefined) way.own[source.field] = withValue(recorder, way.own[source.field], value, column, row);
  }
}

/** The one value; or in a table by period, the list with this row's value in its place. */
export function withValue(
  recorder: Recorder,
  earlier: number | number[] | undefined,
  value: number,
  column: Column,
  row: number,
): number | number[] {
  const rank = recorder.rankAt(row);
  const known = rank === undefined || !Array.isArray(earlier) ? earlier : earlier[rank];
  if (known !== undefined && known !== value && !Number.isNaN(known))
    throw column.error(row, `this is ${value}, but an earlier row has ${known}`);
  if (rank === undefined) return value;
  const list = Array.isArray(earlier) ? earlier : new Array<number>(recorder.plant.horizon.periodCount).fill(NaN);
  if (rank >= 0 && rank < list.length) list[rank] = value;
  return list;
}

function isOwn({ role }: Column): boolean {
  return role === 'unitTime' || role === 'setupTime' || FIELDS[role as TableField]?.isOfOperations === true;
}
