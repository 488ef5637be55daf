// Finds the rows that are not like the others: those with a data name, totals, and those that leave a label to the row above.

import { isBlank, type Row, textOf } from '../../../sheets/sheet.js';
import { filledColumns } from '../cells/headers.js';
import { labelIn, outranksItems, rowFieldIn, totalIn } from '../cells/labels.js';
import { asField, meaningOfWord } from '../cells/vocabulary.js';
import { TOTAL_WORDS } from '../cells/words.js';
import { periodIn } from '../periods/period-names.js';
import type { Role, RowReading } from '../reading/reading.js';
import { isDemand } from '../reading/subjects.js';
import { labelColumnsOf } from '../record/rows.js';
import { Table } from '../record/table.js';
import type { DraftColumn, TableDraft } from './draft.js';
import { oddRowsOf, secondPartOf } from './odd-rows.js';
import { settleSumColumns } from './sum-columns.js';
import { unitIn } from './unit-words.js';
import type { Wishes } from './wishes.js';

const TOTAL = new RegExp(`(?<![\\p{L}'])(${TOTAL_WORDS.split(/,\s+/).join('|')})(?!\\p{L})`, 'iu');
/** The tables whose rows may be named. */
const WITH_NAMED_ROWS = /^(items|orders|stock|resources|settings|routing|alternatives|bill)$/;

/** `items` has the labels that earlier tables have shown to be items. */
export function namedRowsOf(table: Table, wishes: Wishes, items: ReadonlySet<string>): RowReading[] {
  const { sheet, headerRow, lastHeaderRow, reading } = table;
  const found = new Map<string, RowReading | undefined>();
  const names = table.column('rowName');
  if (!WITH_NAMED_ROWS.test(reading.kind)) return [];
  const { values } = table;
  sheet.rows.forEach((cells = [], row) => {
    const filled = filledColumns(cells);
    if (filled.length < 2 || (row >= headerRow && row <= lastHeaderRow)) return;
    for (const column of labelColumnsOf(table, row, filled)) {
      const label = textOf(cells[column]);
      if (found.has(label)) continue;
      const mapped = asField(wishes.roleFor(sheet, label));
      const field = mapped ?? rowFieldIn(cells[column]);
      const word = typeof cells[column] === 'string' ? meaningOfWord(label) : undefined;
      const isItem =
        row > headerRow &&
        !names &&
        !(field && (mapped || outranksItems(field, cells[column]))) &&
        (items.has(labelIn(cells[column])) || hasItemData(reading, values, cells, filled));
      // A short text after the number is its unit, and a longer one is a comment.
      const after =
        filled[0] === column && !/^\s*[\d.,]/.test(textOf(cells[filled[2]])) ? textOf(cells[filled[2]]) : '';
      const unit =
        field && unitIn(after !== '' && after.split(/\s+/).length <= 4 ? `${label} (${after})` : label, field);
      const isName =
        column === names?.index ||
        (reading.kind === 'settings' && filled.slice(1).some((own) => /^[-+\d.,%\s]+$/.test(textOf(cells[own]))));
      const role = isItem
        ? undefined
        : (field ??
          (word === 'projectedStock' ? word : word === 'result' ? 'ignored' : isName ? 'unknown' : undefined));
      const isDismissed =
        role !== undefined && (wishes.ignores(sheet, label) || (role === 'unknown' && wishes.ignoresUnknown));
      const isTitle = row < headerRow && field === 'demand';
      found.set(
        label,
        role && !isTitle ? { label, role: isDismissed ? 'ignored' : role, ...(unit && { unit }) } : undefined,
      );
    }
  });
  const rows = [...found.values()].filter((row) => row !== undefined);
  const isRecord = rows.some(({ role }) => isDemand(role));
  return rows.filter(({ role, label }) => isRecord || (role !== 'projectedStock' && meaningOfWord(label) !== 'result'));
}

/** Whether a row has data that only an item or a resource has. */
function hasItemData(
  reading: Table['reading'],
  values: Table['values'],
  cells: Row,
  filled: readonly number[],
): boolean {
  const isOwn = (role: Role): boolean =>
    role === 'quantity'
      ? reading.kind === 'items'
      : role !== 'before' && (role !== reading.subject || reading.kind !== 'orders');
  const hasOwnData = values.some(({ role, index }) => isOwn(role) && !isBlank(cells[index]));
  return hasOwnData && !(filled.length === 2 && values.length > 1);
}

export function totalWordsOf(table: Table, items: ReadonlySet<string>): string[] {
  const words = new Set<string>();
  const isOfAmounts = table.reading.kind === 'orders' || table.reading.kind === 'stock';
  for (const { role, index } of table.columns) {
    if (
      !/^(item|period|resource|parent|component|site|customer|supplier|order|lot|year|description|ignored|family|group|position)$/.test(
        role,
      )
    )
      continue;
    for (const cell of new Set(table.sheet.rows.slice(table.lastHeaderRow + 1).map((cells) => cells?.[index]))) {
      const [word] = (typeof cell === 'string' && TOTAL.exec(cell)) || [];
      // Stored files mark a label with one of the plain words, but none with the others.
      if (isOfAmounts && (role === 'customer' || role === 'site') && /^all$/i.test(textOf(cell))) words.add('all');
      if (word && (totalIn(cell) || (isOfAmounts && !items.has(labelIn(cell))))) words.add(word.toLowerCase());
    }
  }
  return [...words];
}

