// Reads results files back, also those that the paper's `main.mod` wrote under CPLEX.

import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable, shortened } from '../../base/text/printable.js';
import { readDelimited, separatorOf } from '../../sheets/delimited.js';
import { NumberReader } from '../../sheets/numbers.js';
import { isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { headerRowOf } from '../tables/cells/headers.js';
import { isLineStatus, NO_FIGURES, type ResultRecord } from './format.js';
import { saidaFields } from './saida.js';

export interface FoundRecord {
  readonly record: ResultRecord;
  /** `file:line`. */
  readonly place: string;
}

const FIGURES = ['objective', 'totalCost', 'bound', 'gap', 'seconds'] as const;

/** A line with no STATUS is optimal if its gap is at most `gap`. A line that cannot be read is warned of. */
export function readResults({ name, bytes }: InputFile, gap: number, warn: (message: string) => void): FoundRecord[] {
  const text = decodeText(bytes);
  const separator = /^\s*\{|OBJ\s*=/.test(text.slice(0, 200)) ? undefined : separatorOf(text, headerScore);
  const lines = separator
    ? tableRecords(readDelimited(name, text, separator), separator === ',')
    : (fromJson(text) ? [text] : text.split(/\r*\n|\r/)).map((line) =>
        line.trim() === '' ? 'blank' : (fromJson(line) ?? fromSaida(line, gap)),
      );
  const found = lines.flatMap((record, line) =>
    typeof record === 'object' ? [{ record, place: `${name}:${line + 1}` }] : [],
  );
  const unread = lines.flatMap((record, line) => (record === undefined ? [line + 1] : []));
  if (unread.length > 0 && found.length === 0) {
    throw new InputError(
      printable(`${name}:${unread[0]}: this is no results file: expected "name OBJ = … Tempo = … GAP = …"`),
    );
  }
  const others = unread.length > 1 ? `, and so are ${unread.length - 1} more` : '';
  if (unread.length > 0) warn(`${name}:${unread[0]}: this line is not a whole result, and is skipped${others}`);
  if (lines.every((record) => record === 'blank')) warn(`${name} is empty`);
  return found;
}

function fromSaida(line: string, provedGap: number): ResultRecord | undefined {
  const [instance, ...fields] = saidaFields(line);
  const [objective, seconds, gap] = fields
    .slice(0, 3)
    .map((text) => (text === 'NA' ? null : Number(text.replace(',', '.'))));
  const unstated = objective === null ? 'no-plan' : gap !== null && gap <= provedGap ? 'optimal' : 'feasible';
  const status = fields[3] ?? unstated;
  if (!instance?.trim() || !isLineStatus(status) || [objective, seconds, gap].some(Number.isNaN)) return undefined;
  // Two lines that were run together.
  if (/OBJ = .*Tempo = /.test(instance)) return undefined;
  return { instance: instance.trim(), status, ...NO_FIGURES, objective, gap, seconds };
}

function fromJson(text: string): ResultRecord | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  try {
    const { plan, items, periods, ...record } = JSON.parse(text);
    const hasFigures = FIGURES.every((name) => typeof (record[name] ?? 0) === 'number');
    return typeof record.instance === 'string' && isLineStatus(record.status) && hasFigures
      ? { instance: record.instance, status: record.status, ...NO_FIGURES, ...record }
      : undefined;
  } catch {
    return undefined;
  }
}

function titlesIn(row: Row): string[] {
  return row.map((cell) => textOf(cell).toLowerCase());
}

function headerScore(row: Row): number {
  return Number(['instance', 'status', 'objective'].every((title) => titlesIn(row).includes(title)));
}

/** `hasDecimalPoints` as `batch` wrote it, and perhaps not once a spreadsheet has saved it. */
function tableRecords(sheet: Sheet, hasDecimalPoints: boolean): (ResultRecord | 'blank' | undefined)[] {
  const headerRow = headerRowOf(sheet, headerScore) ?? 0;
  const titles = titlesIn(sheet.rows[headerRow] ?? []);
  const columnOf = (title: string): number => titles.indexOf(title.toLowerCase());

  const numbers = new NumberReader(sheet, headerRow + 1, FIGURES.map(columnOf));
  return sheet.rows.map((cells = [], row) => {
    // Shards that were joined with `cat` repeat the header.
    if (row <= headerRow || cells.every(isBlank) || headerScore(cells) > 0) return 'blank';
    const text = (title: string): string => textOf(cells[columnOf(title)]);
    const figure = (title: string): number | null =>
      hasDecimalPoints && /^\d+\.\d+$/.test(text(title))
        ? Number(text(title))
        : (numbers.at(row, columnOf(title)) ?? null);
    const status = text('status');
    if (cells.length < titles.length - 1) return undefined;
    if (!isLineStatus(status)) throw sheet.error(row, columnOf('status'), `"${shortened(status)}" is not a status`);
    return {
      instance: text('instance').replace(/^'(?=[-=+@])/, ''),
      status,
      ...NO_FIGURES,
      ...Object.fromEntries(FIGURES.map((name) => [name, figure(name)])),
      method: text('method') || null,
      stopReason: (text('stopReason') || null) as ResultRecord['stopReason'],
      error: text('error') || undefined,
    };
  });
}
