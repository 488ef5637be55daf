// CSV and its kin, as spreadsheets save them.

import { InputError } from '../base/errors.js';
import { writeLines } from '../base/files/output-files.js';
import { load } from '../base/packages.js';
import { plainDecimal } from '../base/text/numbers.js';
import { printable } from '../base/text/printable.js';
import { isAmbiguous } from './numbers.js';
import { type Line, type NamedGrid, type Row, Sheet } from './sheet.js';

const SEPARATORS: readonly string[] = [',', ';', '\t', '|'];
/** Excel's way to name the separator. It is not a row. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i;
/** A header must be among these. */
export const FIRST_ROWS = 100;
/** Enough of a line to tell its separator. */
const TRIAL_LENGTH = 20_000;
const MAX_CELLS = 16_000_000;

/** How much a row looks like a header; 0 if it is none. */
export type HeaderScore = (row: Row) => number;

/** The separator under which one of the first rows makes the best header. */
export function separatorOf(text: string, score: HeaderScore): string | undefined {
  const named = SEPARATOR_LINE.exec(text)?.[1];
  if (named) return named;
  const start = text
    .split(/\r\n?|\n/, FIRST_ROWS)
    .map((line) => line.slice(0, TRIAL_LENGTH))
    .join('\n');
  const scores = SEPARATORS.map((separator) =>
    start.includes(separator) ? Math.max(0, ...records(start, separator, true).map(score)) : 0,
  );
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

export function readDelimited(file: string, text: string, separator: string): Sheet {
  let cellCount = 0;
  for (const mark of [separator, '\n']) {
    for (let at = text.indexOf(mark); at >= 0 && cellCount <= MAX_CELLS; at = text.indexOf(mark, at + 1)) cellCount++;
  }
  if (cellCount > MAX_CELLS)
    throw new InputError(printable(`${file}: the file is over the limit of ${MAX_CELLS} values`));
  try {
    return new Sheet(file, undefined, records(text.replace(SEPARATOR_LINE, ''), separator, false));
  } catch (error) {
    const { code, records: row, index } = error as { code?: string; records: number; index: number };
    if (code === 'CSV_QUOTE_NOT_CLOSED')
      throw new Sheet(file, undefined, []).error(row, index, 'a quote is never closed');
    throw new InputError(printable(`${file}: ${(error as Error).message}`));
  }
}

export function writeDelimited(path: string, table: NamedGrid, separator: string): void {
  function* lines(): Iterable<string> {
    // The mark tells Excel that the file is UTF-8.
    let mark = '\ufeff';
    for (const line of delimitedLines(table, separator)) {
      yield mark + line;
      mark = '';
    }
  }
  writeLines(path, lines());
}

const ROWS_PER_BLOCK = 1000;

/** Some lines at a time, with no break after the last. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function* delimitedLines({ rows }: NamedGrid, separator: string): Iterable<string> {
  const { stringify } = load('csv-stringify/sync');
  const options = {
    delimiter: separator,
    eof: false,
    escape_formulas: true,
    quoted_match: /[,;\t\r\n|]/,
    cast: { number: unambiguous },
  };
  // Each call checks its options, which takes far longer than a row.
  let block: Line[] = [];
  for (const row of rows) {
    if (block.push(row) < ROWS_PER_BLOCK) continue;
    yield stringify(block, options);
    block = [];
  }
  if (block.length > 0) yield stringify(block, options);
}

/** 1.234 is a thousand to some readers, and 1.2340 is not. */
function unambiguous(value: number): string {
  const text = plainDecimal(value);
  return isAmbiguous(text) ? `${text}0` : text;
}

function records(text: string, delimiter: string, isTrial: boolean): string[][] {
  return load('csv-parse/sync').parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    bom: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_error: isTrial,
  });
}
