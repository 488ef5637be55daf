// Settles what each column of a table holds.

import { noteOf, type Remark } from '../../base/remarks.js';
import { listed, shortened } from '../../base/text/printable.js';
import { axesOf, FIELDS, type TableField } from '../../model/fields.js';
import { cellName } from '../../sheets/addresses.js';
import { withMergesFilled } from '../../sheets/merges.js';
import { isBlank, type Sheet, textOf } from '../../sheets/sheet.js';
import { fieldOf } from '../dat/names.js';
import { KEYS, type Layout, meaningOfHeader, OTHER_HEADERS, type Renamed, type ValueColumn } from './layout.js';
import { isPeriod, PERIOD_PREFIX, periodIn } from './period-names.js';
import {
  asField,
  type HeaderMeaning,
  isNameWord,
  itemWordRank,
  type KeyColumn,
  meaningOfWord,
  nearestWord,
  type PartColumn,
  titleOf,
} from './vocabulary.js';

/** What a sheet with no periods holds, by its title. As headers these words could mean other things. */
const STOCK_TITLES = /^(stocks?|inventory|estoques?)$/i;
/** A line is a resource, unless it numbers the lines of an order. */
const LINE = /^(line|linha)$/i;
/** On the line of a bill of materials, this is what making loses, and not what stock does. */
const LOSS = /^perda/i;

export class HeaderReader {
  private readonly sheet: Sheet;
  private readonly keys: Partial<Record<KeyColumn, number>> = {};
  private readonly parts: Partial<Record<PartColumn, number>> = {};
  private scrap: number | undefined;
  private readonly values: ValueColumn[] = [];
  private readonly remarks: string[] = [];
  private readonly notes: Remark[] = [];
  private readonly unknown: number[] = [];
  /** The column of each meaning and period. */
  private readonly seen = new Map<string, number>();
  private readonly meanings: readonly (HeaderMeaning | undefined)[];

  constructor(
    given: Sheet,
    private readonly headerRow: number,
    private readonly renamed: Renamed,
  ) {
    const { sheet, filled } = withMergesFilled(given, headerRow);
    const titles = sheet.rows[headerRow] ?? [];
    this.sheet = sheet;
    this.meanings = Array.from(titles, (title) => meaningOfHeader(title, renamed, titles));
    if (filled.length === 0) return;
    const cells = listed(filled.map(({ row, column }) => cellName(row, column)));
    this.notes.push(noteOf(`in ${sheet.description}, a merged cell holds for all that it spans: ${cells}`));
  }

  layout(): Layout {
    const { sheet, headerRow, keys, parts, values, remarks, notes } = this;
    const titles = sheet.rows[headerRow] ?? [];
    for (const column of titles.keys()) if (this.titleAt(column) !== '') this.admit(column);
    const hasData = new Set<number>();
    for (const cells of sheet.rows.slice(headerRow + 1)) {
      cells?.forEach((cell, column) => {
        if (!isBlank(cell)) hasData.add(column);
      });
    }
    const untitled = [...hasData].filter((column) => isBlank(titles[column])).sort((left, right) => left - right);
    const named = this.titledSubject();
    this.settleUnknown(named);
    this.settleKeys(untitled, named);
    const isOfResources = keys.item === undefined && keys.resource !== undefined;
    const subject = keys.component !== undefined ? 'bom' : (named ?? (isOfResources ? 'capacity' : 'demand'));
    if (subject === 'bom' && (keys.parent === undefined || !values.some(({ field = 'bom' }) => field === 'bom'))) {
      const hint = 'To say which is which, give --map Parent=theirs,Component=theirs,BOM=theirs.';
      throw sheet.error(headerRow, 0, 'a bill of materials needs the columns parent, component and quantity', hint);
    }
    const unknown = this.unknown.map((column) => this.titleAt(column));
    return {
      sheet,
      headerRow,
      keys,
      parts,
      scrap: this.scrap,
      values,
      subject,
      isTitled: subject === named,
      notes,
      remarks,
      unknown,
    };
  }

  private titledSubject(): TableField | undefined {
    const { title } = this.sheet;
    const hasPeriods = this.keys.period !== undefined || this.values.some(({ period }) => period);
    if (STOCK_TITLES.test(title) && !hasPeriods) return 'initialStock';
    return asField(
      fieldOf(this.renamed.get(title)) ?? meaningOfWord(title) ?? meaningOfWord(title.replace(/[\s_-]*\d{1,8}$/, '')),
    );
  }

