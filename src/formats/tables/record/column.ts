import type { InputError } from '../../../base/errors.js';
import type { NumberReader } from '../../../sheets/numbers.js';
import { type Cell, isBlank, type Sheet, textOf } from '../../../sheets/sheet.js';
import type { Heading } from '../cells/headers.js';
import { labelIn } from '../cells/labels.js';
import type { SheetPlace } from '../cells/places.js';
import type { PeriodName } from '../periods/period-names.js';
import type { ColumnReading, Role } from '../reading/reading.js';

/** In these, NULL may be a label. */
const LABELS: readonly Role[] = [
  'item',
  'period',
  'resource',
  'parent',
  'component',
  'operation',
  'machine',
  'family',
  'initialSetup',
];

/** A column of a sheet, with its reading. */
export class Column {
  readonly role: Role;
  readonly header: string;
  readonly index: number;
  /** By row: the row that has its cell, where that is filled down or joined from another table. */
  readonly sourceRows = new Map<number, number>();
  /** What its header names, if that is a period or an item. */
  period?: PeriodName;
  isItem = false;

  constructor(
    readonly sheet: Sheet,
    readonly heading: Heading,
    readonly reading: ColumnReading,
    private readonly numbers: NumberReader,
  ) {
    [this.role, this.header, this.index] = [reading.role, heading.header, heading.column];
  }

  get origin(): SheetPlace {
    return { sheet: this.sheet, row: this.heading.row, column: this.index };
  }

  /** The same column, for the rows of another table. */
  joined(sourceRows: ReadonlyMap<number, number>): Column {
    const column = new Column(this.sheet, this.heading, this.reading, this.numbers);
    for (const [row, source] of sourceRows) column.sourceRows.set(row, this.sourceOf(source));
    return column;
  }

  sourceOf(row: number): number {
    return this.sourceRows.size === 0 ? row : (this.sourceRows.get(row) ?? row);
  }

  place(row: number): SheetPlace {
    return { sheet: this.sheet, row: this.sourceOf(row), column: this.index };
  }

  /** A database writes NULL for an empty cell. */
  cell(row: number): Cell {
    const cell = this.sheet.rows[this.sourceOf(row)]?.[this.index];
    return cell === 'NULL' && !LABELS.includes(this.role) ? undefined : cell;
  }

  isBlank(row: number): boolean {
    return isBlank(this.cell(row));
  }

  text(row: number): string {
    return textOf(this.cell(row));
  }

  /** Refuses an empty cell. */
  label(row: number): string {
    const cell = this.sheet.value(this.sourceOf(row), this.index);
    if (isBlank(cell)) throw this.error(row, `this row has no ${this.role}`);
    return labelIn(cell);
  }

  optionalLabel(row: number): string | undefined {
    return this.isBlank(row) ? undefined : this.label(row);
  }

  number(row: number): number | undefined {
    return this.cell(row) === undefined ? undefined : this.numbers.at(this.sourceOf(row), this.index);
  }

  /** The same, but none for a remark or an unsaved formula, as a row of totals may have. */
  figure(row: number): number | undefined {
    return typeof this.cell(row) !== 'object' && /^[^=]*\d/.test(this.text(row)) ? this.number(row) : undefined;
  }

  /** Whether `number` has one for it. */
  isPlain(row: number): boolean {
    return this.numbers.isSettled(this.sourceOf(row), this.index);
  }

  isPercent(row: number): boolean {
    return this.sheet.isPercent(this.sourceOf(row), this.index);
  }

  error(row: number, cause: string, ...hints: string[]): InputError {
    return this.sheet.error(this.sourceOf(row), this.index, cause, ...hints);
  }
}
