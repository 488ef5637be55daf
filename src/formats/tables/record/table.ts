import { parse } from 'node:path';
import { shortened } from '../../../base/text/printable.js';
import { isSameWord } from '../../../base/text/words.js';
import { isTableField, type TableField } from '../../../model/fields.js';
import type { Area } from '../../../sheets/addresses.js';
import { withMergesFilled } from '../../../sheets/merges.js';
import { NumberReader } from '../../../sheets/numbers.js';
import { type Row, type Sheet, textOf } from '../../../sheets/sheet.js';
import { type Heading, headerRowOf, headingsOf, letterOf } from '../cells/headers.js';
import { addressOf } from '../cells/places.js';
import { isPeriod, type PeriodName, periodOfSpan } from '../periods/period-names.js';
import type { ColumnReading, Role, RowReading, TableReading } from '../reading/reading.js';
import { Column } from './column.js';

/** A row whose label is a data name. */
export interface NamedRow {
  readonly row: number;
  readonly reading: RowReading;
  /** The columns of its label, and of its one value if it is a setting such as `capacity, 90`. */
  readonly labelColumn: number;
  readonly setting?: Column;
}

const NUMERIC_ROLES: readonly Role[] = ['quantity', 'before', 'delivered', 'duration', 'baseQuantity', 'scrap'];

/** A sheet with its reading. `sortRows` fills in its rows. */
export class Table {
  readonly sheet: Sheet;
  /** The first and the last row of the header, from 0. Both are -1 if it has none. */
  readonly headerRow: number;
  readonly lastHeaderRow: number;
  readonly columns: Column[];
  readonly merges: readonly Area[];
  readonly numbers: NumberReader;

  /** The rows that are read as data. */
  lines: number[] = [];
  readonly namedRows: NamedRow[] = [];
  /** Totals and text. */
  readonly skipped: number[] = [];
  /** By reason: how many rows are left out. */
  readonly leftOut = new Map<string, number>();
  /** The table that it joins, and the row there of each line. */
  heads?: { readonly table: Table; readonly rows: ReadonlyMap<number, number> };

  private readonly byRole = new Map<Role, Column>();
  private readonly periodsByText = new Map<string, PeriodName>();

  constructor(
    given: Sheet,
    readonly reading: TableReading,
  ) {
    this.headerRow = headerRowIn(given, reading);
    this.lastHeaderRow = this.headerRow + Number(reading.subheader !== undefined);
    ({ sheet: this.sheet, filled: this.merges } = withMergesFilled(given, this.lastHeaderRow));
    const headings = reading.kind === 'ignored' ? [] : headingsOf(this.sheet, this.headerRow, reading.subheader);
    const readings = this.readingsOf(headings);
    const numeric = headings.filter((_, place) => reading.kind === 'settings' || holdsNumbers(readings[place].role));
    this.numbers = new NumberReader(
      this.sheet,
      this.lastHeaderRow + 1,
      numeric.map(({ column }) => column),
    );
    this.columns = [];
    headings.forEach((heading, place) => {
      const column = new Column(this.sheet, heading, readings[place], this.numbers);
      if (!reading.columns.includes(column.reading) && column.role === 'quantity') {
        column.isItem = reading.otherColumns === 'items';
        if (!column.isItem)
          column.period = periodOfSpan(this.sheet.value(heading.row, heading.column), reading.periodSpan);
      }
      this.add(column);
    });
    this.refuseRepeatedPeriods();
  }

  /** What options call it. */
  get name(): string {
    return nameOf(this.sheet);
  }

  /** The columns that have a data name, or the table's subject. */
  get values(): Column[] {
    return this.columns.filter((column) => this.fieldOf(column) !== undefined);
  }

  /** The first column with this role. */
  column(role: Role): Column | undefined {
    return this.byRole.get(role);
  }

  add(column: Column): void {
    this.columns.push(column);
    if (!this.byRole.has(column.role)) this.byRole.set(column.role, column);
  }

  fieldOf({ role }: Column): TableField | undefined {
    return isTableField(role) ? role : role === 'quantity' || role === 'before' ? this.reading.subject : undefined;
  }

  /** The fields that its columns and its named rows have values for. */
  fields(): TableField[] {
    const isFilled = (column: Column): boolean => this.lines.some((row) => !column.isBlank(row));
    const named = this.namedRows.map(({ reading }) => reading.role).filter((role) => isTableField(role));
    return [...new Set([...this.values.filter(isFilled).flatMap((column) => this.fieldOf(column) ?? []), ...named])];
  }

