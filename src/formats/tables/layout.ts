// What a header looks like, and what a table's columns hold.

import type { Remark } from '../../base/remarks.js';
import type { TableField } from '../../model/fields.js';
import { FIRST_ROWS } from '../../sheets/delimited.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { fieldOf, PAPER_NAMES } from '../dat/names.js';
import { hasPeriodPrefix } from './labels.js';
import { isPeriod, type PeriodName } from './period-names.js';
import { asField, type HeaderMeaning, type KeyColumn, meaningOfWord, type PartColumn } from './vocabulary.js';

/** From `--map`: a file's headers, each with its long name. */
export type Renamed = ReadonlyMap<string, string>;

/** With no field of its own, a column holds the table's subject, or the field that a row names. */
export interface ValueColumn {
  readonly column: number;
  readonly field?: TableField;
  readonly period?: PeriodName;
  /** Whether its header is the label of an item. */
  readonly isItem?: boolean;
}

/** `--map Items=*` says that a table of periods has a column for each item. */
export const OTHER_HEADERS = '*';

/** Whether an item has its demand in this column. A row that names its own field has its values there too. */
export function holdsDemand({ field = 'demand' }: ValueColumn): boolean {
  return field === 'demand';
}

/** One row's numbers, by value column. */
export type Values = readonly (number | undefined)[];

export interface Layout {
  readonly sheet: Sheet;
  readonly headerRow: number;
  readonly keys: Readonly<Partial<Record<KeyColumn, number>>>;
  readonly values: readonly ValueColumn[];
  readonly parts: Readonly<Partial<Record<PartColumn, number>>>;
  /** In a bill of materials: the column with the share that is lost. */
  readonly scrap?: number;
  readonly subject: TableField;
  /** Whether the sheet's title says what the subject is. */
  readonly isTitled: boolean;
  readonly notes: readonly Remark[];
  /** The headers of the columns that are not read. */
  readonly remarks: readonly string[];
  readonly unknown: readonly string[];
}

export const KEYS: readonly string[] = ['item', 'period', 'resource', 'parent', 'component'] satisfies KeyColumn[];
const MAPPED_KEYS: Readonly<Record<string, KeyColumn>> = {
  Items: 'item',
  Periods: 'period',
  Resources: 'resource',
  Machines: 'resource',
  Parent: 'parent',
  Component: 'component',
};

/** `row` is the whole header. A map overrules the usual word for a field everywhere, and for a key in its own table. */
export function meaningOfHeader(cell: Cell, renamed: Renamed = new Map(), row: Row = []): HeaderMeaning | undefined {
  const text = textOf(cell);
  const longName = renamed.get(text) ?? (text === 'T' || text === 'R' ? undefined : PAPER_NAMES.get(text));
  if (longName && isOutsideBom(longName, cell, renamed, row)) return 'item';
  if (longName) return MAPPED_KEYS[longName] ?? asField(fieldOf(longName));
  const meaning = hasPeriodPrefix(text) ? undefined : meaningOfWord(text);
  const overrules = ([theirs, name]: [string, string]): boolean =>
    MAPPED_KEYS[name]
      ? MAPPED_KEYS[name] === meaning && row.some((other) => textOf(other) === theirs)
      : fieldOf(name) === meaning;
  return meaning && [...renamed].some(overrules) ? undefined : meaning;
}

/** A column that is mapped to one side of a bill of materials holds the items in a table that lacks the other side. */
function isOutsideBom(longName: string, cell: Cell, renamed: Renamed, row: Row): boolean {
  const isSide = (other: Cell): boolean =>
    other !== cell && /^(item|parent|component)$/.test(meaningOfHeader(other, renamed) ?? '');
  return /^(Parent|Component)$/.test(longName) && row.length > 0 && !row.some(isSide);
}

/** 0 for a row that cannot be a header. */
export function headerScore(row: Row, renamed?: Renamed): number {
  const cells = row.filter((cell) => !isBlank(cell));
  const meanings = cells.map((cell) => meaningOfHeader(cell, renamed, row)).filter((meaning) => meaning !== undefined);
  const hasKey = meanings.some((meaning) => KEYS.includes(meaning));
  if (cells.length < 2) return 0;
  if (!(hasKey || meanings.filter(asField).length >= 2 || isBlank(row[0])))
    return Number(meanings.length === 0 && endsInPeriods(cells));
  const periods = new Set(cells.filter(isPeriod));
  return hasKey || meanings.length >= 2 || periods.size === cells.length ? 2 * meanings.length + periods.size : 0;
}

/** An unknown word, and then what cannot be an item's demand: 1, 2, 3 and so on, or periods in words. */
function endsInPeriods([first, ...rest]: Row): boolean {
  const isInTurn = (cell: Cell, place: number): boolean => textOf(cell) === String(place + 1);
  const isInWords = (cell: Cell): boolean => isPeriod(cell) && !/^[\d.,]+$/.test(textOf(cell));
  return rest.length >= 2 && !isPeriod(first) && (rest.every(isInTurn) || rest.every(isInWords));
}

/** Of the first rows, the one that is most like a header. */
export function headerRowOf({ rows }: Sheet, score: (row: Row) => number): number | undefined {
  const scores = Array.from(rows.slice(0, FIRST_ROWS), (row) => (row ? score(row) : 0));
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

/** Whether a row repeats the header, as at the top of each printed page. */
export function repeatsHeader({ rows }: Sheet, headerRow: number, cells: Row): boolean {
  return (rows[headerRow] ?? []).every((title, column) => textOf(title) === textOf(cells[column]));
}
