// What `solve -o` writes. Each format's code is loaded only when it is used.

import { extname } from 'node:path';
import type { ExplainedResult } from '../analysis/infeasibility.js';
import { InputError } from '../base/errors.js';
import { checkOutput, contentOf, type OutputRules, setAside, writeWhole } from '../base/files/output-files.js';
import { printable } from '../base/text/printable.js';
import type { Problem } from '../model/problem.js';
import { writeDelimited } from '../sheets/delimited.js';
import { workbookBytes } from '../sheets/xlsx/write.js';
import { resultJson } from './result-json.js';
import { type Holding, holdingOfCsv, holdingOfJson, holdingOfReport, holdingOfWorkbook } from './saved-results.js';
import { infeasibilityNote } from './wording/infeasibility-note.js';

export interface Solved {
  readonly problem: Problem;
  readonly result: ExplainedResult;
  readonly signal?: AbortSignal;
  /** Hears of a failure that has cost a file some of its figures, but not the plan. */
  readonly onFailure?: (error: unknown) => void;
}

interface ResultFormat {
  readonly name: string;
  holding(content: Buffer, path: string): Holding;
  write(path: string, solved: Solved): Promise<void>;
}

const FORMATS: Readonly<Record<string, ResultFormat>> = {
  '.json': {
    name: 'a saved result',
    holding: holdingOfJson,
    write: async (path, { result }) => writeWhole(path, resultJson(result)),
  },
  '.csv': {
    name: 'a saved plan',
    holding: holdingOfCsv,
    write: async (path, { problem, result }) => {
      const { planTable } = await import('../formats/plans/write.js');
      writeDelimited(path, planTable(problem, result), ',');
    },
  },
  '.xlsx': {
    name: 'a saved plan',
    holding: holdingOfWorkbook,
    write: async (path, { problem, result }) => {
      const { planSheets } = await import('./workbook.js');
      writeWhole(path, workbookBytes(path, planSheets(problem, result, infeasibilityNote(problem, result))));
    },
  },
  '.html': {
    name: 'a report of a plan',
    holding: holdingOfReport,
    write: async (path, { problem, result, signal, onFailure }) => {
      const { planPage } = await import('./html/plan-page.js');
      writeWhole(path, await planPage(problem, result, signal, onFailure));
    },
  },
};

export function checkResultOutput(path: string, rules: Omit<OutputRules, 'kind'>): void {
  const { name, holding } = resultFormatOf(path);
  checkOutput(path, { ...rules, kind: { name, matches: (content) => holding(content, path) !== undefined } });
}

/** A result with no plan never takes the place of a plan. The old file is set aside, and its new path is returned. */
export async function saveResult(path: string, solved: Solved, force: boolean = false): Promise<string | undefined> {
  const { holding, write } = resultFormatOf(path);
  // The file may have appeared during the search.
  checkResultOutput(path, { force });
  const old = solved.result.plan ? undefined : contentOf(path);
  const oldPath = old && (force || holding(old, path) === 'plan') ? setAside(path) : undefined;
  await write(path, solved);
  return oldPath;
}

export function setAsideNote(path: string, oldPath: string): string {
  return printable(`${path} now says that there is no plan; what it held is kept as ${oldPath}`);
}

function resultFormatOf(path: string): ResultFormat {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format) throw new InputError(printable(`${path}: a result is saved as .json, .csv, .xlsx or .html`));
  return format;
}