  optionFor({ header, index }: Column): string {
    return optionFor(this.sheet, header, index);
  }

  /** The period of a row, in a table that has a column for it. */
  periodAt(row: number): PeriodName | undefined {
    const [column, year] = [this.column('period'), this.column('year')];
    if (!column) return undefined;
    const cell = column.cell(row);
    const text = typeof cell === 'string' ? cell : textOf(cell);
    const key = year ? `${year.text(row)} ${text}` : text;
    let period = this.periodsByText.get(key);
    if (period) return period;
    column.label(row);
    period = periodOfSpan(cell, this.reading.periodSpan);
    const { number, 'month name': month } = period.readings;
    if (year && (number ?? month) !== undefined && Object.keys(period.readings).length === 1) {
      const span = month ? 'month' : this.reading.periodSpan;
      if (span !== 'week' && span !== 'month') throw column.error(row, 'beside a year, this must be a week or a month');
      period = periodOfSpan(
        `${year.label(row)}-${span === 'week' ? 'W' : ''}${String(number ?? month).padStart(2, '0')}`,
        span,
      );
    }
    this.periodsByText.set(key, period);
    return period;
  }

  /** Keeps only some lines. `reason` reads on from "left out". */
  keepLines(isKept: (row: number) => boolean, reason: string): void {
    const kept = this.lines.filter(isKept);
    const count = this.lines.length - kept.length;
    if (count > 0) this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + count);
    this.lines = kept;
  }

  /** Columns are found by their headers, in any order. */
  private readingsOf(headings: readonly Heading[]): ColumnReading[] {
    const { columns, otherColumns, hasBlocks, kind } = this.reading;
    const left = [...columns];
    const readings = headings.map(({ header, row, column, firstRow, isTitled, isIdle }, rank): ColumnReading => {
      const exact = hasBlocks && rank === 0 ? 0 : left.findIndex((own) => own.header === header);
      const place = exact >= 0 ? exact : left.findIndex((own) => isSameWord(own.header, header));
      const [known] = place < 0 ? [] : left.splice(place, 1);
      if (known && (known.role !== 'empty' || isIdle)) return known;
      if (kind === 'settings') return { header, role: 'ignored' };
      const isOther =
        otherColumns === 'items' || (otherColumns === 'periods' && isPeriod(this.sheet.value(row, column)));
      return {
        header,
        role: !known && isTitled && isOther ? 'quantity' : firstRow === undefined ? 'empty' : 'unknown',
      };
    });
    const lost = left.find(({ role }) => this.headerRow >= 0 && !['ignored', 'empty', 'unknown'].includes(role));
    if (lost && kind !== 'ignored')
      throw this.sheet.error(
        this.headerRow,
        0,
        `the reading has a column "${shortened(lost.header)}", but the table does not`,
      );
    return readings;
  }

  private refuseRepeatedPeriods(): void {
    const seen = new Map<string, Column>();
    for (const column of this.columns) {
      const earlier = column.period && seen.get(column.period.identity);
      if (earlier)
        throw column.error(
          column.heading.row,
          `"${shortened(column.header)}" repeats the column at ${addressOf(earlier.origin)}`,
        );
      if (column.period) seen.set(column.period.identity, column);
    }
  }
}

export function nameOf({ name, file }: Sheet): string {
  return name ?? parse(file.replace(/\.gz$/i, '')).name;
}

/** As options name a column: with its table, and by its letter if they could not spell its header. */
export function optionFor(sheet: Sheet, header: string, column: number): string {
  return `${nameOf(sheet)}:${/[,=\p{Cc}]|!$/u.test(header) ? letterOf(column) : header}`;
}

export function holdsNumbers(role: Role): boolean {
  return isTableField(role) ? role !== 'initialSetup' : NUMERIC_ROLES.includes(role);
}

/** The header may have moved, if the titles above it take more or fewer rows than they did. */
function headerRowIn(sheet: Sheet, { headerRow, columns }: TableReading): number {
  const headers = new Set(columns.map(({ header }) => header));
  const score = (cells: Row = []): number => cells.filter((cell) => headers.has(textOf(cell))).length;
  return headerRow === 0 || score(sheet.rows[headerRow - 1]) > 0
    ? headerRow - 1
    : (headerRowOf(sheet, score) ?? headerRow - 1);
}
