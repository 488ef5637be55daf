// Tells the files that `solve -o` writes from all others, by their content.

import { decodeText } from '../base/text/decode.js';
import { inWords, isSameWord } from '../base/text/words.js';
import { ALL_FEATURES } from '../model/problem.js';
import { looksLikeWorkbook } from '../sheets/xlsx/archive.js';
import { Workbook } from '../sheets/xlsx/workbook.js';

/** What a file of ours holds. A file of another kind gives undefined. */
export type Holding = 'plan' | 'no plan' | undefined;

const ADDED_TABLES: readonly string[] = ALL_FEATURES.flatMap(({ planTables = {} }) => Object.keys(planTables));
const PLAN_COLUMNS = ['item', 'period', 'demand', 'lot', 'setup', 'stock'] as const;
const PLAN_SHEETS: readonly string[] = [
  'Late orders',
  'Shortages',
  'Cost changes',
  'Order changes',
  'Load changes',
  'Make',
  'Buy',
  'Move',
  'Fullest',
  'Costs',
  'Lots',
  'Operations',
  'Sequence',
  'Orders',
  'Changes',
  'MRP',
  'Stock',
  'Load',
];

export function holdingOfJson(content: Buffer): Holding {
  const isResult = /^\s*\{\s*"instance":\s*(null|"([^"\\]|\\.)*"),\s*"status":\s*"[\w-]+",\s*"stopReason":/;
  const text = decodeText(content);
  if (!isResult.test(text) || /\}\s*\n\{/.test(text)) return undefined;
  return /"(plan|values)":\s*\{/.test(text) ? 'plan' : /"(plan|values)":\s*null/.test(text) ? 'no plan' : undefined;
}

/** A spreadsheet may have saved it again, with another separator. A column that the user has added makes it theirs. */
export function holdingOfCsv(content: Buffer): Holding {
  const [header, line] = decodeText(content).split(/[\r\n]+/, 2);
  const titles = header.replaceAll('"', '').split(/[,;\t]/);
  const isOurs = (title: string): boolean => [...ADDED_TABLES, 'operation', 'machine', 'position'].includes(title);
  if (PLAN_COLUMNS.some((title, column) => titles[column] !== title)) return undefined;
  return titles.slice(PLAN_COLUMNS.length).every(isOurs) ? (line ? 'plan' : 'no plan') : undefined;
}

/** A sheet that the user has added makes it theirs. */
export function holdingOfWorkbook(content: Buffer, path: string): Holding {
  if (!looksLikeWorkbook(content)) return undefined;
  const workbook = new Workbook(path, content);
  const summary = workbook.tabs.find(({ name }) => name === 'Summary');
  const others = workbook.tabs.filter((tab) => tab !== summary).map(({ name }) => name);
  const isOurs = (title: string): boolean =>
    PLAN_SHEETS.includes(title) || ADDED_TABLES.some((name) => isSameWord(title, inWords(name)));
  if (!summary || !others.every(isOurs) || `${workbook.sheet(summary).rows[0]}` !== 'figure,value') return undefined;
  return others.length > 0 ? 'plan' : 'no plan';
}

export function holdingOfReport(content: Buffer): Holding {
  const start = content.toString('utf8', 0, 1000);
  const title = /Content-Security-Policy.*<title>(Production|No) plan for /s.exec(start)?.[1];
  return title === undefined ? undefined : title === 'No' ? 'no plan' : 'plan';
}
