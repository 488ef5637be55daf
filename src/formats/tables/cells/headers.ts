// Where a header is, and what its columns are called.

import { cellName } from '../../../sheets/addresses.js';
import { FIRST_ROWS } from '../../../sheets/delimited.js';
import { isBlank, isFaulty, type Row, type Sheet, textOf } from '../../../sheets/sheet.js';
import type { TableReading } from '../reading/reading.js';

/** Of the first rows, the one that is most like a header. */
export function headerRowOf({ rows }: Sheet, score: (row: Row) => number): number | undefined {
  const scores = Array.from(rows.slice(0, FIRST_ROWS), (row) => (row ? score(row) : 0));
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

/** Whether a row repeats the header, as at the top of each printed page. */
export function repeatsHeader({ rows }: Sheet, headerRow: number, cells: Row): boolean {
  return rows[headerRow]?.every((title, column) => textOf(title) === textOf(cells[column])) ?? false;
}

export function filledColumns(cells: Row): number[] {
  const columns: number[] = [];
  cells.forEach((cell, column) => {
    if (!isBlank(cell)) columns.push(column);
  });
  return columns;
}

export function letterOf(column: number): string {
  return cellName(0, column).slice(0, -1);
}

/** A column that has a header, or values, or both. */
export interface Heading {
  readonly column: number;
  /** The row of its header. */
  readonly row: number;
  /** The text of its header, or else its letter. */
  readonly header: string;
  readonly isTitled: boolean;
  /** The row of its first value. */
  readonly firstRow: number | undefined;
  /** Whether it has nothing but zeros. */
  readonly isIdle: boolean;
}

/** `headerRow` counts from 0, and is -1 if there is none. */
export function headingsOf(sheet: Sheet, headerRow: number, subheader: TableReading['subheader']): Heading[] {
  const lastRow = subheader ? headerRow + 1 : headerRow;
  const firstRows = new Map<number, number | undefined>();
  const used = new Set<number>();
  sheet.rows.forEach((cells, row) => {
    if (row < headerRow) return;
    cells?.forEach((cell, column) => {
      if (row > lastRow && !used.has(column) && (isFaulty(cell) || !/^(0([.,]0*)?)?$/.test(textOf(cell))))
        used.add(column);
      if (firstRows.get(column) === undefined && !isBlank(cell)) firstRows.set(column, row > lastRow ? row : undefined);
    });
  });
  return Array.from(firstRows, ([column, firstRow]) => {
    const row = subheader === 'periods' && !isBlank(sheet.rows[lastRow]?.[column]) ? lastRow : headerRow;
    const text = sheet.text(row, column);
    return {
      column,
      row: Math.max(0, row),
      header: text || letterOf(column),
      isTitled: text !== '',
      firstRow,
      isIdle: !used.has(column),
    };
  }).sort((one, other) => one.column - other.column);
}
