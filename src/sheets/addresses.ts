/** The size of a sheet in Excel. */
export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** A rectangle of cells, from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly height: number;
  readonly width: number;
}

const CELL = /^\$?([a-z]{1,3})\$?([1-9]\d{0,6})$/i;

/** `B3`, for row 2 and column 1. */
export function cellName(row: number, column: number): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters + (row + 1);
}

/** Reads an address such as `B3` or `$b$3`. */
export function parseCell(name: string): { row: number; column: number } | undefined {
  const match = CELL.exec(name);
  if (!match) return undefined;
  let column = 0;
  for (let index = 0; index < match[1].length; index++) column = 26 * column + (match[1].charCodeAt(index) & 31);
  const row = Number(match[2]);
  return row <= MAX_ROWS && column <= MAX_COLUMNS ? { row: row - 1, column: column - 1 } : undefined;
}

/** Reads an area such as `B3` or `B3:D7`. */
export function parseArea(text: string): Area | undefined {
  const corners = text.split(':').map((corner) => parseCell(corner.trim()));
  const [first, last] = [corners[0], corners.at(-1)];
  if (!first || !last || corners.length > 2) return undefined;
  return {
    row: Math.min(first.row, last.row),
    column: Math.min(first.column, last.column),
    height: Math.abs(first.row - last.row) + 1,
    width: Math.abs(first.column - last.column) + 1,
  };
}