  private admit(column: number): void {
    const title = this.titleAt(column);
    const meaning = this.meaningAt(column);
    const cell = this.sheet.value(this.headerRow, column);
    if (meaning === 'remark' || meaning === 'total' || meaning === 'result') this.remarks.push(title);
    else if (meaning === 'location' || meaning === 'customer' || meaning === 'order') {
      this.parts[meaning] ??= column;
      this.remarks.push(title);
    } else if (meaning === 'item' && this.keys.item !== undefined) this.chooseItemColumn(this.keys.item, column);
    else if (meaning) {
      this.claim(meaning, column);
      if (meaning === 'scrap') this.scrap = column;
      else if (KEYS.includes(meaning)) this.keys[meaning as KeyColumn] = column;
      else this.values.push({ column, field: asField(meaning) });
    } else if (isPeriod(cell)) {
      const period = periodIn(cell);
      this.claim(period.identity, column);
      this.values.push({ column, period });
    } else this.unknown.push(column);
  }

  /** A word means what it means in this table. */
  private meaningAt(column: number): HeaderMeaning | undefined {
    const { meanings } = this;
    const [meaning, title] = [meanings[column], this.titleAt(column)];
    if (this.renamed.has(title)) return meaning;
    const isBom = meanings.includes('parent') || meanings.includes('component');
    if (meaning === 'scrap' || (meaning === 'decay' && isBom && LOSS.test(title))) return isBom ? 'scrap' : undefined;
    const hasTimes = meanings.some((other) => FIELDS[asField(other) ?? 'demand'].resourceAxes);
    const isOrderLine = LINE.test(title) && meanings.includes('order') && !hasTimes && this.holdsNumbers(column);
    return isOrderLine ? 'remark' : meaning;
  }

  /** In a table of periods with no items, the one unknown column of text holds them. */
  private settleUnknown(named: TableField | undefined): void {
    const { keys, unknown, values } = this;
    const mayHoldItems = Object.keys(keys).join() === 'period' && values.length === 0 && unknown.length > 0;
    if (mayHoldItems && this.renamed.get(OTHER_HEADERS) === 'Items')
      values.push(...unknown.splice(0).map((column) => ({ column, isItem: true })));
    if (this.renamed.size > 0) return;
    const lacksItems = Object.keys(keys).length === 0 && (!named || axesOf(named, true)[0] === 'item');
    if (lacksItems && values.some(({ period }) => period) && unknown.length === 1 && !this.holdsNumbers(unknown[0])) {
      this.notes.push(noteOf(`the column "${shortened(this.titleAt(unknown[0]))}" is read as the items`));
      keys.item = unknown.pop();
    }
    if (unknown.length > 0) throw this.unknownColumn(unknown[0], mayHoldItems);
  }

  private titleAt(column: number): string {
    return this.sheet.text(this.headerRow, column);
  }

  private textsIn(column: number): string[] {
    return Array.from(this.sheet.rows.slice(this.headerRow + 1), (cells) => textOf(cells?.[column]));
  }

  private holdsNumbers(column: number): boolean {
    return this.textsIn(column).every((text) => /^[\d.,]*$/.test(text));
  }

  private claim(meaning: string, column: number): void {
    const { sheet, headerRow } = this;
    const earlier = this.seen.get(meaning);
    this.seen.set(meaning, column);
    if (earlier === undefined) return;
    const cause = `"${shortened(sheet.text(headerRow, column))}" repeats the column at ${sheet.place(headerRow, earlier)}`;
    throw sheet.error(headerRow, column, cause);
  }

  /** Both must name the same things. An ERP system also calls the line of an order its item. */
  private chooseItemColumn(...columns: [number, number]): void {
    let [chosen, other] = columns.sort(
      (left, right) => itemWordRank(this.titleAt(left)) - itemWordRank(this.titleAt(right)),
    );
    const [mayBeLine, isName] = [
      this.meanings.includes('order') && this.holdsNumbers(chosen),
      isNameWord(this.titleAt(other)),
    ];
    const clash = isName ? -1 : this.firstClash(chosen, other);
    if (mayBeLine && !isName && (clash >= 0 || this.firstClash(other, chosen) >= 0)) [chosen, other] = [other, chosen];
    else if (clash >= 0 && !this.renamed.has(this.titleAt(chosen))) {
      const [one, two] = [chosen, other].map((column) => shortened(this.titleAt(column)));
      const cause = `one "${one}" has more than one "${two}", so it is not clear which column holds the items`;
      throw this.sheet.error(clash, other, cause, `Say which with --map Items="${one}" or --map Items="${two}".`);
    }
    this.keys.item = chosen;
    this.remarks.push(this.titleAt(other));
  }

