import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import { Source } from '../../base/text/source.js';
import type { Labels } from '../../model/labels.js';
import { readDelimited, separatorOf } from '../../sheets/delimited.js';
import { looksLikeWorkbook } from '../../sheets/xlsx/archive.js';
import { Workbook } from '../../sheets/xlsx/workbook.js';
import { looksLikeJson } from '../json/parse.js';
import { readJsonPlan } from './read-json.js';
import { type GivenPlan, PlanTableReader } from './read-table.js';

export function readPlan({ name, bytes }: InputFile, labels: Labels): GivenPlan {
  const reader = new PlanTableReader(labels);
  const plan = looksLikeWorkbook(bytes)
    ? fromWorkbook(new Workbook(name, bytes), reader)
    : fromText(name, bytes, reader);
  if (plan) return plan;
  const shapes = 'a table needs the columns item, period and lot; or item, and one for each period';
  throw new InputError(printable(`${name}: no plan was found: ${shapes}`));
}

function fromText(name: string, bytes: Uint8Array, reader: PlanTableReader): GivenPlan | undefined {
  const { text } = decodeText(bytes);
  if (looksLikeJson(text)) return readJsonPlan(new Source(name, text), reader);
  const separator = separatorOf(text, (row) => reader.headerScore(row));
  return separator === undefined ? undefined : reader.read(readDelimited(name, text, separator));
}

function fromWorkbook(workbook: Workbook, reader: PlanTableReader): GivenPlan | undefined {
  const named = (pattern: RegExp): GivenPlan | undefined => {
    const tab = workbook.tabs.find(({ name }) => pattern.test(name.trim()));
    return tab && reader.read(workbook.sheet(tab));
  };
  const plan = named(workbook.tabs.length === 1 ? /^/ : /^(lots?|lotes?|plano?|production|produção)$/i);
  if (!plan && workbook.tabs.length > 1)
    throw workbook.archive.error('no plan was found: it must be on a sheet named Lots');
  return (
    plan && {
      lots: plan.lots,
      backlog: plan.backlog ?? (workbook.tabs.length > 1 ? named(/^backlog$/i)?.lots : undefined),
    }
  );
}
