// Gives each column its role, once the kind of its table is known.

import { shortened } from '../../../base/text/printable.js';
import { axesOf, FIELDS, isTableField } from '../../../model/fields.js';
import { rowFieldIn } from '../cells/labels.js';
import { KINDS } from '../kinds/all.js';
import { COMMON_ROLES } from '../kinds/kind.js';
import { spanIn } from '../periods/spans.js';
import { shellWords } from '../questions.js';
import type { Role } from '../reading.js';
import { type Draft, type DraftColumn, wordsOf } from './draft.js';
import { asField, isNameWord, meaningOfWord, nearestWord, wordRank } from './vocabulary.js';
import type { WordMeaning } from './words.js';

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

export function settleRoles(draft: Draft, all: readonly Draft[]): void {
  settleWeakWords(draft, all);
  settleCorner(draft);
  settleItems(draft);
  if (draft.kind === 'bill') settleBill(draft);
  settleQuantities(draft);
  settleRivals(draft);
  settleUnknown(draft);
  const allowed: readonly Meaning[] = [...COMMON_ROLES, ...KINDS[draft.kind].roles, 'active', 'cancelled', 'type'];
  for (const column of draft.columns) {
    const { meaning, header, isMapped } = column;
    const fits =
      meaning === 'periods'
        ? allowed.includes('period') || draft.kind === 'routing'
        : allowed.includes(meaning) || (isTableField(meaning) && draft.kind !== 'heads');
    if (!fits && HARMLESS.includes(meaning) && !isMapped) column.meaning = 'ignored';
    else if (!fits)
      draft.doubt(column, `"${shortened(header)}" has no known meaning in a table of ${KINDS[draft.kind].about}`);
    else if (meaning === 'unknown' && column.isTitled) column.why ??= misspelling(draft, header);
  }
  const period = draft.one('period');
  if (draft.has('periods')) draft.table.otherColumns = 'periods';
  draft.table.periodSpan ??= period?.isTitled ? spanIn(period.header) : undefined;
}

