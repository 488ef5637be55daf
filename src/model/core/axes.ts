// Tables are flat arrays, row by row. Item `i` in period `t` is the *cell* `i * periodCount + t`, and resource `r` in
// period `t` is the *slot* `r * periodCount + t`. A position in any other table is a *place*.
import { countOf } from '../../base/text/numbers.js';

export type AxisName = 'item' | 'period' | 'resource';

/** The axes of a table, from the outermost to the innermost. */
export type Axes = readonly [AxisName] | readonly [AxisName, AxisName] | readonly [AxisName, AxisName, AxisName];

export const BY_CELL = ['item', 'period'] as const;
export const BY_SLOT = ['resource', 'period'] as const;

/** The two fields of an instance that can declare each axis. */
export const AXES = {
  item: { count: 'nbItems', labels: 'items' },
  period: { count: 'nbPeriods', labels: 'periods' },
  resource: { count: 'nbResources', labels: 'resources' },
} as const;

export interface Size {
  readonly itemCount: number;
  readonly periodCount: number;
  readonly resourceCount: number;
}

export function lengthOf(axis: AxisName, size: Size): number {
  return size[`${axis}Count`];
}

export function placeCount(axes: readonly AxisName[], size: Size): number {
  return axes.reduce((count, axis) => count * lengthOf(axis, size), 1);
}

/** The index on each axis of a place in a table. */
export function indicesOf(place: number, axes: readonly AxisName[], size: Size): number[] {
  return axes.map((axis, rank) => Math.floor(place / placeCount(axes.slice(rank + 1), size)) % lengthOf(axis, size));
}

export function itemOf(cell: number, { periodCount }: Size): number {
  return Math.floor(cell / periodCount);
}

export function resourceOf(slot: number, { periodCount }: Size): number {
  return Math.floor(slot / periodCount);
}

/** Where a table of times has a cell's time on a resource. */
export function timePlace(cell: number, resource: number, { itemCount, periodCount }: Size): number {
  return resource * itemCount * periodCount + cell;
}

/** A view of one item's cells, or of one resource's slots. */
export function rowOf(table: Float64Array, index: number, { periodCount }: Size): Float64Array {
  return table.subarray(index * periodCount, (index + 1) * periodCount);
}

export function describeSize({ itemCount, periodCount, resourceCount }: Size): string {
  const [items, periods] = [countOf(itemCount, 'item'), countOf(periodCount, 'period')];
  return resourceCount > 1 ? `${items}, ${periods} and ${resourceCount} resources` : `${items} and ${periods}`;
}
