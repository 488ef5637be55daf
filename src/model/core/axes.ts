// Tables are flat arrays, row by row. Item `i` in period `t` is the *cell* `i * periodCount + t`, and resource `r` in
// period `t` is the *slot* `r * periodCount + t`. A position in any other table is a *place*.
import { countOf } from '../../base/text/numbers.js';

export type AxisName = 'item' | 'period' | 'resource';

/** The axes of a table, from the outermost to the innermost. */
export type Axes = readonly [AxisName, ...AxisName[]];

export const BY_CELL = ['item', 'period'] as const;
export const BY_SLOT = ['resource', 'period'] as const;
/** A *run* is an item's lot on one machine in one period. A table of runs is laid out like one of times. */
export const BY_RUN = ['resource', 'item', 'period'] as const;

/** The two fields of an instance that can declare each axis. */
export const AXES = {
  item: { count: 'nbItems', labels: 'items' },
  period: { count: 'nbPeriods', labels: 'periods' },
  resource: { count: 'nbResources', labels: 'resources' },
} as const;

/** Machines are resources of which a lot needs just one, so they declare the same axis. */
export const MACHINE_AXIS = { count: 'nbMachines', labels: 'machines' } as const;
export const DECLARATIONS = [...Object.values(AXES), MACHINE_AXIS] as const;

export function declarationOf(axis: AxisName, hasMachines: boolean): (typeof DECLARATIONS)[number] {
  return axis === 'resource' && hasMachines ? MACHINE_AXIS : AXES[axis];
}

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

/** The resource, item and period of a place in a table of runs. */
export function runAt(
  place: number,
  { itemCount, periodCount }: Size,
): [resource: number, item: number, period: number] {
  const row = Math.floor(place / periodCount);
  return [Math.floor(row / itemCount), row % itemCount, place % periodCount];
}

/** A view of one item's cells, or of one resource's slots. */
export function rowOf(table: Float64Array, index: number, { periodCount }: Size): Float64Array {
  return table.subarray(index * periodCount, (index + 1) * periodCount);
}

export function resourceNoun({ hasMachines }: { readonly hasMachines?: boolean }): string {
  return hasMachines ? 'machine' : 'resource';
}

export function describeSize({
  itemCount,
  periodCount,
  resourceCount,
  hasMachines,
}: Size & { hasMachines?: boolean }): string {
  const [items, periods] = [countOf(itemCount, 'item'), countOf(periodCount, 'period')];
  return resourceCount > 1
    ? `${items}, ${periods} and ${resourceCount} ${resourceNoun({ hasMachines })}s`
    : `${items} and ${periods}`;
}
