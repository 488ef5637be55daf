// Columns that change what the others mean: statuses, types and units.

import { listed, shortened } from '../../../base/text/printable.js';
import { FIELDS, type TableField } from '../../../model/fields.js';
import { asField } from '../cells/vocabulary.js';
import { shellWords } from '../reading/questions.js';
import type { Filter, Role } from '../reading/reading.js';
import { NO, YES } from '../record/numbers.js';
import { holdsNumbers } from '../record/table.js';
import { type DraftColumn, type TableDraft, wordsOf } from './draft.js';
import { unitIn } from './unit-words.js';

const OPEN =
  /^(open|active|released|confirmed|firm|firmed|approved|pending|in progress|in process|ordered|new|backorder(ed)?|late|overdue|valid|current|submitted|sales? order|purchase order|to (deliver|receive)( and bill)?|abert[oa]|ativ[oa]|confirmad[oa]|pendente)$/;
const OVER =
  /^(cancell?ed|cancel|closed|completed?|done|delivered|fulfilled|rejected|deleted|void(ed)?|obsolete|inactive|expired|superseded|to bill|cancelad[oa]|fechad[oa]|encerrad[oa]|entregue|inativ[oa])$/;
/** By subject: the further statuses of rows that count, and of rows that do not. */
const BY_SUBJECT: Readonly<Partial<Record<TableField, readonly [RegExp, RegExp]>>> = {
  demand: [/^$/, /^(shipped|invoiced|billed|faturad[oa])$/],
  scheduledReceipts: [/^(shipped|in transit|sent|delayed|em transito)$/, /^(received|recebid[oa])$/],
  initialStock: [
    /^(unrestricted( use)?|available|good|ok|free|livre)$/,
    /^(blocked|quarantined?|damaged|scrap(ped)?|bloquead[oa])$/,
  ],
};
const PARTLY = /^(partial(ly)?|partly)( (delivered|received|shipped))?$/;
const BY_PRODUCT = /^(by|co) ?products?$|^(sub|co) ?produtos?$/;
const KIND_WORDS: readonly (readonly [string, RegExp])[] = [
  ['make', /^(make|made|manufactured?|produced?|in house|m|e|fabricad[oa])$/],
  ['buy', /^(buy|bought|purchased?|external|b|f|comprad[oa])$/],
  ['move', /^(move|transfer)$/],
];
const STEP_WORDS: readonly (readonly [string, RegExp])[] = [
  ['choice', /^alternate$/],
  ['step', /^(routing|(operation )?(fixed time|time per))$/],
];

export function settleQualifiers(draft: TableDraft): void {
  const where = draft.columns.flatMap((column) => filterFor(draft, column) ?? []);
  if (where.length > 0) draft.table.where = where;
  for (const column of draft.all('kind', 'stepType')) settleMeanings(draft, column);
  settleUnits(draft);
}

/** With `=` the user's list is all. With `!=`, what is known to be over goes too. */
function filterFor(draft: TableDraft, column: DraftColumn): Filter | undefined {
  const wishes = draft.filters.filter((filter) => filter.column === column.header);
  const { meaning, header } = column;
  const isStatus = meaning === 'status' || meaning === 'active' || meaning === 'cancelled';
  if (isStatus || (wishes.length > 0 && (meaning === 'unknown' || meaning === 'type' || meaning === 'ignored')))
    column.meaning = 'status';
  else if (
    meaning === 'type' ||
    (meaning === 'ignored' &&
      /^(bill|routing|orders|stock)$/.test(draft.kind) &&
      !column.isDismissed &&
      column.isTitled)
  )
    settleType(draft, column);
  const values = isStatus ? ['', ...draft.valuesOf(column)] : [];
  const [keep, drop] = [true, false].map((counts) =>
    values.filter((value) => countsAs(draft, meaning, value) === counts),
  );
  if (wishes.length === 0) return isStatus ? { column: header, keep, drop } : undefined;
  const [kept, dropped] = [wishes.flatMap((own) => own.keep ?? []), wishes.flatMap((own) => own.drop ?? [])];
  return kept.length > 0
    ? { column: header, keep: kept.filter((value) => !dropped.includes(value)) }
    : { column: header, drop: [...new Set([...dropped, ...drop])] };
}

/** Whether a row with this status is read. Undefined if that is not known. */
function countsAs(draft: TableDraft, meaning: DraftColumn['meaning'], value: string): boolean | undefined {
  const { subject } = draft.table;
  const flag = YES.test(value) ? true : NO.test(value) ? false : undefined;
  const words = wordsOf(value);
  const [counts, isDone] = BY_SUBJECT[subject === 'forecast' ? 'demand' : (subject ?? 'demand')] ?? [];
  let verdict: boolean | undefined;
  if (meaning === 'active') verdict = flag;
  else if (meaning === 'cancelled') verdict = value === '' || (flag === undefined ? undefined : !flag);
  else if (value === '' || OPEN.test(words) || counts?.test(words)) verdict = true;
  else if (OVER.test(words) || isDone?.test(words)) verdict = false;
  else if (
    PARTLY.test(words) &&
    (draft.has('delivered') || /open|outstanding|remaining|pending/i.test(draft.one('quantity')?.header ?? ''))
  )
    verdict = true;
  // An item that is out of use may still have stock and demand.
  return verdict === false && draft.kind === 'items' ? undefined : verdict;
}

