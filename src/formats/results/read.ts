// Reads results files back, also those that the paper's `main.mod` wrote under CPLEX.

import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import { readDelimited, separatorOf } from '../../sheets/delimited.js';
import { isLineStatus, NO_FIGURES, type ResultRecord } from './format.js';
import { FIGURES, resultsHeaderScore, tableRecords, unstatedStatus } from './read-table.js';
import { saidaFields } from './saida.js';

export interface FoundRecord {
  readonly record: ResultRecord;
  /** `file:line`. */
  readonly place: string;
}

/** A line with no STATUS is optimal if its gap is at most `gap`. A line that cannot be read is warned of. */
export function readResults({ name, bytes }: InputFile, gap: number, warn: (message: string) => void): FoundRecord[] {
  const text = decodeText(bytes);
  const separator = /^\s*\{|OBJ\s*=/.test(text.slice(0, 200)) ? undefined : separatorOf(text, resultsHeaderScore);
  const lines = separator
    ? tableRecords(readDelimited(name, text, separator), separator === ',', gap)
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
  const status = fields[3] ?? unstatedStatus(objective, gap, provedGap);
  if (!instance?.trim() || !isLineStatus(status) || [objective, seconds, gap].some(Number.isNaN)) return undefined;
  // Two lines that were run together.
  if (/OBJ = .*Tempo = /.test(instance)) return undefined;
  return { instance: instance.trim(), status, ...NO_FIGURES, objective, gap, seconds };
}

function fromJson(text: string): ResultRecord | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  try {
    const { plan, items, periods, values, ...record } = JSON.parse(text);
    if (record.status === 'no-solution') record.status = 'no-plan';
    const hasFigures = FIGURES.every((name) => typeof (record[name] ?? 0) === 'number');
    return typeof record.instance === 'string' && isLineStatus(record.status) && hasFigures
      ? { instance: record.instance, status: record.status, ...NO_FIGURES, ...record }
      : undefined;
  } catch {
    return undefined;
  }
}
