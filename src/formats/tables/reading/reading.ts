// A *reading* says how each table and each column is read. It is plain data. `propose/` guesses one, and `apply/` follows one.

import type { TableField } from '../../../model/fields.js';
import type { Bucket, Span, TimeUnit } from './spans.js';

export const READING_VERSION = 1;
export const SITE_RULES = ['separate', 'pooled'] as const;

export const KIND_NAMES = [
  ...(['items', 'orders', 'stock', 'resources', 'settings', 'bill', 'routing', 'alternatives'] as const),
  ...(['suppliers', 'lanes', 'operations', 'families', 'changeovers', 'changeover grid', 'heads'] as const),
  ...(['ignored', 'unknown'] as const),
];
export type KindName = (typeof KIND_NAMES)[number];

/** What a column can be, besides a data name. `docs/readings.md` explains each. */
export const COLUMN_ROLES = [
  ...(['item', 'period', 'year', 'resource', 'site', 'parent', 'component', 'level', 'product', 'rowName'] as const),
  ...(['operation', 'owner', 'stepType', 'kind', 'machine', 'family', 'group', 'from', 'to'] as const),
  ...(['description', 'alias', 'order', 'position', 'customer', 'supplier', 'lot'] as const),
  ...(['quantity', 'before', 'delivered', 'duration', 'baseQuantity', 'scrap', 'unit'] as const),
  ...(['status', 'version', 'validFrom', 'validTo'] as const),
  ...(['ignored', 'empty', 'unknown'] as const),
];
export type Role = (typeof COLUMN_ROLES)[number] | TableField;

/** "Hours per day" is in hours, and per day. */
export interface Unit {
  readonly in?: TimeUnit;
  readonly per?: TimeUnit;
  /** A unit of measure, such as `kg`. */
  readonly measure?: string;
  /** As in "per 100 units". */
  readonly perUnits?: number;
  /** A factor for every number: 1000 for thousands, or -1 where what is used up is negative. */
  readonly times?: number;
  readonly isPercent?: boolean;
  /** A cost is a share of the unit cost. */
  readonly isRate?: boolean;
  /** A unit time is given as units in a time. */
  readonly isSpeed?: boolean;
}

export interface ColumnReading {
  /** A column with no header goes by its letter. */
  readonly header: string;
  readonly role: Role;
  readonly unit?: Unit;
  /** For a column of units: the columns that it is for. Without this, it is for all. */
  readonly of?: readonly string[];
  /** For a column of items that has no codes: the column of the table of items in which its values stand. */
  readonly through?: string;
  /** An empty cell has the value of the latest row that has the table's `leader`. */
  readonly fillsDown?: boolean;
  /** By value: what it means, for a column of kinds. */
  readonly meanings?: Readonly<Record<string, string>>;
  /** Why it is unknown, and the options that most likely settle that. */
  readonly why?: string;
  readonly answer?: readonly string[];
}

/** A row whose label is a data name. The projected stock is read only before the first period. */
export interface RowReading {
  readonly label: string;
  readonly role: TableField | 'projectedStock' | 'ignored' | 'unknown';
  readonly unit?: Unit;
  /** Why it is unknown. */
  readonly why?: string;
}

/** With both lists, any other value is a question. */
export interface Filter {
  readonly column: string;
  readonly keep?: readonly string[];
  readonly drop?: readonly string[];
}

export interface TableReading {
  /** With no folder. */
  readonly file: string;
  readonly sheet?: string;
  readonly kind: KindName;
  /** Why it is unknown, or ignored. */
  readonly why?: string;
  /** From 1; or 0 if it has none. */
  readonly headerRow: number;
  /** What the row under the header adds to it. */
  readonly subheader?: 'periods' | 'units';
  /** What its quantities are, and their unit. */
  readonly subject?: TableField;
  readonly unit?: Unit;
  readonly columns: readonly ColumnReading[];
  /** What the headers are that `columns` does not list. They hold quantities. */
  readonly otherColumns?: 'periods' | 'items';
  /** The length of a period, where a header says it. */
  readonly periodSpan?: Span;
  readonly rows?: readonly RowReading[];
  /** The column that is filled only on the first row of each group. */
  readonly leader?: string;
  /** Whether the header is repeated for each item, with the item in its first cell. */
  readonly hasBlocks?: boolean;
  /** A row that has one of these words in a label may be a total. */
  readonly totalWords?: readonly string[];
  readonly where?: readonly Filter[];
  /** The column by which each row takes further columns from the table of heads that has it too. */
  readonly join?: string;
}

export interface Reading {
  readonly version: typeof READING_VERSION;
  readonly bucket?: Bucket;
  readonly sites?: (typeof SITE_RULES)[number];
  /** Whether it was made with `--today`. The date is not kept, since it would soon be wrong. */
  readonly needsToday?: boolean;
  readonly set?: Readonly<Record<string, number>>;
  readonly tables: readonly TableReading[];
}
