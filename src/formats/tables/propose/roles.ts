// Gives each column its role, once the kind of its table is known.

import { shortened } from '../../../base/text/printable.js';
import { axesOf, isTableField } from '../../../model/fields.js';
import { asField, meaningOfWord, nearestWord } from '../cells/vocabulary.js';
import type { WordMeaning } from '../cells/words.js';
import { TABLE_KINDS } from '../kinds/all.js';
import { COMMON_ROLES } from '../kinds/kind.js';
import { shellWords } from '../reading/questions.js';
import { spanIn } from '../reading/spans.js';
import { type DraftColumn, type TableDraft, wordsOf } from './draft.js';
import { keepOne, settleBill, settleCorner, settleItems } from './item-columns.js';
import { settleWeakWords } from './weak-words.js';

type Meaning = DraftColumn['meaning'];

/** Where its table has no use for one of these, it cannot change the plan. */
const HARMLESS: readonly Meaning[] = [
  'remark',
  'total',
  'result',
  'projectedStock',
  'order',
  'customer',
  'supplier',
  'family',
  'lot',
  'operation',
  'alias',
  'level',
  'line',
];
/** Of two columns with one of these meanings, the second only adds detail. */
const LABELS: readonly WordMeaning[] = [
  'site',
  'resource',
  'customer',
  'supplier',
  'order',
  'description',
  'lot',
  'position',
  'family',
  'operation',
  'parent',
  'component',
];

export function settleRoles(draft: TableDraft, all: readonly TableDraft[]): void {
  settleWeakWords(draft, all);
  settleCorner(draft);
  settleItems(draft);
  if (draft.kind === 'bill') settleBill(draft);
  settleQuantities(draft);
  settleRivals(draft);
  settleUnknown(draft);
  const allowed: readonly Meaning[] = [
    ...COMMON_ROLES,
    ...TABLE_KINDS[draft.kind].roles,
    'active',
    'cancelled',
    'type',
  ];
  const hasAllAxes = [draft.table.subject, ...draft.columns.map(({ meaning }) => asField(meaning))].some(
    (field) =>
      draft.kind === 'items' &&
      field &&
      ['item', 'resource', 'period'].every((axis) => axesOf(field, true).some((own) => own === axis)),
  );
  for (const column of draft.columns) {
    const { meaning, header, isMapped } = column;
    const fits =
      meaning === 'periods'
        ? allowed.includes('period') || draft.kind === 'routing'
        : allowed.includes(meaning) ||
          (meaning === 'resource' && hasAllAxes) ||
          (isTableField(meaning) && draft.kind !== 'heads');
    if (!fits && HARMLESS.includes(meaning) && !isMapped) column.meaning = 'ignored';
    else if (!fits)
      draft.doubt(column, `"${shortened(header)}" has no known meaning in a table of ${TABLE_KINDS[draft.kind].about}`);
    else if (meaning === 'unknown' && column.isTitled) column.why ??= misspelling(draft, header);
  }
  const period = draft.one('period');
  if (draft.has('periods')) draft.table.otherColumns = 'periods';
  draft.table.periodSpan ??= period?.isTitled ? spanIn(period.header) : undefined;
}

/** A number of its own for each row cannot change the plan. And a table with no items most likely has them in its one column of text. */
function settleUnknown(draft: TableDraft): void {
  const unknown = draft.all('unknown').filter(({ isTitled, why }) => isTitled && !why);
  const isRowNumber = (column: DraftColumn): boolean =>
    /( id| key)$/.test(wordsOf(column.header)) && draft.valuesOf(column).length === draft.rows.length;
  const texts = unknown.filter((column) => draft.valuesOf(column).some((text) => /\p{L}/u.test(text)));
  if (draft.has('item', 'component'))
    for (const column of unknown.filter(isRowNumber)) column.meaning = draft.kind === 'items' ? 'alias' : 'ignored';
  else if (/^(items|orders|stock)$/.test(draft.kind) && texts.length === 1) {
    const answer = ['--map', `Items=${draft.optionFor(texts[0])}`];
    draft.doubt(
      texts[0],
      `unknown column "${shortened(texts[0].header)}"\nIf it has the items, give ${shellWords(...answer)}`,
      answer,
    );
  }
}

