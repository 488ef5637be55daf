// Recognises the tables of changeovers, whose headers are not like those of other tables.

import type { TableField } from '../../../model/fields.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../../sheets/sheet.js';
import { bareCode } from '../cells/codes.js';
import { headerRowOf } from '../cells/headers.js';
import { isPeriod } from '../periods/period-names.js';
import { TableDraft, wordsOf } from './draft.js';
import { meaningOfHeader } from './header-row.js';
import { unitIn } from './unit-words.js';
import type { Wishes } from './wishes.js';

const ITEM = '( ?(item|product|produto|sku|material))?';
const FROM = new RegExp(`^((item|product|produto) )?(from|de|previous|predecessor|origem|anterior)${ITEM}$`);
const TO = new RegExp(`^((item|product|produto) )?(to|para|next|successor|destino|seguinte)${ITEM}$`);
const CORNER = /\b(from\W+to|de\W+para)\b/;
const TITLE = /change ?overs?|troca|transition|transicao/;
const OF_LANES = /\b(lanes?|transports?|transfers?|distribution|shipping|freight|frete|lead ?time|transit)\b/;
const FIELD_WORDS: readonly (readonly [TableField, RegExp])[] = [
  ['changeoverCost', /cost|custo/],
  ['changeoverTime', /time|tempo|duration|duracao|\b(hours?|minutes?|mins?|horas?|minutos?)\b/],
];
const UNCLEAR =
  'it is not clear whether these changeovers are costs or times\nName the column or the sheet "changeover cost" or "changeover time".';

const wordsIn = (cell: Cell): string => wordsOf(textOf(cell));

/** 0 for a row that cannot be the header of changeovers, in a sheet or file of that name. */
export function changeoverScore(row: Row, title: string): number {
  const filled = row.filter((cell) => !isBlank(cell));
  const words = filled.slice(0, 8).map(wordsIn);
  const isLabelled =
    words.slice(0, 2).some((text) => CORNER.test(text)) ||
    [FROM, TO].every((side) => words.some((text) => side.test(text)));
  // Under such a title, a table of periods or of data names holds setup costs or times.
  const isGrid =
    (TITLE.test(wordsOf(title)) || TITLE.test(wordsIn(row[0]))) &&
    filled.slice(1).every((cell) => !isPeriod(cell) && !/^[\d.,]+$/.test(textOf(cell))) &&
    !filled
      .slice(2)
      .some((cell) =>
        /Cost$|Time$|^(item|period|resource|quantity|remark|description)$/.test(meaningOfHeader(cell) ?? ''),
      );
  return filled.length > 1 && (isLabelled || isGrid) ? filled.length + Number(isLabelled) : 0;
}

/** Undefined if the sheet holds something else. */
export function draftOfChangeovers(sheet: Sheet, wishes: Wishes): TableDraft | undefined {
  const headerRow = headerRowOf(sheet, (row) => changeoverScore(row, sheet.title));
  const draft = headerRow === undefined ? undefined : new TableDraft(sheet, wishes, headerRow);
  return draft && (settleList(draft) || settleGrid(draft)) ? draft : undefined;
}

function settleList(draft: TableDraft): boolean {
  const { columns, title } = draft;
  const [from, to] = [FROM, TO].map((side) => columns.find(({ header }) => side.test(wordsOf(header))));
  // Beside an item, or with no word of costs or times, the two columns are dates or places.
  const isOfPlaces =
    draft.has('item') || [title, ...columns.map(({ header }) => wordsOf(header))].some((text) => OF_LANES.test(text));
  const saysWhat = columns.some(({ header, isMapped }) => isMapped || fieldsIn(header).length > 0);
  if (!from || !to || draft.has('item') || !(TITLE.test(title) || (saysWhat && !isOfPlaces))) return false;
  [from.meaning, to.meaning] = ['from', 'to'];
  for (const column of draft.all('line')) column.meaning = 'resource';
  for (const column of draft.all('remark', 'description')) column.meaning = 'ignored';
  const values = columns.filter(({ meaning }) => !['from', 'to', 'resource', 'ignored'].includes(meaning));
  for (const column of values) {
    const words = `${values.length === 1 && column.meaning === 'quantity' ? draft.sheet.title : ''} ${column.header}`;
    const [field, other] = column.isMapped
      ? FIELD_WORDS.map(([own]) => own).filter((own) => own === column.meaning)
      : fieldsIn(words);
    if (field && !other) Object.assign(column, { meaning: field, unit: unitIn(words.trim(), field) });
    else draft.doubt(column, UNCLEAR);
  }
  if (values.length > 0) draft.settle('changeovers');
  else draft.settle('unknown', undefined, 'changeovers need a column for their cost or their time');
  return true;
}

function settleGrid(draft: TableDraft): boolean {
  const { sheet, columns, wishes } = draft;
  const machine = columns.find(({ column, meaning }) => column < 3 && (meaning === 'resource' || meaning === 'line'));
  const [corner, ...items] = columns.filter((column) => column !== machine);
  const names = new Set(draft.valuesOf(corner).map(bareCode));
  if (!CORNER.test(wordsOf(corner.header)) && !items.some(({ header }) => names.has(bareCode(header)))) return false;
  const above = sheet.rows.slice(0, draft.headerRow).flatMap((row = []) => row.map(textOf));
  const title = [corner.header, sheet.title, ...above].find((text) => fieldsIn(text).length > 0) ?? '';
  const mapped = FIELD_WORDS.find(([field]) => field === (wishes.subjectOf(sheet) ?? corner.meaning));
  const [field, other] = mapped ? [mapped[0]] : fieldsIn(title);
  corner.meaning = 'from';
  if (machine) machine.meaning = 'resource';
  for (const column of items) column.meaning = column.isDismissed ? 'ignored' : 'periods';
  Object.assign(draft.table, { otherColumns: 'items', unit: unitIn(title, field) });
  if (field && !other) draft.settle('changeover grid', field);
  else draft.settle('unknown', undefined, UNCLEAR);
  return true;
}

/** A unit in brackets counts only if the rest says nothing. */
function fieldsIn(title: string): TableField[] {
  const [bare, whole] = [title.replace(/[([].*/, ''), title].map((text) =>
    FIELD_WORDS.filter(([, word]) => word.test(wordsOf(text))).map(([field]) => field),
  );
  return bare.length > 0 ? bare : whole;
}
