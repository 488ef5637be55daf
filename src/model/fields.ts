import { capitalised } from '../base/text/words.js';
import { type Axes, DECLARATIONS } from './core/axes.js';
import type { Field } from './core/field.js';
import type { DeclaredFields } from './declared.js';
import { FEATURES } from './features/all.js';

export type TableField = keyof DeclaredFields;
export type DataField = TableField | (typeof LIST_FIELDS)[number] | (typeof DECLARATIONS)[number]['count' | 'labels'];

/** The fields that are lists of records, and no tables. */
export const LIST_FIELDS = ['families', 'operations'] as const;

export const FIELDS: Readonly<Record<TableField, Field>> = Object.assign({}, ...FEATURES.map(({ fields }) => fields));

export const TABLE_FIELDS = Object.keys(FIELDS) as readonly TableField[];
export const REQUIRED_FIELDS: readonly TableField[] = TABLE_FIELDS.filter(
  (field) => FIELDS[field].fallback === undefined,
);
export const DATA_FIELDS: readonly DataField[] = [
  ...DECLARATIONS.flatMap(({ count, labels }) => [count, labels]),
  ...TABLE_FIELDS,
  ...LIST_FIELDS,
];
/** What an instance may have besides its data. */
export const DESCRIPTIVE_FIELDS: readonly string[] = ['name', 'remarks', 'details'];

/** An instance needs one of these. */
export const COSTS_OF_SETUPS: readonly DataField[] = [
  'setupCost',
  'changeoverCost',
  'changeoverTime',
  'machineSetupCost',
  'operations',
];

export function missingFields(isGiven: (field: DataField) => boolean): TableField[] {
  return REQUIRED_FIELDS.filter((field) => !(field === 'setupCost' ? COSTS_OF_SETUPS.some(isGiven) : isGiven(field)));
}

export function isTableField(field: string): field is TableField {
  return Object.hasOwn(FIELDS, field);
}

export function axesOf(field: TableField, hasResources: boolean): Axes {
  const { axes, resourceAxes = axes } = FIELDS[field];
  return hasResources ? resourceAxes : axes;
}

/** A field's name in a `.dat` file. */
export function longNameOf(field: string): string {
  return field === 'bom' ? 'BOM' : capitalised(field);
}
