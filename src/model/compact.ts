// An instance as every writer needs it: with labels, and with each field's table and the axes along which it varies.

import { type Axes, declarationOf, lengthOf, placeCount, type Size } from './core/axes.js';
import { axesOf, type DataField, FIELDS, LIST_FIELDS, TABLE_FIELDS, type TableField } from './fields.js';
import { tableOfField } from './given.js';
import type { Details, Instance, Nested } from './instance.js';
import { areNumbered, type Labels, labelsOf } from './labels.js';
import { hasMachines, hasResources, sizeOf } from './size.js';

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
  readonly hasMachines: boolean;
  /** The demand is the first. */
  readonly fields: readonly CompactField[];
  /** The families and the operations, as they were given. */
  readonly lists: readonly (readonly [field: string, records: readonly object[]])[];
  /** The label of each operation, in that order, for a format that must name them all. */
  readonly operationNames: readonly string[];
  readonly details?: Details;
}

export function compacted(given: Instance, operationNames: readonly string[] = []): CompactInstance {
  // A table of routes has no default: a pair that it leaves out uses no time.
  const instance = hasResources(given) && !given.operations ? { ...given, unitTime: given.unitTime ?? 1 } : given;
  const size = sizeOf(instance);
  const fields = TABLE_FIELDS.filter((field) => instance[field] !== undefined);
  return {
    labels: labelsOf(instance),
    hasResources: hasResources(instance),
    hasMachines: hasMachines(instance),
    fields: fields.map((field) => compactField(field, instance, size)),
    operationNames,
    details: given.details,
    lists: LIST_FIELDS.flatMap((field) => (instance[field] ? [[field, instance[field]] as const] : [])),
  };
}

/** The instance's own data, each field in its smallest shape that cannot be misread. */
export function smallestData(instance: CompactInstance): [string, Nested | readonly string[]][] {
  const { labels, fields } = instance;
  const tables = fields.map((data): [string, Nested | string[]] => [
    data.field,
    FIELDS[data.field].unit === 'item' ? itemLabelsIn(data, labels) : smallestShape(data, labels),
  ]);
  return [...declarationsOf(labels, instance), ...tables];
}

/** By resource; empty where there is no item. */
function itemLabelsIn({ at }: CompactField, labels: Labels): string[] {
  return labels.resource.map((_, resource) => labels.item[at(resource) - 1] ?? '');
}

/** Each axis by its labels, or by its count where they are 1, 2, 3… */
export function declarationsOf(
  labels: Labels,
  kind: Pick<CompactInstance, 'hasResources' | 'hasMachines'>,
): [DataField, number | readonly string[]][] {
  const declared = (['item', 'period', 'resource'] as const).filter((axis) => kind.hasResources || axis !== 'resource');
  return declared.map((axis) => {
    const names = declarationOf(axis, kind.hasMachines);
    return areNumbered(labels[axis]) ? [names.count, labels[axis].length] : [names.labels, labels[axis]];
  });
}

function compactField(field: TableField, instance: Instance, size: Size): CompactField {
  const axes = axesOf(field, hasResources(instance));
  const table = tableOfField(instance, field, size);
  const strides = axes.map((_, rank) => placeCount(axes.slice(rank + 1), size));
  const varies = axes.map((axis, rank) => variesAlong(table, strides[rank], lengthOf(axis, size)));
  const [first, second = 0, third = 0] = strides;
  return {
    field,
    axes,
    varies,
    at: (row, column = 0, layer = 0) => table[row * first + column * second + layer * third],
  };
}

function variesAlong(table: Float64Array, stride: number, length: number): boolean {
  for (let start = 0; start < table.length; start += stride * length) {
    for (let place = start + stride; place < start + stride * length; place++)
      if (table[place] !== table[place - stride]) return true;
  }
  return false;
}

function smallestShape({ field, axes, varies, at }: CompactField, labels: Labels): Nested {
  const [rows, columns = [], innermost] = axes.map((axis) => labels[axis]);
  const mayShrink = FIELDS[field].leastShape === undefined;
  if (mayShrink && !varies.includes(true)) return at(0);
  const layerAt = (row: number): Nested =>
    columns.map((_, column) => innermost.map((_, last) => at(row, column, last)));
  if (innermost) return varies[0] ? rows.map((_, row) => layerAt(row)) : layerAt(0);
  const byColumn = (row: number): number[] => columns.map((_, column) => at(row, column));
  if (mayShrink && !varies[1] && axes[1] !== 'resource') return rows.map((_, row) => at(row));
  if (mayShrink && !varies[0] && !axes.includes('resource') && rows.length !== columns.length) return byColumn(0);
  return rows.map((_, row) => byColumn(row));
}