/** A number of its own for each row cannot change the plan. And a table with no items most likely has them in its one column of text. */
function settleUnknown(draft: Draft): void {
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

function misspelling(draft: Draft, header: string): string | undefined {
  const nearest = meaningOfWord(header) ? undefined : nearestWord(header);
  const mayBeItems = draft.has('period') && !draft.has('item', 'quantity');
  const hint = mayBeItems ? '\nIf each column is an item, give --map "Items=*".' : '';
  return nearest || hint
    ? `unknown column "${shortened(header)}"${nearest ? `; did you mean "${nearest}"?` : ''}${hint}`
    : undefined;
}

/** A word means what it means in this table. */
function settleWeakWords(draft: Draft, all: readonly Draft[]): void {
  const { kind, table } = draft;
  const hasTimes = draft.columns.some(({ meaning }) => FIELDS[asField(meaning) ?? 'demand'].resourceAxes);
  const isOfOrders = kind === 'orders' || kind === 'heads';
  const hasOperations = all.some((other) => other.kind === 'operations');
  const meaningOf = (column: DraftColumn): Meaning => {
    switch (column.meaning) {
      case 'line':
        if (draft.has('resource') || kind === 'bill') return 'position';
        if (kind === 'routing' || kind === 'alternatives' || kind === 'resources' || (hasTimes && !draft.has('order')))
          return 'resource';
        return draft.holdsNumbers(column) ? 'position' : table.subject === 'demand' ? 'resource' : 'ignored';
      case 'operation':
        return kind === 'operations' || (hasOperations && (kind === 'bill' || kind === 'routing'))
          ? 'operation'
          : kind === 'bill' || kind === 'routing'
            ? 'position'
            : 'ignored';
      case 'cost':
        if (isOfOrders || kind === 'bill' || kind === 'stock' || draft.has('unitCost')) return 'ignored';
        return kind === 'items' && /pri|pre/i.test(column.header)
          ? 'ignored'
          : kind === 'routing' || kind === 'alternatives' || kind === 'resources'
            ? 'unknown'
            : 'unitCost';
      case 'startDate':
        return isOfOrders
          ? draft.has('period', 'endDate')
            ? 'ignored'
            : 'unknown'
          : kind === 'resources'
            ? 'unknown'
            : 'validFrom';
      case 'endDate':
        return isOfOrders
          ? draft.has('period')
            ? 'ignored'
            : table.subject === 'scheduledReceipts'
              ? 'period'
              : 'unknown'
          : kind === 'resources'
            ? 'unknown'
            : 'validTo';
      case 'orderDate':
        return draft.hasPeriods || draft.has('endDate') || !isOfOrders ? 'ignored' : 'unknown';
      case 'year':
        return draft.hasPeriods ? 'year' : 'period';
      case 'owner':
        return kind === 'items' ? 'group' : 'owner';
      case 'site':
        return kind === 'lanes' && !draft.has('to') ? 'to' : 'site';
      case 'to':
        return kind === 'orders' && table.subject === 'scheduledReceipts' && !draft.has('site') ? 'site' : 'to';
      case 'type':
        return kind === 'operations' ? 'stepType' : 'type';
      case 'quantity':
        return kind === 'items' && !table.subject && /^volume$/i.test(column.header)
          ? 'ignored'
          : kind === 'suppliers'
            ? 'minLot'
            : 'quantity';
      case 'decay':
        return kind === 'bill' && /^perda/i.test(column.header) ? 'scrap' : 'decay';
      case 'setupCost':
      case 'unitCost':
        return kind !== 'alternatives'
          ? column.meaning
          : column.meaning === 'setupCost'
            ? 'machineSetupCost'
            : 'machineUnitCost';
      case 'version':
        return kind === 'items' ? 'ignored' : 'version';
      case 'family':
        return all.some((other) => other.kind === 'families') || kind === 'operations' ? 'family' : 'ignored';
      default:
        return column.meaning;
    }
  };
  const meanings = draft.columns.map((column) => (column.isMapped ? column.meaning : meaningOf(column)));
  for (const [place, column] of draft.columns.entries()) {
    const isDate = isOfOrders && meanings[place] === 'unknown' && /Date$/.test(column.meaning);
    column.meaning = meanings[place];
    const answer = ['--map', `Periods=${draft.optionFor(column)}`];
    if (isDate)
      draft.doubt(
        column,
        `it is not clear whether the quantities are due on their "${shortened(column.header)}"\nIf they are, give ${shellWords(...answer)}`,
        answer,
      );
  }
  if (kind !== 'bill' && kind !== 'heads')
    for (const column of draft.all('parent', 'component'))
      column.meaning = draft.has('item') && !column.isMapped ? 'unknown' : 'item';
}

/** The corner above the labels is often empty, or says what the columns are. And one unknown column of text beside periods holds the items. */
function settleCorner(draft: Draft): void {
  const { kind, table, wishes } = draft;
  const key = kind === 'resources' ? 'resource' : 'item';
  const isWide = draft.has('periods');
  const names = draft.columns.find(
    (column) =>
      ['unknown', 'type', 'remark'].includes(column.meaning) && draft.has('item') && holdsRowNames(draft, column),
  );
  if (names && !draft.has('rowName') && (kind === 'orders' || kind === 'items')) names.meaning = 'rowName';
  const period = draft.one('period');
  if (isWide && period && !draft.has(key)) {
    table.periodSpan = spanIn(period.header);
    period.meaning = key;
  } else if (isWide && period) draft.doubt(period, 'the periods are both in this column and in the header');

  const [first] = draft.columns;
  if (first.meaning === 'unknown' && !first.isTitled && draft.headerRow >= 0) {
    // Beside a period column and no labels, it could hold the items or only number the rows.
    if (draft.has(key)) first.meaning = 'ignored';
    else if (isWide || !draft.has('period')) first.meaning = key;
  }
  const unknown = draft.all('unknown').filter(({ isTitled, firstRow }) => isTitled && firstRow !== undefined);
  if (wishes.hasItemColumns && draft.has('period') && !draft.has('item', 'quantity', 'demand')) {
    table.otherColumns = 'items';
    for (const column of unknown) draft.columns.splice(draft.columns.indexOf(column), 1);
  } else if (
    isWide &&
    !draft.has('item', 'resource') &&
    key === 'item' &&
    unknown.length === 1 &&
    !draft.holdsNumbers(unknown[0])
  )
    unknown[0].meaning = 'item';
}

function holdsRowNames(draft: Draft, column: DraftColumn): boolean {
  const values = draft.valuesOf(column);
  const fields =
    values.length > 50
      ? []
      : values.flatMap((value) => asField(draft.wishes.roleFor(draft.sheet, value)) ?? rowFieldIn(value) ?? []);
  return fields.some((field) => field === 'demand' || field === 'forecast');
}

/** Several columns may name the item: its code, its number and its name. An ERP system also calls the line of an order its item. */
function settleItems(draft: Draft): void {
  const { kind } = draft;
  let columns = draft
    .all('item')
    .sort(
      (one, other) =>
        Number(other.isMapped) - Number(one.isMapped) || wordRank(one.header, 'item') - wordRank(other.header, 'item'),
    );
  const isLine = (column: DraftColumn): boolean =>
    !column.isMapped &&
    /^(item|id)( no\.?| number)?$/i.test(column.header) &&
    kind !== 'items' &&
    draft.holdsNumbers(column) &&
    (draft.has('component') && draft.has('parent')
      ? true
      : columns.some(
          (other) =>
            other !== column &&
            !isNameWord(other.header) &&
            (!draft.holdsNumbers(other) || !draft.determines(column, other) || !draft.determines(other, column)),
        ));
  for (const column of columns.filter(isLine)) column.meaning = 'position';
  columns = columns.filter(({ meaning }) => meaning === 'item');
  const [chosen, ...others] = columns;
  for (const other of others) {
    const isAlike = isNameWord(other.header) || chosen.isMapped || draft.determines(chosen, other);
    const areSides =
      kind === 'bill' &&
      !draft.has('parent', 'component', 'level', 'operation') &&
      !draft.table.join &&
      !isNameWord(other.header);
    if (areSides && columns.filter(({ header }) => !isNameWord(header)).length === 2)
      [chosen.meaning, other.meaning] =
        chosen.column < other.column ? ['parent', 'component'] : ['component', 'parent'];
    else if (isAlike)
      other.meaning =
        isNameWord(other.header) && !draft.has('description') && kind !== 'bill' ? 'description' : 'alias';
    else {
      const [one, two] = [chosen, other].map(({ header }) => shortened(header));
      draft.doubt(
        other,
        `one "${one}" has more than one "${two}", so it is not clear which column holds the items\nSay which with ${shellWords('--map', `Items=${one}`)} or ${shellWords('--map', `Items=${two}`)}.`,
      );
    }
  }
}

function settleBill(draft: Draft): void {
  const { table } = draft;
  for (const side of ['parent', 'component'] as const) keepOne(draft, side, 'ignored');
  const item = draft.one('item');
  const hasOwnParent = draft.has('parent', 'level', 'operation') || table.join !== undefined;
  if (item) item.meaning = !draft.has('component') ? 'component' : !draft.has('parent') ? 'parent' : 'product';
  for (const column of draft.all('bom')) column.meaning = 'quantity';
  const [component, quantities] = [draft.one('component'), draft.all('quantity')];
  if (
    component &&
    quantities.length === 2 &&
    !draft.has('baseQuantity') &&
    quantities[0].column < component.column &&
    quantities[1].column > component.column &&
    !quantities[0].isMapped
  )
    quantities[0].meaning = 'baseQuantity';
  if (component)
    for (const column of draft.all('description')) if (column.column < component.column) column.meaning = 'ignored';
  // Beside the line of a bill, an item's data is the component's. Where the items' column has the parents, that is not clear.
  for (const column of draft.columns) {
    const field = asField(column.meaning);
    if (field && axesOf(field, false).includes('item') && (field === 'demand' || !hasOwnParent))
      draft.doubt(
        column,
        `"${shortened(column.header)}" could be the parent's or the component's\nMove it to a table of items.`,
      );
  }
  if (!component || !draft.has('quantity') || !(draft.has('parent', 'level', 'operation') || table.join !== undefined))
    draft.settle(
      'unknown',
      undefined,
      'a bill of materials needs the columns parent, component and quantity\nTo say which is which, give --map Parent=theirs,Component=theirs,BOM=theirs.',
    );
}

/** What is still open counts, and not what was first ordered. */
function settleQuantities(draft: Draft): void {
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
function settleRivals(draft: Draft): void {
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

function keepOne(draft: Draft, meaning: WordMeaning, fate: Role): void {
  const rankOf = ({ header, isMapped }: DraftColumn): number => (isMapped ? -1 : wordRank(header, meaning));
  const [chosen, ...others] = draft.all(meaning).sort((one, other) => rankOf(one) - rankOf(other));
  const isKey = meaning === 'resource' || meaning === 'parent' || meaning === 'component';
  for (const column of others) {
    if (!isKey || chosen.isMapped || draft.determines(chosen, column)) column.meaning = fate;
    else
      draft.doubt(
        column,
        `"${shortened(column.header)}" repeats the column at ${draft.sheet.place(chosen.row, chosen.column)}, with other values`,
      );
  }
}
