import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable, shortened } from '../../base/text/printable.js';
import { Source } from '../../base/text/source.js';
import { inWords, isSameWord } from '../../base/text/words.js';
import { isAtMost } from '../../base/tolerance.js';
import { hasItemsOffMachine } from '../../model/core/operation.js';
import type { Labels } from '../../model/labels.js';
import { hasSequences, type Problem } from '../../model/problem.js';
import { readDelimited, separatorOf } from '../../sheets/delimited.js';
import type { Sheet } from '../../sheets/sheet.js';
import { looksLikeWorkbook } from '../../sheets/xlsx/archive.js';
import { Workbook } from '../../sheets/xlsx/workbook.js';
import { looksLikeJson } from '../json/parse.js';
import { remarksOnShop, shopDecisions } from './given-shop.js';
import { JsonPlanFile } from './read-json.js';
import { type GivenPlan, PlanTableReader } from './read-table.js';

/** A file with a plan, before its labels have been matched with any others. */
export interface PlanFile {
  /** The labels that the file itself has. */
  ownLabels(): Partial<Labels>;
  read(reader: PlanTableReader): GivenPlan | undefined;
}

/** Every label must be one of the instance's. */
export function readPlan(file: InputFile, problem: Problem): GivenPlan {
  const reader = new PlanTableReader(problem);
  const { lots, decisions, shop, remarks = [] } = planFileOf(file, reader).read(reader) ?? refuseAsNoPlan(file.name);
  const [ofShop, strays] = shopDecisions(problem, lots, shop);
  return {
    lots,
    decisions: { ...decisions, ...ofShop },
    strays,
    remarks: [...remarks, ...remarksOnShop(file.name, problem, shop)],
  };
}

/** `finder` tells where a table's header is. */
export function planFileOf({ name, bytes }: InputFile, finder: PlanTableReader): PlanFile {
  if (looksLikeWorkbook(bytes)) return workbookFile(new Workbook(name, bytes), finder);
  const text = decodeText(bytes);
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
  const sequence = hasSequences(finder.problem)
    ? sheetNamed((title) => /^(sequences?|sequências?)$/i.test(title))
    : undefined;
  const operations =
    finder.problem.notation === 'operations'
      ? sheetNamed((title) => /^(operations|operações)$/i.test(title))
      : undefined;
  const lots =
    sheetNamed((title) => workbook.tabs.length === 1 || /^(lots?|lotes?|plano?|production|produção)$/i.test(title)) ??
    operations ??
    sequence;
  if (!lots) throw workbook.archive.error('no plan was found: it must be on a sheet named Lots');
  const read = (reader: PlanTableReader): GivenPlan | undefined => {
    const plan = reader.read(lots);
    const onOwnSheets = reader.decisionNames.map((name) => {
      const sheet = sheetNamed((title) => isSameWord(title, inWords(name)));
      return [name, sheet && reader.read(sheet)?.lots];
    });
    const ordered = sequence && reader.read(sequence);
    const listed = operations && reader.read(operations);
    if (plan && listed) requireSameLots(workbook, reader.labels, plan.lots, listed.lots, 'Operations');
    // Only what is made on a machine is in its sequence.
    const sequenced = hasItemsOffMachine(reader.problem)
      ? ordered?.lots.map((lot, cell) => Math.max(lot, plan?.lots[cell] ?? 0))
      : ordered?.lots;
    if (plan && sequenced) requireSameLots(workbook, reader.labels, plan.lots, sequenced, 'Sequence');
    return (
      plan && {
        lots: plan.lots,
        decisions: { ...Object.fromEntries(onOwnSheets), ...plan.decisions },
        shop: { ...(ordered ?? plan).shop, ...(listed && { runs: listed.shop?.runs }) },
      }
    );
  };
  return { ownLabels: () => finder.labelsIn(lots), read };
}

function requireSameLots(
  workbook: Workbook,
  { item, period }: Labels,
  lots: Float64Array,
  ordered: Float64Array,
  title: string,
): void {
  const cell = lots.findIndex((lot, own) => !isAtMost(lot, ordered[own]) || !isAtMost(ordered[own], lot));
  if (cell < 0) return;
  const where = `item "${shortened(item[Math.floor(cell / period.length)])}" in period "${shortened(period[cell % period.length])}"`;
  throw workbook.archive.error(
    `${where} has a lot of ${lots[cell]} on the sheet Lots, but of ${ordered[cell]} on ${title}. Change both, or delete one of the sheets`,
  );
}
