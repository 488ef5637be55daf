import { InputError } from '../base/errors.js';
import { printable, shortened } from '../base/text/printable.js';
import { cellName } from './addresses.js';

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
export interface Table {
  readonly name: string;
  /** The first is the header. */
  readonly rows: Iterable<Line>;
}

/** A grid of cells. Rows and columns count from 0. */
export class Sheet {
  constructor(
    readonly file: string,
    /** Delimited text has none. */
    readonly name: string | undefined,
    readonly rows: readonly (Row | undefined)[],
  ) {}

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
    return `${this.name === undefined ? '' : `sheet "${shortened(this.name)}", `}cell ${cellName(row, column)}`;
  }

  error(row: number, column: number, cause: string, ...hints: string[]): InputError {
    return new InputError([`${this.file}: ${this.place(row, column)}: ${cause}`, ...hints].map(printable).join('\n'));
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
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}
