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
] as const;

export const csv: ResultsFormat = {
  header: COLUMNS.join(','),
  prefix: (instance) => `${row([instance])},`,
  mayStartWith: (text) => COLUMNS.join(',').startsWith(text),
  line: (record) => row(COLUMNS.map((column) => record[column] ?? '')),
  read: (line) => {
    const [fields]: string[][] = parse(line, { skip_records_with_error: true });
    if (fields?.length !== COLUMNS.length || !isLineStatus(fields[1])) return undefined;
    return { prefix: csv.prefix(fields[0]), status: fields[1] };
  },
};

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function row(values: readonly (string | number)[]): string {
  const fields = values.map((value) => (typeof value === 'number' ? plainDecimal(value) : printable(value)));
  return stringify([fields], { eof: false, escape_formulas: true, quoted_match: ';' });
}