  /** The first row whose text in one column has had another text beside it before; -1 if there is none. */
  private firstClash(column: number, beside: number): number {
    const [texts, partners, known] = [this.textsIn(column), this.textsIn(beside), new Map<string, string>()];
    const place = texts.findIndex((text, row) => {
      if (text === '' || partners[row] === '') return false;
      if (!known.has(text)) known.set(text, partners[row]);
      return known.get(text) !== partners[row];
    });
    return place < 0 ? place : this.headerRow + 1 + place;
  }

  private settleKeys(untitled: number[], named: TableField | undefined): void {
    const { sheet, headerRow, keys } = this;
    const isWide = this.values.some(({ period }) => period);
    // The corner above the labels is often empty, or says what the columns are.
    const isFirst = [...this.seen.values()].every((column) => column > untitled[0]);
    const rowKey = named && axesOf(named, true)[0] === 'resource' ? 'resource' : 'item';
    // Beside a period column and no labels, it could hold the items or only number the rows.
    const isClear = isWide || keys.period === undefined || keys[rowKey] !== undefined;
    const corner =
      isWide && keys.period !== undefined ? keys.period : isFirst && isClear ? untitled.shift() : undefined;
    if (corner !== undefined && corner !== keys.period && keys[rowKey] !== undefined)
      this.notes.push(noteOf(`the first column of ${sheet.description} has no header, and is not read`));
    if (corner !== undefined) keys[rowKey] ??= corner;
    if (isWide && keys.period === keys[rowKey]) delete keys.period;
    if (isWide && keys.period !== undefined) {
      throw sheet.error(headerRow, keys.period, 'the periods are both in this column and in the header');
    }
    if (untitled.length > 0)
      throw sheet.error(this.firstFilledRow(untitled[0]), untitled[0], 'this column has no header');
    if (keys.parent === undefined && keys.component === undefined) return;
    this.settleBomValues();
    keys.parent ??= keys.item;
    keys.component ??= keys.item;
    delete keys.item;
  }

  /** Beside the line of a bill, an item's data is the component's. Where the items' column has the parents, that is not clear. */
  private settleBomValues(): void {
    const others = this.values.filter(({ field = 'bom' }) => field !== 'bom' && axesOf(field, false).includes('item'));
    const unclear = others.find(({ field }) => field === 'demand' || this.keys.parent === undefined);
    if (unclear) {
      const cause = `"${shortened(this.titleAt(unclear.column))}" could be the parent's or the component's`;
      throw this.sheet.error(this.headerRow, unclear.column, cause, 'Move it to a table of items.');
    }
    const titles = others.map(({ column }) => this.titleAt(column));
    if (titles.length > 0)
      this.notes.push(noteOf(`in the bill of materials, these describe the component: ${listed(titles)}`));
  }

  private firstFilledRow(column: number): number {
    return this.sheet.rows.findIndex((cells, row) => row > this.headerRow && !isBlank(cells?.[column]));
  }

  private unknownColumn(column: number, mayHoldItems: boolean): Error {
    const text = this.sheet.text(this.headerRow, column);
    const nearest = nearestWord(text);
    const usual = (['demand', 'setupCost', 'holdingCost', 'unitCost', 'unitTime', 'setupTime'] as const).map(titleOf);
    return this.sheet.error(
      this.headerRow,
      column,
      `unknown column "${shortened(text)}"${nearest ? `; did you mean "${nearest}"?` : ''}`,
      `The usual columns are item, ${usual.join(', ')}, and periods such as 1, Week 1 or "${PERIOD_PREFIX}spring".`,
      'To say what a column holds, give a map such as --map SetupCost=theirs. With any map, unknown columns are ignored.',
      ...(mayHoldItems ? [`If each column is an item, give --map "Items=${OTHER_HEADERS}".`] : []),
      ...(this.sheet.name === undefined ? [] : ['To leave this sheet out, name the others with --sheet.']),
    );
  }
}
