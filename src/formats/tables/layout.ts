// Finds a sheet's header, and what each column holds.

import { shortened } from '../../base/text/printable.js';
import { axesOf, type TableField } from '../../model/fields.js';
import { FIRST_ROWS } from '../../sheets/delimited.js';
import { type Cell, isBlank, type Row, Sheet, textOf } from '../../sheets/sheet.js';
import { fieldOf, PAPER_NAMES } from '../dat/names.js';
import { hasPeriodPrefix } from './labels.js';
import { isPeriod, PERIOD_PREFIX, type PeriodName, periodIn } from './period-names.js';
import {
  asField,
  type HeaderMeaning,
  itemWordRank,
  type KeyColumn,
  meaningOfWord,
  nearestWord,
  titleOf,
} from './vocabulary.js';

/** From `--map`: a file's headers, each with its long name. */
export type Renamed = ReadonlyMap<string, string>;

/** With no field of its own, a column holds the table's subject, or the field that a row names. */
export interface ValueColumn {
  readonly column: number;
  readonly field?: TableField;
  readonly period?: PeriodName;
}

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
  readonly subject: TableField;
  /** The headers of the columns that are not read. */
  readonly remarks: readonly string[];
  readonly unknown: readonly string[];
}

const KEYS: readonly string[] = ['item', 'period', 'resource', 'parent', 'component'] satisfies KeyColumn[];
const MAPPED_KEYS: Readonly<Record<string, KeyColumn>> = { Items: 'item', Periods: 'period', Resources: 'resource' };

export function meaningOfHeader(cell: Cell, renamed: Renamed = new Map()): HeaderMeaning | undefined {
  const text = textOf(cell);
  const longName = renamed.get(text) ?? (text === 'T' || text === 'R' ? undefined : PAPER_NAMES.get(text));
  if (longName) return MAPPED_KEYS[longName] ?? asField(fieldOf(longName));
  const meaning = hasPeriodPrefix(text) ? undefined : meaningOfWord(text);
  // A map overrules the usual word.
  return [...renamed.values()].some((name) => (MAPPED_KEYS[name] ?? fieldOf(name)) === meaning) ? undefined : meaning;
}

