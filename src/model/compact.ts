// An instance as every writer needs it: with labels, and with each field's table and the axes along which it varies.

import { AXES, type Axes, lengthOf, placeCount, type Size } from './core/axes.js';
import { axesOf, type DataField, FIELDS, TABLE_FIELDS, type TableField } from './fields.js';
import type { Instance, Nested } from './instance.js';
import { areNumbered, type Labels, labelsOf } from './labels.js';
import { expand } from './shapes.js';
import { hasResources, sizeOf } from './size.js';

export interface CompactField {
  readonly field: TableField;
  readonly axes: Axes;
  /** By axis. */
  readonly varies: readonly boolean[];
  /** Takes an index for each axis. */
  at(...indices: number[]): number;
}

export interface CompactInstance {
  readonly labels: Labels;
  readonly hasResources: boolean;
  /** The demand is the first. */
  readonly fields: readonly CompactField[];
}

export function compacted(given: Instance): CompactInstance {
  // A table of routes has no default: a pair that it leaves out uses no time.
  const instance = hasResources(given) ? { ...given, unitTime: given.unitTime ?? 1 } : given;
  const size = sizeOf(instance);
  const fields = TABLE_FIELDS.filter((field) => instance[field] !== undefined);
  return {
    labels: labelsOf(instance),
    hasResources: hasResources(instance),
    fields: fields.map((field) => compactField(field, instance, size)),
  };
}

/** The instance's own data, each field in its smallest shape that cannot be misread. */
export function smallestData({
  labels,
  hasResources,
  fields,
}: CompactInstance): [string, Nested | readonly string[]][] {
  const tables = fields.map((data): [string, Nested] => [data.field, smallestShape(data, labels)]);
  return [...declarationsOf(labels, hasResources), ...tables];
}

/** Each axis by its labels, or by its count where they are 1, 2, 3… */
export function declarationsOf(labels: Labels, withResources: boolean): [DataField, number | readonly string[]][] {
  const declared = (['item', 'period', 'resource'] as const).filter((axis) => withResources || axis !== 'resource');
  return declared.map((axis) =>
    areNumbered(labels[axis]) ? [AXES[axis].count, labels[axis].length] : [AXES[axis].labels, labels[axis]],
  );
}

function compactField(field: TableField, instance: Instance, size: Size): CompactField {
  const axes = axesOf(field, hasResources(instance));
  const table = expand(field, instance[field], axes, size);
  const strides = axes.map((_, rank) => placeCount(axes.slice(rank + 1), size));
  const varies = axes.map((axis, rank) => {
    const [stride, length] = [strides[rank], lengthOf(axis, size)];
    return table.some((value, place) => Math.floor(place / stride) % length > 0 && value !== table[place - stride]);
  });
  const [first, second = 0, third = 0] = strides;
  return {
    field,
    axes,
    varies,
    at: (row, column = 0, layer = 0) => table[row * first + column * second + layer * third],
  };
}

function smallestShape({ field, axes, varies, at }: CompactField, labels: Labels): Nested {
  const [rows, columns = [], innermost] = axes.map((axis) => labels[axis]);
  const mayShrink = FIELDS[field].leastShape === undefined;
  if (mayShrink && !varies.includes(true)) return at(0);
  if (innermost)
    return rows.map((_, row) => columns.map((_, column) => innermost.map((_, last) => at(row, column, last))));
  const byColumn = (row: number): number[] => columns.map((_, column) => at(row, column));
  if (mayShrink && !varies[1] && axes[1] !== 'resource') return rows.map((_, row) => at(row));
  if (mayShrink && !varies[0] && !axes.includes('resource') && rows.length !== columns.length) return byColumn(0);
  return rows.map((_, row) => byColumn(row));
}
