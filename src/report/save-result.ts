// What `solve -o` writes. Each format's code is loaded only when it is used.

import { extname } from 'node:path';
import type { ExplainedResult } from '../analysis/infeasibility.js';
import { InputError } from '../base/errors.js';
import { writeWhole } from '../base/files/output-files.js';
import { printable } from '../base/text/printable.js';
import { holdsInstance } from '../formats/read-instance.js';
import type { Instance } from '../model/instance.js';
import { writeDelimited } from '../sheets/delimited.js';
import { workbookBytes } from '../sheets/xlsx/write.js';
import { resultJson } from './result-json.js';
import { infeasibilityNote } from './wording/infeasibility-note.js';

export interface Solved {
  readonly instance: Instance;
  readonly result: ExplainedResult;
  readonly signal?: AbortSignal;
  /** Hears of a failure that has cost a file some of its figures, but not the plan. */
  readonly onFailure?: (error: unknown) => void;
}

type Saver = (path: string, solved: Solved) => Promise<void>;

const SAVERS: Readonly<Record<string, Saver>> = {
  '.json': async (path, { result }) => writeWhole(path, resultJson(result)),
  '.csv': async (path, { instance, result }) => {
    const { planTable } = await import('../formats/plans/write.js');
    writeDelimited(path, planTable(instance, result), ',');
  },
  '.xlsx': async (path, { instance, result }) => {
    const { planSheets } = await import('../formats/plans/write.js');
    writeWhole(path, workbookBytes(path, planSheets(instance, result, infeasibilityNote(instance, result))));
  },
  '.html': async (path, { instance, result, signal, onFailure }) => {
    const { planPage } = await import('./html/plan-page.js');
    writeWhole(path, await planPage(instance, result, signal, onFailure));
  },
};

export function saverFor(path: string): (solved: Solved) => Promise<void> {
  if (holdsInstance(path)) throw new InputError(printable(`${path}: cannot write: it holds an instance`));
  const save = SAVERS[extname(path).toLowerCase()];
  if (!save) throw new InputError(printable(`${path}: a result is saved as .json, .csv, .xlsx or .html`));
  return (solved) => save(path, solved);
}
