// Tables are flat arrays, row by row. Item `i` in period `t` is the *cell* `i * periodCount + t`, and resource `r` in
// period `t` is the *slot* `r * periodCount + t`. Operation `o` in period `t` is the *run* `o * periodCount + t`.
// A position in any other table is a *place*.

/** In place of an operation, a machine, a family, a variable or a row that does not exist. */
export const NONE = -1;

export type AxisName = 'item' | 'period' | 'resource';

/** The axes of a table, from the outermost to the innermost. */
export type Axes = readonly [AxisName, ...AxisName[]];

export const BY_CELL = ['item', 'period'] as const;
export const BY_SLOT = ['resource', 'period'] as const;
export const BY_RUN = ['operation', 'period'] as const;

/** Constraints and variables have these axes too. No data table does. */
export type ModelAxis = AxisName | 'operation' | 'family';
export type ModelAxes = readonly [ModelAxis, ...ModelAxis[]];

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

export interface PlantSize extends Size {
  readonly operationCount: number;
  readonly familyCount: number;
}

export function lengthOf(axis: ModelAxis, size: Size & Partial<PlantSize>): number {
  return size[`${axis}Count`] ?? 0;
}

export function placeCount(axes: readonly ModelAxis[], size: Size): number {
  return axes.reduce((count, axis) => count * lengthOf(axis, size), 1);
}

/** The index on each axis of a place in a table. */
export function indicesOf(place: number, axes: readonly ModelAxis[], size: Size): number[] {
  return axes.map((axis, rank) => Math.floor(place / placeCount(axes.slice(rank + 1), size)) % lengthOf(axis, size));
}

export function itemOf(cell: number, { periodCount }: Size): number {
  return Math.floor(cell / periodCount);
}

export function resourceOf(slot: number, { periodCount }: Size): number {
  return Math.floor(slot / periodCount);
}

/** A view of one row: an item's cells, a resource's slots or an operation's runs. */
export function rowOf(table: Float64Array, index: number, { periodCount }: Pick<Size, 'periodCount'>): Float64Array {
  return table.subarray(index * periodCount, (index + 1) * periodCount);
}
