// An instance as every writer needs it: with labels, and with each field's table and the axes along which it varies.
import { AXES, type Axes, axesOf, type DataField, TABLES, type TableField } from './fields.js';
import type { ByCell, Instance } from './instance.js';
import { areNumbered, type Labels, labelsOf } from './labels.js';
import { expand, lengthOf, type Size } from './shapes.js';
import { hasResources, sizeOf } from './size.js';

export interface CompactField {
  readonly field: TableField;
  readonly axes: Axes;
  readonly variesByRow: boolean;
  readonly variesByColumn: boolean;
  at(row: number, column: number): number;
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
  const fields = (Object.keys(TABLES) as TableField[]).filter((field) => instance[field] !== undefined);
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
}: CompactInstance): [string, ByCell | readonly string[]][] {
  const tables = fields.map((data): [string, ByCell] => [data.field, smallestShape(data, labels)]);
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
  const width = axes[1] ? lengthOf(axes[1], size) : 1;
  return {
    field,
    axes,
    variesByRow: table.some((value, place) => value !== table[place % width]),
    variesByColumn: table.some((value, place) => value !== table[place - (place % width)]),
    at: (row, column) => table[row * width + column],
  };
}

function smallestShape({ field, axes, variesByRow, variesByColumn, at }: CompactField, labels: Labels): ByCell {
  const [rows, columns = []] = axes.map((axis) => labels[axis]);
  const byColumn = (row: number): number[] => columns.map((_, column) => at(row, column));
  const isAlwaysTable = field === 'demand' || field === 'bom';
  if (!isAlwaysTable && !variesByRow && !variesByColumn) return at(0, 0);
  if (!isAlwaysTable && !variesByColumn && axes[1] !== 'resource') return rows.map((_, row) => at(row, 0));
  if (!isAlwaysTable && !variesByRow && !axes.includes('resource') && rows.length !== columns.length)
    return byColumn(0);
  return rows.map((_, row) => byColumn(row));
}