/** 0 for a row that cannot be a header. */
export function headerScore(row: Row, renamed?: Renamed): number {
  const cells = row.filter((cell) => !isBlank(cell));
  const meanings = cells.map((cell) => meaningOfHeader(cell, renamed)).filter((meaning) => meaning !== undefined);
  const hasKey = meanings.some((meaning) => KEYS.includes(meaning));
  if (cells.length < 2 || !(hasKey || meanings.filter(asField).length >= 2 || isBlank(row[0]))) return 0;
  const periods = new Set(cells.filter(isPeriod));
  return hasKey || meanings.length >= 2 || periods.size === cells.length ? 2 * meanings.length + periods.size : 0;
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

export function layoutOf(sheet: Sheet, renamed: Renamed): Layout | undefined {
  const headerRow = headerRowOf(sheet, (row) => headerScore(row, renamed));
  if (headerRow === undefined) return undefined;
  for (const lower of [headerRow, headerRow + 1]) {
    const joined = twoRowHeader(sheet.rows[lower - 1] ?? [], sheet.rows[lower] ?? [], renamed);
    if (!joined) continue;
    const rows = sheet.rows.with(lower - 1, undefined).with(lower, joined);
    return new HeaderReader(new Sheet(sheet.file, sheet.name, rows), lower, renamed).layout();
  }
  return new HeaderReader(sheet, headerRow, renamed).layout();
}

/** Of a header whose periods stand in a second row, under one title such as `Demand`. */
function twoRowHeader(upper: Row, lower: Row, renamed: Renamed): Row | undefined {
  const [item, first] = [
    upper.findIndex((cell) => meaningOfHeader(cell, renamed) === 'item'),
    lower.findIndex((cell) => !isBlank(cell)),
  ];
  const isOneTitle = /^(demand|quantity|period)$/.test(meaningOfHeader(upper[first], renamed) ?? '');
  if (item < 0 || item >= first || !isOneTitle || !lower.every((cell) => isBlank(cell) || isPeriod(cell)))
    return undefined;
  if (!isBlank(upper[first + 1]) || isBlank(lower[first + 1])) return undefined;
  return Array.from(
    { length: Math.max(upper.length, lower.length) },
    (_, column) => (isBlank(lower[column]) ? upper : lower)[column],
  );
}

class HeaderReader {
  private readonly keys: Partial<Record<KeyColumn, number>> = {};
  private readonly values: ValueColumn[] = [];
  private readonly remarks: string[] = [];
  private readonly unknown: string[] = [];
  /** The column of each meaning and period. */
  private readonly seen = new Map<string, number>();

  constructor(
    private readonly sheet: Sheet,
    private readonly headerRow: number,
    private readonly renamed: Renamed,
  ) {}

  layout(): Layout {
    const { sheet, headerRow, keys, values, remarks, unknown } = this;
    const titles = sheet.rows[headerRow] ?? [];
    for (const column of titles.keys()) if (sheet.text(headerRow, column) !== '') this.admit(column);
    const hasData = new Set<number>();
    for (const cells of sheet.rows.slice(headerRow + 1)) {
      cells?.forEach((cell, column) => {
        if (!isBlank(cell)) hasData.add(column);
      });
    }
    const untitled = [...hasData].filter((column) => isBlank(titles[column])).sort((left, right) => left - right);
    const named = asField(meaningOfWord(sheet.name ?? ''));
    this.settleKeys(untitled, named);
    const isOfResources = keys.item === undefined && keys.resource !== undefined;
    const subject = keys.component !== undefined ? 'bom' : (named ?? (isOfResources ? 'capacity' : 'demand'));
    if (subject === 'bom' && (keys.parent === undefined || !values.some(({ field = 'bom' }) => field === 'bom'))) {
      throw sheet.error(headerRow, 0, 'a bill of materials needs the columns parent, component and quantity');
    }
    return { sheet, headerRow, keys, values, subject, remarks, unknown };
  }

  private admit(column: number): void {
    const { sheet, headerRow } = this;
    const cell = sheet.value(headerRow, column);
    const meaning = meaningOfHeader(cell, this.renamed);
    if (meaning === 'remark' || meaning === 'total') this.remarks.push(textOf(cell));
    else if (meaning === 'item' && this.keys.item !== undefined) this.chooseItemColumn(this.keys.item, column);
    else if (meaning) {
      this.claim(meaning, column);
      if (KEYS.includes(meaning)) this.keys[meaning as KeyColumn] = column;
      else this.values.push({ column, field: asField(meaning) });
    } else if (isPeriod(cell)) {
      const period = periodIn(cell);
      this.claim(period.identity, column);
      this.values.push({ column, period });
    } else if (this.renamed.size > 0) this.unknown.push(textOf(cell));
    else throw this.unknownColumn(column);
  }

  private claim(meaning: string, column: number): void {
    const { sheet, headerRow } = this;
    const earlier = this.seen.get(meaning);
    this.seen.set(meaning, column);
    if (earlier === undefined) return;
    const cause = `"${shortened(sheet.text(headerRow, column))}" repeats the column at ${sheet.place(headerRow, earlier)}`;
    throw sheet.error(headerRow, column, cause);
  }

  private chooseItemColumn(...columns: [number, number]): void {
    const titleAt = (column: number): string => this.sheet.text(this.headerRow, column);
    const [chosen, other] = columns.sort((left, right) => itemWordRank(titleAt(left)) - itemWordRank(titleAt(right)));
    this.keys.item = chosen;
    this.remarks.push(titleAt(other));
  }

  private settleKeys(untitled: number[], named: TableField | undefined): void {
    const { sheet, headerRow, keys } = this;
    const isWide = this.values.some(({ period }) => period);
    // The corner above the labels is often empty, or says what the columns are.
    const isFirst = [...this.seen.values()].every((column) => column > untitled[0]);
    const rowKey = named && axesOf(named, true)[0] === 'resource' ? 'resource' : 'item';
    // Beside a period column and no labels, it could hold the items or only number the rows.
    const isClear = isWide || keys.period === undefined || keys[rowKey] !== undefined;
    const corner =
      isWide && keys.period !== undefined ? keys.period : isFirst && isClear ? untitled.shift() : undefined;
    if (corner !== undefined) keys[rowKey] ??= corner;
    if (isWide && keys.period === keys[rowKey]) delete keys.period;
    if (isWide && keys.period !== undefined) {
      throw sheet.error(headerRow, keys.period, 'the periods are both in this column and in the header');
    }
    if (untitled.length > 0)
      throw sheet.error(this.firstFilledRow(untitled[0]), untitled[0], 'this column has no header');
    if (keys.parent === undefined && keys.component === undefined) return;
    keys.parent ??= keys.item;
    keys.component ??= keys.item;
    delete keys.item;
  }

  private firstFilledRow(column: number): number {
    return this.sheet.rows.findIndex((cells, row) => row > this.headerRow && !isBlank(cells?.[column]));
  }

  private unknownColumn(column: number): Error {
    const text = this.sheet.text(this.headerRow, column);
    const nearest = nearestWord(text);
    const usual = (['demand', 'setupCost', 'holdingCost', 'unitCost', 'unitTime', 'setupTime'] as const).map(titleOf);
    return this.sheet.error(
      this.headerRow,
      column,
      `unknown column "${shortened(text)}"${nearest ? `; did you mean "${nearest}"?` : ''}`,
      ...(text.includes('%') ? ['Leave % out of the header, and write 0.95 or 95% in the cells.'] : []),
      `The usual columns are item, ${usual.join(', ')}, and periods such as 1, Week 1 or "${PERIOD_PREFIX}spring".`,
      'To say what a column holds, give a map such as --map SetupCost=theirs. With any map, unknown columns are ignored.',
    );
  }
}
