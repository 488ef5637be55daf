import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { plainDecimal } from '../../base/text/numbers.js';
import { printable } from '../../base/text/printable.js';
import { isLineStatus, type ResultsFormat } from './format.js';

const COLUMNS = [
  'instance',
  'status',
  'objective',
  'totalCost',
  'bound',
  'gap',
  'seconds',
  'method',
  'stopReason',
  'error',
  'seed',
] as const;

export const csv: ResultsFormat = formatWith(COLUMNS);

/** A file keeps the columns that it was started with. */
function formatWith(columns: readonly (typeof COLUMNS)[number][]): ResultsFormat {
  const header = columns.join(',');
  const prefix = (instance: string): string => `${row([instance])},`;
  return {
    header,
    prefix,
    mayStartWith: (text) => header.startsWith(text),
    line: (record) => row(columns.map((column) => record[column] ?? '')),
    read: (line) => {
      const [fields]: string[][] = parse(line, { skip_records_with_error: true });
      if (fields?.length !== columns.length || !isLineStatus(fields[1])) return undefined;
      const seed = fields[columns.indexOf('seed')];
      return { prefix: prefix(fields[0]), status: fields[1], seed: seed ? Number(seed) : undefined };
    },
    withHeader: (line) => (line === COLUMNS.slice(0, -1).join(',') ? formatWith(COLUMNS.slice(0, -1)) : undefined),
  };
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function row(values: readonly (string | number)[]): string {
  const fields = values.map((value) => (typeof value === 'number' ? plainDecimal(value) : printable(value)));
  return stringify([fields], { eof: false, escape_formulas: true, quoted_match: ';' });
}
