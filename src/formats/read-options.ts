import { InputError } from '../base/errors.js';
import { shortened } from '../base/text/printable.js';
import { FIELDS, isTableField, longNameOf, type TableField } from '../model/fields.js';
import { MAX_VALUE } from '../model/limits.js';
import { fieldOf, meaningOf, type NameMap, type Naming } from './dat/names.js';
import { BUCKETS, type Bucket } from './tables/spans.js';

export interface ReadOptions {
  /** For a file that uses other names: `{ Capacity: 'b', SetupCost: 'f' }`. */
  readonly map?: NameMap;
  /** One number for a data name, in place of whatever the file has: `{ SetupCost: 90 }`. */
  readonly set?: Readonly<Record<string, number>>;
  /** The only sheets of a workbook to read. They may be hidden ones. */
  readonly sheet?: readonly string[];
  /** Groups the dates of a table into such periods, and fills the gaps. Numbered periods are taken to be this long. */
  readonly bucket?: Bucket;
}

export const READ_OPTION_NAMES = ['map', 'set', 'sheet', 'bucket'] as const;

/** The options, checked. */
export interface Reading extends Naming, Pick<ReadOptions, 'sheet' | 'bucket'> {}

export function readingOf({ map = {}, set = {}, sheet, bucket }: ReadOptions): Reading {
  if (bucket !== undefined && !BUCKETS.includes(bucket))
    throw new InputError(`the bucket must be one of ${BUCKETS.join(', ')}`);
  const overrides = new Map<TableField, number>();
  for (const [name, value] of Object.entries(set)) {
    const field = fieldOf(meaningOf(name));
    if (!field || !isTableField(field))
      throw new InputError(`--set: "${shortened(name)}" is not a data name, such as SetupCost or Capacity`);
    const fault = overrides.has(field) ? 'is set twice' : faultOf(field, value);
    if (fault) throw new InputError(`--set: ${longNameOf(field)} ${fault}`);
    overrides.set(field, value);
  }
  return { map, overrides, sheet, bucket };
}

function faultOf(field: TableField, value: number): string | undefined {
  const { leastShape, fallback, rule } = FIELDS[field];
  if (leastShape) return 'cannot be one number';
  const isInRange = typeof value === 'number' && value >= 0 && (value <= MAX_VALUE || value === fallback);
  if (!isInRange) return `must be a number from 0 to ${MAX_VALUE.toExponential()}`;
  return rule && !rule.holds(value) ? rule.fault : undefined;
}
