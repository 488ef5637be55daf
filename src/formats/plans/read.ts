import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import { Source } from '../../base/text/source.js';
import { inWords, isSameWord } from '../../base/text/words.js';
import type { Instance } from '../../model/instance.js';
import { type Labels, labelsOf } from '../../model/labels.js';
import { planTablesOf } from '../../model/problem.js';
import { toProblem } from '../../model/validate.js';
import { readDelimited, separatorOf } from '../../sheets/delimited.js';
import type { Sheet } from '../../sheets/sheet.js';
import { looksLikeWorkbook } from '../../sheets/xlsx/archive.js';
import { Workbook } from '../../sheets/xlsx/workbook.js';
import { looksLikeJson } from '../json/parse.js';
import { JsonPlanFile } from './read-json.js';
import { type GivenPlan, PlanTableReader } from './read-table.js';

/** A file with a plan, before its labels have been matched with any others. */
export interface PlanFile {
  /** The labels that the file itself has. */
  ownLabels(): Partial<Labels>;
  read(reader: PlanTableReader): GivenPlan | undefined;
}

/** Every label must be one of the instance's. */
export function readPlan(file: InputFile, instance: Instance): GivenPlan {
  const reader = planReaderFor(instance);
  return planFileOf(file, reader).read(reader) ?? refuseAsNoPlan(file.name);
}

export function planReaderFor(instance: Instance): PlanTableReader {
  const decisions = planTablesOf(toProblem(instance)).filter(({ isDecision }) => isDecision);
  return new PlanTableReader(
    labelsOf(instance),
    decisions.map((table) => table.name),
  );
}

/** `finder` tells where a table's header is. */
export function planFileOf({ name, bytes }: InputFile, finder: PlanTableReader): PlanFile {
  if (looksLikeWorkbook(bytes)) return workbookFile(new Workbook(name, bytes), finder);
  const { text } = decodeText(bytes);
  if (looksLikeJson(text)) return new JsonPlanFile(new Source(name, text));
  const sheet = readDelimited(name, text, separatorOf(text, (row) => finder.headerScore(row)) ?? refuseAsNoPlan(name));
  return { ownLabels: () => finder.labelsIn(sheet), read: (reader) => reader.read(sheet) };
}

export function refuseAsNoPlan(name: string): never {
  const shapes = 'a table needs the columns item, period and lot; or item, and one for each period';
  throw new InputError(printable(`${name}: no plan was found: ${shapes}`));
}

function workbookFile(workbook: Workbook, finder: PlanTableReader): PlanFile {
  const sheetNamed = (isWanted: (title: string) => boolean): Sheet | undefined => {
    const tab = workbook.tabs.find(({ name }) => isWanted(name.trim()));
    return tab && workbook.sheet(tab);
  };
  const lots = sheetNamed(
    (title) => workbook.tabs.length === 1 || /^(lots?|lotes?|plano?|production|produção)$/i.test(title),
  );
  if (!lots) throw workbook.archive.error('no plan was found: it must be on a sheet named Lots');
  const read = (reader: PlanTableReader): GivenPlan | undefined => {
    const plan = reader.read(lots);
    const onOwnSheets = reader.decisionNames.map((name) => {
      const sheet = sheetNamed((title) => isSameWord(title, inWords(name)));
      return [name, sheet && reader.read(sheet)?.lots];
    });
    return plan && { lots: plan.lots, decisions: { ...Object.fromEntries(onOwnSheets), ...plan.decisions } };
  };
  return { ownLabels: () => finder.labelsIn(lots), read };
}
