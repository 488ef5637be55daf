import { parse } from 'node:path';
import { InputError } from '../base/errors.js';
import { printable, shortened } from '../base/text/printable.js';
import { type Area, cellName, MAX_COLUMNS } from './addresses.js';

export const MS_PER_DAY = 86_400_000;

/** A number that a workbook shows as a date or a time. */
export interface DateCell {
  readonly serial: number;
  /** Written like `2026-01-31`. */
  readonly date: string;
}

/** A cell with no value to read. That is an error only if it is needed. */
export interface FaultyCell {
  readonly fault: string;
}

/** Undefined if it is empty. In delimited text every other cell is a string. */
export type Cell = undefined | number | string | DateCell | FaultyCell;
export type Row = readonly Cell[];

/** A row to write. */
export type Line = readonly (number | string | undefined)[];

/** Rows to write. */
export interface NamedGrid {
  readonly name: string;
  /** The first is the header. */
  readonly rows: Iterable<Line>;
  // These matter only in a workbook.
  /** The columns that stay in view, and that are printed on every page; 1 by default. */
  readonly labelColumns?: number;
  /** The zeros are still there, but are shown as empty cells. */
  readonly hidesZeros?: boolean;
  readonly percentColumns?: readonly number[];
  /** Columns of text after those of the labels. Their titles stand on the left. */
  readonly textColumns?: readonly number[];
  readonly hasFilter?: boolean;
}

/** How a workbook shows a sheet, as far as that bears on what its cells mean. */
export interface Looks {
  readonly merges: readonly Area[];
  readonly hiddenRows: readonly number[];
  readonly hiddenColumns: readonly number[];
  /** The cells with a percentage, as `row * MAX_COLUMNS + column`. */
  readonly percents: ReadonlySet<number>;
}

const PLAIN: Looks = { merges: [], hiddenRows: [], hiddenColumns: [], percents: new Set() };

/** A grid of cells. Rows and columns count from 0. */
export class Sheet {
  constructor(
    readonly file: string,
    /** Delimited text has none. */
    readonly name: string | undefined,
    readonly rows: readonly (Row | undefined)[],
    readonly looks: Looks = PLAIN,
    /** Whether other files belong to the same data, so that a place must name its file. */
    private readonly isOneOfSeveral: boolean = false,
  ) {}

  withRows(rows: Sheet['rows'], looks: Looks = this.looks): Sheet {
    return new Sheet(this.file, this.name, rows, looks, this.isOneOfSeveral);
  }

  asOneOfSeveral(): Sheet {
    return new Sheet(this.file, this.name, this.rows, this.looks, true);
  }

  /** What it is called. Among several files, delimited text goes by the name of its file. */
  get title(): string {
    return this.name ?? (this.isOneOfSeveral ? parse(this.file).name : '');
  }

  /** For messages, such as `sheet "Stock"`. */
  get description(): string {
    const own = this.name === undefined ? [] : [`sheet "${shortened(this.name)}"`];
    return [...(this.isOneOfSeveral ? [this.file] : []), ...own].join(', ') || 'the table';
  }

  isPercent(row: number, column: number): boolean {
    const cell = this.rows[row]?.[column];
    return typeof cell === 'string' ? cell.includes('%') : this.looks.percents.has(row * MAX_COLUMNS + column);
  }

  /** Refuses a cell that has no value to read. */
  value(row: number, column: number): Exclude<Cell, FaultyCell> {
    const cell = this.rows[row]?.[column];
    if (isFaulty(cell)) throw this.error(row, column, cell.fault);
    return cell;
  }

  /** Without blanks at its ends. */
  text(row: number, column: number): string {
    return textOf(this.value(row, column));
  }

  place(row: number, column: number): string {
    const isAlone = this.name === undefined && !this.isOneOfSeveral;
    return `${isAlone ? '' : `${this.description}, `}cell ${cellName(row, column)}`;
  }

  error(row: number, column: number, cause: string, ...hints: string[]): InputError {
    const place = this.isOneOfSeveral ? this.place(row, column) : `${this.file}: ${this.place(row, column)}`;
    return new InputError([`${place}: ${cause}`, ...hints].map(printable).join('\n'));
  }
}

export function isFaulty(cell: Cell): cell is FaultyCell {
  return typeof cell === 'object' && 'fault' in cell;
}

/** Without blanks at its ends; empty for a faulty cell. */
export function textOf(cell: Cell): string {
  if (typeof cell === 'object') return isFaulty(cell) ? '' : cell.date;
  return String(cell ?? '').trim();
}

export function isBlank(cell: Cell): boolean {
  return cell === undefined || (typeof cell === 'string' && !startsWithInk(cell) && cell.trim() === '');
}

/** Whether the first character is visible ASCII. That settles most cells with no call. */
function startsWithInk(text: string): boolean {
  return text.charCodeAt(0) > 32 && text.charCodeAt(0) < 127;
}
