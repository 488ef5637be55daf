import { extname } from 'node:path';
import { InputError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import type { ResultsFormat } from './format.js';
import { jsonl } from './jsonl.js';
import { saida } from './saida.js';

/** The format that a file's name picks. */
export async function resultsFormatFor(path: string): Promise<ResultsFormat> {
  const extension = extname(path).toLowerCase();
  if (['.dat', '.mod', '.json', '.xlsx', '.html'].includes(extension)) {
    throw new InputError(printable(`${path}: results go to a .txt, .csv or .jsonl file, never to a ${extension} file`));
  }
  return extension === '.csv' ? (await import('./csv.js')).csv : extension === '.jsonl' ? jsonl : saida;
}
