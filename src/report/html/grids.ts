// Tables with a column for each period, cut so that each part fits across a page.

import { inChunks, largest } from '../../base/arrays.js';
import type { Content, Markup } from './markup.js';
import { tableOf } from './tables.js';

/** A label, and then a cell for each period. */
type GridRows = readonly (readonly string[])[];

const ROWS_PER_TABLE = 50;
/** What fits across a printed page: characters of figures, and periods. */
const [PAGE_LENGTH, PAGE_PERIODS] = [118, 26];

export function gridOf(corner: string, periods: readonly string[], rows: GridRows, kind: string = ''): Content {
  const spans = spansOf(periods, rows);
  return inChunks(rows, ROWS_PER_TABLE).flatMap((chunk) =>
    spans.map((span) => gridPart(corner, periods, chunk, span, kind)),
  );
}

/** The periods of each part. */
export function spansOf(periods: readonly string[], rows: GridRows): number[][] {
  const longest = largest(rows.map(([, ...cells]) => largest(cells.map(({ length }) => length))));
  const longestWord = largest(periods.flatMap((label) => label.split(/[ -]/).map(({ length }) => length)));
  const fitting = Math.min(PAGE_PERIODS, Math.floor(PAGE_LENGTH / (Math.max(longest, longestWord) + 1.5)) || 1);
  return inChunks([...periods.keys()], Math.ceil(periods.length / Math.ceil(periods.length / fitting)));
}

/** A `drawing` stands over the columns of the periods. */
export function gridPart(
  corner: string,
  periods: readonly string[],
  rows: GridRows,
  span: readonly number[],
  kind: string,
  drawing?: Markup,
): Markup {
  const cut = (row: readonly string[]): string[] => [row[0], ...span.map((period) => row[period + 1])];
  return tableOf(cut([corner, ...periods]), rows.map(cut), `grid ${kind}`, drawing);
}
