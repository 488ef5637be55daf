import type { Instance } from './instance.js';

export type DataField = Exclude<keyof Instance, 'name' | 'notes'>;
export type AxisName = 'item' | 'period' | 'resource';

/** The two fields that can declare each axis. */
export const AXES = {
  item: { count: 'nbItems', labels: 'items' },
  period: { count: 'nbPeriods', labels: 'periods' },
  resource: { count: 'nbResources', labels: 'resources' },
} as const satisfies Record<AxisName, Record<string, DataField>>;

export type TableField = Exclude<DataField, (typeof AXES)[AxisName]['count' | 'labels']>;

/** The axes of a table: its rows, then its columns if it has any. */
export type Axes = readonly [AxisName] | readonly [AxisName, AxisName];

interface TableRule {
  readonly axes: Axes;
  /** In an instance that declares resources. */
  readonly resourceAxes?: Axes;
  /** Whether a value may be infinite, for "no limit" or "not allowed". */
  readonly unbounded?: boolean;
}

const CELL: TableRule = { axes: ['item', 'period'] };
const UNBOUNDED_CELL: TableRule = { ...CELL, unbounded: true };
const BY_ITEM: TableRule = { axes: ['item'] };
const TIME: TableRule = { ...CELL, resourceAxes: ['item', 'resource'] };
const BY_RESOURCE: TableRule = { axes: ['period'], resourceAxes: ['resource', 'period'], unbounded: true };

export const TABLES: Readonly<Record<TableField, TableRule>> = {
  demand: CELL,
  setupCost: CELL,
  holdingCost: CELL,
  unitCost: CELL,
  capacity: BY_RESOURCE,
  unitTime: TIME,
  setupTime: TIME,
  overtimeCost: BY_RESOURCE,
  maxOvertime: BY_RESOURCE,
  bom: { axes: ['item', 'item'] },
  leadTime: BY_ITEM,
  initialStock: BY_ITEM,
  finalStock: BY_ITEM,
  safetyStock: CELL,
  maxStock: UNBOUNDED_CELL,
  decay: BY_ITEM,
  backlogCost: UNBOUNDED_CELL,
  minLot: CELL,
  maxLot: UNBOUNDED_CELL,
  batchSize: BY_ITEM,
  demandStdDev: CELL,
  serviceLevel: BY_ITEM,
};

export const REQUIRED_FIELDS = ['demand', 'setupCost', 'holdingCost'] as const;
export const DATA_FIELDS: readonly DataField[] = [
  ...Object.values(AXES).flatMap(({ count, labels }) => [count, labels]),
  ...(Object.keys(TABLES) as TableField[]),
];

export function isTableField(field: string): field is TableField {
  return Object.hasOwn(TABLES, field);
}

export function axesOf(field: TableField, hasResources: boolean): Axes {
  const { axes, resourceAxes = axes } = TABLES[field];
  return hasResources ? resourceAxes : axes;
}

/** A field's name in a `.dat` file. */
export function longNameOf(field: string): string {
  return field === 'bom' ? 'BOM' : field[0].toUpperCase() + field.slice(1);
}

export function isOptional(field: DataField): boolean {
  return !REQUIRED_FIELDS.some((required) => required === field);
}
