import { InputError } from '../base/errors.js';
import { shortened } from '../base/text/printable.js';
import { FIELDS, isTableField, longNameOf, type TableField } from '../model/fields.js';
import { MAX_VALUE } from '../model/limits.js';
import type { DataChange } from './changes.js';
import { fieldOf, meaningOf, type NameMap } from './dat/names.js';
import { dayOf, periodIn } from './tables/periods/period-names.js';
import type { TableSettings } from './tables/read.js';
import { type Reading, SITE_RULES } from './tables/reading/reading.js';
import { checkedReading } from './tables/reading/reading-file.js';
import { BUCKETS, type Bucket } from './tables/reading/spans.js';

export interface ReadOptions {
  /** For a file that uses other names: `{ Capacity: 'b', SetupCost: 'f' }`. */
  readonly map?: NameMap;
  /** One number for a data name, in place of whatever the file has; or a change: `{ SetupCost: 90, 'Capacity[oven]': '80%' }`. */
  readonly set?: Readonly<Record<string, number | `${number}%`>>;
  /** The only sheets of a workbook to read. They may be hidden ones. */
  readonly sheet?: readonly string[];
  /** Groups the dates of a table into such periods, and fills the gaps. Numbered periods are taken to be this long. */
  readonly bucket?: Bucket;
  /** The columns and tables that are not to be read. `*` is every unknown column. */
  readonly ignore?: readonly string[];
  /** The rows to keep, such as `status=open,firm`, or to drop, such as `status!=closed`. */
  readonly where?: readonly string[];
  /** Whether stock and supply at one site serve only that site, or all. */
  readonly sites?: Reading['sites'];
  /** A date such as `2027-03-01`. The first period is the one that holds it. */
  readonly today?: string;
  /** A reading from `inspect`, or the path of one. The tables are read as it says. */
  readonly reading?: Reading | string;
}

/** These are only for tables. */
export const TABLE_OPTION_NAMES = ['bucket', 'ignore', 'where', 'sites', 'today', 'reading'] as const;
export const READ_OPTION_NAMES = ['map', 'set', 'sheet', ...TABLE_OPTION_NAMES] as const;

/** The options, checked. */
export type ReadSettings = TableSettings & Pick<ReadOptions, 'sheet'> & { readonly changes: readonly DataChange[] };

export function readSettingsOf(options: ReadOptions): ReadSettings {
  const { map = {}, set = {}, bucket, sites } = options;
  if (bucket !== undefined && !BUCKETS.includes(bucket))
    throw new InputError(`the bucket must be one of ${BUCKETS.join(', ')}`);
  if (sites !== undefined && !SITE_RULES.includes(sites))
    throw new InputError(`the sites must be ${SITE_RULES.join(' or ')}`);
  const [sheet, ignore, where] = [options.sheet, options.ignore, options.where].map((list) => list && [list].flat());
  const reading = options.reading === undefined ? undefined : checkedReading(options.reading, 'reading');
  if (reading && (ignore || where || Object.keys(map).length > 0))
    throw new InputError(
      '--map, --ignore and --where cannot stand beside --reading: edit the reading, or make a new one with "lotsize inspect"',
    );
  const own = Object.entries(set).map(([name, value]) => changeOf(name, value));
  const saved = Object.entries(reading?.set ?? {}).map(([name, value]) => changeOf(name, value));
  return {
    map,
    overrides: new Map([...overridesOf(saved), ...overridesOf(own)]),
    changes: [...saved, ...own].filter((change) => !isOverride(change)),
    sheet,
    bucket,
    ignore,
    where,
    sites,
    reading,
    today: options.today === undefined ? undefined : dayIn(options.today),
  };
}

function dayIn(date: string): number {
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? dayOf(periodIn(date)) : undefined;
  if (day === undefined) throw new InputError(`--today: "${shortened(String(date))}" is not a date such as 2027-03-01`);
  return day;
}

function changeOf(key: string, given: number | string): DataChange {
  const [, name = key, within] = /^([^[]*?)\s*\[(.*)\]$/s.exec(key) ?? [];
  const field = fieldOf(meaningOf(name));
  if (!field || !isTableField(field))
    throw new InputError(`--set: "${shortened(name)}" is not a data name, such as SetupCost or Capacity`);
  const isFactor = typeof given === 'string' && /^\d+(\.\d+)?%$/.test(given);
  // JSON has no infinity, so a saved reading has the largest number.
  const value = isFactor ? Number.parseFloat(given) / 100 : given === Number.MAX_VALUE ? Infinity : (given as number);
  const change = { text: `${key}=${given}`, field, labels: within?.split('][') ?? [], value, isFactor };
  const fault = faultOf(change);
  if (fault) throw new InputError(`--set: ${longNameOf(field)} ${fault}`);
  return change;
}

/** One number for a whole table is known before the file is read, so the file may lack that table. */
function isOverride({ labels, isFactor }: DataChange): boolean {
  return labels.length === 0 && !isFactor;
}

function overridesOf(changes: readonly DataChange[]): Map<TableField, number> {
  const overrides = new Map<TableField, number>();
  for (const { field, value } of changes.filter(isOverride)) {
    if (overrides.has(field)) throw new InputError(`--set: ${longNameOf(field)} is set twice`);
    overrides.set(field, value);
  }
  return overrides;
}

function faultOf(change: DataChange): string | undefined {
  const { field, value, isFactor } = change;
  const { leastShape, fallback, rule, unit } = FIELDS[field];
  if (leastShape && isOverride(change)) return 'cannot be one number';
  if (!isOverride(change) && (unit === 'switch' || unit === 'item')) return 'takes neither labels nor a percentage';
  if (isFactor)
    return unit === 'share'
      ? 'is itself a share, so a percentage could mean two things: write it like 0.95'
      : undefined;
  const isInRange = typeof value === 'number' && value >= 0 && (value <= MAX_VALUE || value === fallback);
  if (!isInRange) return `must be a number from 0 to ${MAX_VALUE.toExponential()}`;
  return rule && !rule.holds(value) ? rule.fault : undefined;
}
