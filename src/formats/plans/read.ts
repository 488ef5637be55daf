import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import { Source } from '../../base/text/source.js';
import { isSameWord } from '../../base/text/words.js';
import type { Instance } from '../../model/instance.js';
import { labelsOf } from '../../model/labels.js';
import { planTablesOf } from '../../model/problem.js';
import { toProblem } from '../../model/validate.js';
import { readDelimited, separatorOf } from '../../sheets/delimited.js';
import { looksLikeWorkbook } from '../../sheets/xlsx/archive.js';
import { Workbook } from '../../sheets/xlsx/workbook.js';
import { looksLikeJson } from '../json/parse.js';
import { readJsonPlan } from './read-json.js';
import { type GivenPlan, PlanTableReader } from './read-table.js';

export function readPlan({ name, bytes }: InputFile, instance: Instance): GivenPlan {
  const decisions = planTablesOf(toProblem(instance)).filter(({ isDecision }) => isDecision);
  const reader = new PlanTableReader(
    labelsOf(instance),
    decisions.map((table) => table.name),
  );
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
  const read = (isWanted: (title: string) => boolean): GivenPlan | undefined => {
    const tab = workbook.tabs.find(({ name }) => isWanted(name.trim()));
    return tab && reader.read(workbook.sheet(tab));
  };
  if (workbook.tabs.length === 1) return read(() => true);
  const plan = read((title) => /^(lots?|lotes?|plano?|production|produção)$/i.test(title));
  if (!plan) throw workbook.archive.error('no plan was found: it must be on a sheet named Lots');
  const onOwnSheets = reader.decisionNames.map((name) => [name, read((title) => isSameWord(title, name))?.lots]);
  return { lots: plan.lots, decisions: { ...Object.fromEntries(onOwnSheets), ...plan.decisions } };
}