export function isOver(word: string): boolean {
  return OVER.test(word);
}

/** A type is harmless if all rows have the same, or if it only says when a component is taken. */
function settleType(draft: TableDraft, column: DraftColumn): void {
  const values = draft.valuesOf(column);
  const byProducts = draft.kind === 'bill' ? values.filter((value) => BY_PRODUCT.test(wordsOf(value))) : [];
  const over = values.filter((value) => value.length < 12 && isOver(wordsOf(value)));
  const isOfItems =
    draft.kind === 'items' && !/currency|moeda/i.test(column.header) && !values.some((value) => /phantom/i.test(value));
  const isHarmless =
    column.meaning === 'ignored' ||
    isOfItems ||
    values.length <= 1 ||
    values.every((value) => /^(start|end|component|material)$/i.test(value));
  const answer = ['--where', `${draft.optionFor(column)}!=${byProducts.join(',')}`];
  if (byProducts.length > 0)
    draft.doubt(
      column,
      `"${shortened(column.header)}" marks some lines as ${listed(byProducts)}, but no model here has by-products\nTo plan without them, give ${shellWords(...answer)}`,
      answer,
    );
  else if (over.length > 0)
    draft.doubt(column, `"${shortened(column.header)}" says of some rows that they are ${listed(over)}`, [
      '--where',
      `${draft.optionFor(column)}!=${over.join(',')}`,
    ]);
  else if (/^priority$/i.test(column.header) && values.length > 1 && /^(bill|routing)$/.test(draft.kind))
    draft.doubt(column, 'these lines differ in their priority, so some could be alternatives to others');
  else if (isHarmless) column.meaning = 'ignored';
  else
    draft.doubt(
      column,
      `the rows differ in "${shortened(column.header)}", and it is not clear whether they all count alike`,
    );
}

function settleMeanings(draft: TableDraft, column: DraftColumn): void {
  const words = column.meaning === 'kind' ? KIND_WORDS : STEP_WORDS;
  const meanings = draft
    .valuesOf(column)
    .map((value) => [value, words.find(([, pattern]) => pattern.test(wordsOf(value)))?.[0]]);
  if (meanings.every(([, meaning]) => meaning)) column.meanings = Object.fromEntries(meanings);
  else draft.doubt(column, `not all values of "${shortened(column.header)}" are understood`);
}

function settleUnits(draft: TableDraft): void {
  const { sheet, table, columns, headerRow } = draft;
  const numeric = columns.filter(({ meaning }) => holdsNumbers(meaning as Role));
  if (table.subject && draft.isTitled) table.unit = unitIn(sheet.title, table.subject);
  for (const column of numeric) {
    const below =
      table.subheader === 'units' ? sheet.text(headerRow + 1, column.column).replace(/^[([](.*)[)\]]$/, '$1') : '';
    const field = asField(column.meaning) ?? (column.meaning === 'duration' ? 'setupTime' : table.subject);
    const isMeasured = column.isTitled && column.meaning !== 'before';
    column.unit = isMeasured ? unitIn(below ? `${column.header} (${below})` : column.header, field) : undefined;
    if (column.unit?.times && !column.isMapped)
      draft.doubt(
        column,
        `"${shortened(column.header)}" is in thousands, and it is not clear whether the other figures are for thousands too\nIf they are, map it. If not, save the reading, give the column its role there, and keep "times" in its unit.`,
      );
    else if (column.unit?.times) column.unit = { ...column.unit, times: undefined };
  }
  // A column of units is for the figures that its header names. Of several that name none, each is for the figure on its left.
  for (const unit of draft.all('unit')) {
    const stem = wordsOf(unit.header).replace(/ (units?|uom)$/, '');
    const figures = numeric.filter(({ header }) => wordsOf(header).includes(stem) && stem !== wordsOf(unit.header));
    if (figures.length > 0) unit.of = figures.map(({ header }) => header);
  }
  const units = draft.all('unit').filter(({ of }) => !of);
  for (const unit of units.length > 1 ? units : []) {
    const figure = numeric.findLast(({ column }) => column < unit.column);
    if (figure && !units.some(({ of }) => of?.includes(figure.header))) unit.of = [figure.header];
    else if (!units.every((other) => draft.rows.every((row) => draft.textAt(row, other) === draft.textAt(row, unit))))
      draft.doubt(unit, `it is not clear which column "${shortened(unit.header)}" is the unit of`);
  }
}

/** frePPLe counts all times in seconds, and writes what an operation uses up as negative. */
export function settleFrepple(drafts: readonly TableDraft[]): void {
  if (
    !drafts.some(({ columns }) =>
      columns.some(({ header }) => /^size[ _]?(minimum|multiple)$|^duration[ _]per([ _]unit)?$/i.test(header)),
    )
  )
    return;
  for (const draft of drafts) {
    for (const column of draft.columns) {
      const field = column.meaning === 'duration' ? 'setupTime' : asField(column.meaning);
      if (
        (field === 'leadTime' || (field && field !== 'capacity' && FIELDS[field].unit === 'time')) &&
        !column.unit?.in
      )
        column.unit = { ...column.unit, in: 'second' };
      if (column.meaning === 'quantity' && draft.kind === 'bill' && draft.has('operation'))
        column.unit = { ...column.unit, times: -1 };
    }
  }
}
