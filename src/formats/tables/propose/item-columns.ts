// Finds the columns that name the items, and in a bill of materials its two sides.

import { shortened } from '../../../base/text/printable.js';
import { axesOf } from '../../../model/fields.js';
import { rowFieldIn } from '../cells/labels.js';
import { asField, isNameWord, wordRank } from '../cells/vocabulary.js';
import type { WordMeaning } from '../cells/words.js';
import { shellWords } from '../reading/questions.js';
import type { Role } from '../reading/reading.js';
import { spanIn } from '../reading/spans.js';
import { isDemand } from '../reading/subjects.js';
import type { DraftColumn, TableDraft } from './draft.js';

/** The corner above the labels is often empty, or says what the columns are. And one unknown column of text beside periods holds the items. */
export function settleCorner(draft: TableDraft): void {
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

function holdsRowNames(draft: TableDraft, column: DraftColumn): boolean {
  const values = draft.valuesOf(column);
  const fields =
    values.length > 50
      ? []
      : values.flatMap((value) => asField(draft.wishes.roleFor(draft.sheet, value)) ?? rowFieldIn(value) ?? []);
  return fields.some(isDemand);
}

/** Several columns may name the item: its code, its number and its name. An ERP system also calls the line of an order its item. */
export function settleItems(draft: TableDraft): void {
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

export function settleBill(draft: TableDraft): void {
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

/** Of several columns with one meaning, the mapped one stays, or else that with the better word. */
export function keepOne(draft: TableDraft, meaning: WordMeaning, fate: Role): void {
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