function misspelling(draft: TableDraft, header: string): string | undefined {
  const nearest = meaningOfWord(header) ? undefined : nearestWord(header);
  const mayBeItems = draft.has('period') && !draft.has('item', 'quantity');
  const hint = mayBeItems ? '\nIf each column is an item, give --map "Items=*".' : '';
  return nearest || hint
    ? `unknown column "${shortened(header)}"${nearest ? `; did you mean "${nearest}"?` : ''}${hint}`
    : undefined;
}

/** What is still open counts, and not what was first ordered. */
function settleQuantities(draft: TableDraft): void {
  const { subject } = draft.table;
  const weak = draft.all('quantity').filter(({ header, isMapped }) => !isMapped && /^(value|volume)$/i.test(header));
  if (weak.length < draft.all('quantity', 'openQuantity').length) for (const column of weak) column.meaning = 'ignored';
  const own = draft.columns.find(
    ({ meaning, isMapped }) => meaning === subject && (isMapped || draft.has('quantity', 'openQuantity')),
  );
  const open = draft.one('openQuantity');
  const winner = own?.isMapped ? own : (draft.all('quantity').find(({ isMapped }) => isMapped) ?? open);
  if (winner)
    for (const column of draft.all('quantity', 'openQuantity'))
      column.meaning = column === winner ? 'quantity' : 'ignored';
  else if (own)
    for (const column of draft.all('quantity'))
      draft.doubt(column, `"${shortened(column.header)}" and "${shortened(own.header)}" could both hold the quantity`);
  if (winner && (winner === open || meaningOfWord(winner.header) === 'openQuantity'))
    for (const column of draft.all('delivered')) if (!column.isMapped) column.meaning = 'ignored';
  const hasNoUse = draft.kind === 'routing' ? !draft.has('operation') && !subject : !subject;
  if (hasNoUse)
    for (const column of draft.all('quantity'))
      draft.doubt(column, `it is not clear what "${shortened(column.header)}" is a quantity of`);
}

/** No two columns may have one role. A mapped one wins; and of labels, the better word. */
function settleRivals(draft: TableDraft): void {
  for (const label of LABELS) keepOne(draft, label, label === 'site' ? 'lot' : 'ignored');
  const dates = draft.all('period');
  const isGeneral = ({ header }: DraftColumn): boolean => /^(date|data)$/i.test(header);
  const spans = dates.filter(({ header }) => spanIn(header) && spanIn(header) !== 'day');
  // A date says more than its week does, and a due date more than a bare one.
  for (const weaker of [spans, dates.filter(isGeneral)])
    if (weaker.length < draft.all('period').length)
      for (const column of weaker) if (!column.isMapped) column.meaning = 'ignored';
  const single = (meaning: Meaning): boolean =>
    ![
      'ignored',
      'unknown',
      'periods',
      'unit',
      'alias',
      'lot',
      'status',
      'active',
      'cancelled',
      'type',
      ...HARMLESS,
    ].includes(meaning);
  for (const meaning of new Set(draft.columns.map((column) => column.meaning).filter(single))) {
    const columns = draft.all(meaning);
    const winner = columns.find(({ isMapped }) => isMapped) ?? columns[0];
    for (const column of columns.filter((own) => own !== winner)) {
      if (winner.isMapped && !column.isMapped) column.meaning = 'ignored';
      else
        draft.doubt(
          column,
          `"${shortened(column.header)}" repeats the column at ${draft.sheet.place(winner.row, winner.column)}, "${shortened(winner.header)}"`,
        );
    }
  }
}