export function settleRows(draft: TableDraft, items: Set<string>): void {
  const { table: reading, wishes } = draft;
  settleSumColumns(draft);
  let table = new Table(draft.sheet, draft.reading());
  const rows = namedRowsOf(table, wishes, items);
  if (rows.length > 0) reading.rows = rows;
  if (rows.some(({ role }) => isDemand(role))) {
    draft.isTitled = true;
    settleRecord(draft);
    table = new Table(draft.sheet, draft.reading());
  }
  const item = draft.one('item');
  const labels = new Set(rows.map(({ label }) => label));
  for (const label of item && draft.kind === 'items' ? draft.valuesOf(item) : [])
    if (!labels.has(label)) items.add(labelIn(label));
  const words = totalWordsOf(table, items);
  if (words.length > 0) reading.totalWords = words;
  const odd = oddRowsOf(draft, (label) => items.has(label) || labels.has(label) || TOTAL.test(label));
  if (odd.length > 0) reading.rows = [...rows, ...odd];
  const why = secondPartOf(draft);
  if (why) draft.settle('unknown', undefined, why);
  if (!reading.hasBlocks) settleFilling(draft, labels);
}

/** An MRP record may have the opening stock in a column before its first period, and a block for each item. */
function settleRecord(draft: TableDraft): void {
  const { table, columns, sheet } = draft;
  const [corner, periods] = [columns[0], draft.all('periods')];
  const projected = table.rows?.find(({ role }) => role === 'projectedStock')?.label;
  const rows = draft.rows.filter((row) => sheet.rows[row]?.some((cell) => textOf(cell) === projected));
  const opening = columns.find(
    (column) =>
      column.column > corner.column &&
      (column.meaning === 'periods'
        ? periodIn(column.header).readings.number === 0
        : column.meaning === 'unknown' || column.meaning === 'active' || column.meaning === 'initialStock'),
  );
  const hasOpening =
    opening && opening.column <= (periods[0]?.column ?? -1) && rows.some((row) => draft.textAt(row, opening) !== '');
  if (
    hasOpening &&
    (opening.meaning !== 'unknown' || !opening.isTitled || /^(opening|start|initial|now|0)/i.test(opening.header))
  )
    opening.meaning = 'before';
  const labels = new Set(table.rows?.map(({ label }) => label));
  const startsBlock = (row: number): boolean =>
    !labels.has(draft.textAt(row, corner)) && periods.every((column) => draft.textAt(row, column) === column.header);
  if (periods.length > 0 && corner.meaning === 'item' && !draft.has('rowName') && draft.rows.some(startsBlock))
    table.hasBlocks = true;
}

/** A label may stand only on the first of its rows. What else is there only on those rows holds for the others too. */
function settleFilling(draft: TableDraft, labels: ReadonlySet<string>): void {
  const isLong =
    draft.has('period', 'rowName') || ['bill', 'routing', 'alternatives', 'suppliers'].includes(draft.kind);
  const details = draft.all('component', 'resource', 'period', 'rowName', 'supplier', 'item');
  const isPlain = (row: number): boolean => {
    const texts = draft.columns.slice(0, 4).map((column) => draft.textAt(row, column));
    return (
      texts.some(Boolean) &&
      (draft.has('rowName') || !texts.some((text) => labels.has(text))) &&
      !texts.some((text) => draft.table.totalWords && TOTAL.test(text))
    );
  };
  const isBlankAt = (row: number, column: DraftColumn): boolean => isBlank(draft.sheet.rows[row]?.[column.column]);
  for (const leader of isLong && !draft.has('level') ? draft.all('parent', 'order', 'item') : []) {
    if (!draft.rows.some((row) => isBlankAt(row, leader))) continue;
    const rows = draft.rows.filter(isPlain);
    const later = rows.filter(
      (row) => isBlankAt(row, leader) && details.some((column) => column !== leader && !isBlankAt(row, column)),
    );
    const repeats = rows.some(
      (row, rank) =>
        rank > 0 && !isBlankAt(row, leader) && draft.textAt(row, leader) === draft.textAt(rows[rank - 1], leader),
    );
    if (later.length === 0 || repeats || isBlankAt(rows[0], leader)) continue;
    const followers = draft
      .all(
        'period',
        'customer',
        'supplier',
        'site',
        'status',
        'version',
        'baseQuantity',
        'description',
        'unit',
        'validFrom',
        'validTo',
      )
      .filter((column) => later.every((row) => isBlankAt(row, column)));
    // Orders with no number that have all their own cells are only that.
    if (leader.meaning === 'order' && !followers.some(({ meaning }) => meaning === 'period')) continue;
    for (const column of [
      leader,
      ...followers.filter(
        ({ meaning, column }) => !/^valid/.test(meaning) || column < (draft.one('component')?.column ?? 0),
      ),
    ])
      column.fillsDown = true;
    draft.table.leader = leader.header;
    return;
  }
}
