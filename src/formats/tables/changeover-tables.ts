// Changeovers stand in a grid of items by items, or in a table with a row for each pair.

import { largest } from '../../base/arrays.js';
import { withMergesFilled } from '../../sheets/merges.js';
import { NumberReader } from '../../sheets/numbers.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { fieldOf } from '../dat/names.js';
import { bareCode } from './codes.js';
import { Given } from './given.js';
import { headerRowOf, meaningOfHeader, type Renamed, repeatsHeader } from './layout.js';
import { isPeriod } from './period-names.js';
import { cellError, type SheetPlace } from './places.js';
import { withoutAccents } from './vocabulary.js';

export type ChangeoverField = 'changeoverCost' | 'changeoverTime';

/** The cells that say what a value is for. Without a machine, it holds on all. */
export interface PairCells {
  readonly from: SheetPlace;
  readonly to: SheetPlace;
  readonly machine?: SheetPlace;
}

/** One kind of changeover in one table. The value of each pair is in the `Given`, at the pair's rank. */
export interface Changeovers {
  readonly given: Given;
  readonly pairs: readonly PairCells[];
}

const ITEM = '( ?(item|product|produto|sku|material))?';
const FROM = new RegExp(`^((item|product|produto) )?(from|de|previous|predecessor|origem|anterior)${ITEM}$`);
const TO = new RegExp(`^((item|product|produto) )?(to|para|next|successor|destino|seguinte)${ITEM}$`);
const CORNER = /\b(from\W+to|de\W+para)\b/;
const TITLE = /change ?overs?|troca|transition|transicao/;
const KINDS: readonly (readonly [ChangeoverField, RegExp])[] = [
  ['changeoverCost', /cost|custo/],
  ['changeoverTime', /time|tempo|duration|duracao|\b(hours?|minutes?|mins?|horas?|minutos?)\b/],
];

function wordsOf(cell: Cell): string {
  return withoutAccents(textOf(cell))
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');
}

/** 0 for a row that cannot be the header of changeovers, in a sheet or file of that name. */
export function changeoverScore(row: Row, title: string): number {
  const filled = row.filter((cell) => !isBlank(cell));
  const words = filled.slice(0, 8).map(wordsOf);
  const isLabelled =
    words.slice(0, 2).some((text) => CORNER.test(text)) ||
    (words.some((text) => FROM.test(text)) && words.some((text) => TO.test(text)));
  const isTitled = TITLE.test(wordsOf(title)) || TITLE.test(wordsOf(row[0]));
  // Under such a title, a table of periods or of data names holds setup costs or times.
  const isGrid =
    isTitled &&
    filled.length > 1 &&
    filled.slice(1).every((cell) => !isPeriod(cell) && !/^[\d.,]+$/.test(textOf(cell))) &&
    !filled.slice(2).some((cell) => meaningOfHeader(cell));
  return filled.length > 1 && (isLabelled || isGrid) ? filled.length + Number(isLabelled) : 0;
}

/** Undefined if the sheet holds something else. */
export function changeoversIn(sheet: Sheet, renamed: Renamed): Changeovers[] | undefined {
  const headerRow = headerRowOf(sheet, (row) => changeoverScore(row, sheet.title));
  if (headerRow === undefined) return undefined;
  const table = new ChangeoverTable(withMergesFilled(sheet, headerRow).sheet, headerRow, renamed);
  return table.asList() ?? table.asGrid();
}

class ChangeoverTable {
  private readonly titles: Row;
  private readonly machineColumn: number;
  private readonly rows: readonly number[];

  constructor(
    private readonly sheet: Sheet,
    private readonly headerRow: number,
    private readonly renamed: Renamed,
  ) {
    this.titles = sheet.rows[headerRow] ?? [];
    this.machineColumn = this.titles.findIndex(
      (cell, column) => column < 3 && meaningOfHeader(cell, renamed) === 'resource',
    );
    this.rows = [...sheet.rows.keys()].filter(
      (row) =>
        row > headerRow &&
        sheet.rows[row]?.some((cell) => !isBlank(cell)) &&
        !repeatsHeader(sheet, headerRow, sheet.rows[row] ?? []),
    );
  }

  asList(): Changeovers[] | undefined {
    const { titles, sheet, headerRow } = this;
    const [from, to] = [FROM, TO].map((word) => titles.findIndex((cell) => word.test(wordsOf(cell))));
    // Beside an item, or with no word of costs or times, the two columns are dates or places.
    const isOfOthers = titles.some((cell) => meaningOfHeader(cell, this.renamed) === 'item');
    const saysWhat =
      TITLE.test(wordsOf(sheet.title)) ||
      titles.some((cell) => kindsIn(textOf(cell)).length > 0 || this.renamed.has(textOf(cell)));
    if (from < 0 || to < 0 || isOfOthers || !saysWhat) return undefined;
    const machine = titles.findIndex((cell) => meaningOfHeader(cell, this.renamed) === 'resource');
    const columns = this.filledColumns().filter(
      (column) => ![from, to, machine].includes(column) && meaningOfHeader(titles[column]) !== 'remark',
    );
    if (columns.length === 0)
      throw sheet.error(headerRow, to, 'changeovers need a column for their cost or their time');
    return columns.map((column) => {
      const isBare = columns.length === 1 && meaningOfHeader(titles[column]) === 'quantity';
      const cells = this.rows.map((row): [PairCells, SheetPlace] => [
        this.pairAt(row, from, this.at(row, to), machine),
        this.at(row, column),
      ]);
      return this.read(
        this.at(headerRow, column),
        `${isBare ? sheet.title : ''} ${textOf(titles[column])}`,
        cells,
        columns,
      );
    });
  }

  asGrid(): Changeovers[] | undefined {
    const { titles, sheet, headerRow, machineColumn: machine } = this;
    const [corner, ...columns] = this.filledColumns().filter((column) => column !== machine);
    const names = new Set(this.rows.map((row) => bareCode(textOf(sheet.rows[row]?.[corner]))));
    if (!CORNER.test(wordsOf(titles[corner])) && !columns.some((column) => names.has(bareCode(textOf(titles[column])))))
      return undefined;
    const cells = this.rows.flatMap((row) =>
      columns.map((column): [PairCells, SheetPlace] => [
        this.pairAt(row, corner, this.at(headerRow, column), machine),
        this.at(row, column),
      ]),
    );
    const above = sheet.rows.slice(0, headerRow).flatMap((row = []) => row.map(textOf));
    const title = [textOf(titles[corner]), sheet.title, ...above].find((text) => kindsIn(text).length > 0);
    return [this.read(this.at(headerRow, corner), title ?? '', cells, columns)];
  }

  private read(
    origin: SheetPlace,
    title: string,
    cells: readonly [PairCells, SheetPlace][],
    columns: number[],
  ): Changeovers {
    const mapped = fieldOf(this.renamed.get(title.trim()));
    const kinds = KINDS.some(([field]) => field === mapped) ? [mapped as ChangeoverField] : kindsIn(title);
    if (kinds.length !== 1)
      throw cellError(
        origin,
        'it is not clear whether these changeovers are costs or times',
        'Name the column or the sheet "changeover cost" or "changeover time".',
      );
    const given = new Given(kinds[0], [undefined, undefined], origin, title.trim());
    const numbers = new NumberReader(this.sheet, this.headerRow + 1, columns);
    cells.forEach(([{ from, to }, { row, column }], rank) => {
      const isDiagonal = textAt(from) === textAt(to) && !/\d/.test(this.sheet.text(row, column));
      given.set(rank, 0, isDiagonal ? undefined : given.meaningOf(numbers.at(row, column), row, column), row, column);
    });
    return { given, pairs: cells.map(([pair]) => pair) };
  }

  private pairAt(row: number, from: number, to: SheetPlace, machine: number): PairCells {
    return {
      from: this.at(row, from),
      to,
      machine: machine < 0 || isBlank(this.sheet.value(row, machine)) ? undefined : this.at(row, machine),
    };
  }

  private filledColumns(): number[] {
    const width = largest([this.headerRow, ...this.rows].map((row) => this.sheet.rows[row]?.length ?? 0));
    return Array.from({ length: width }, (_, column) => column).filter((column) =>
      [this.headerRow, ...this.rows].some((row) => !isBlank(this.sheet.rows[row]?.[column])),
    );
  }

  private at(row: number, column: number): SheetPlace {
    return { sheet: this.sheet, row, column };
  }
}

function textAt({ sheet, row, column }: SheetPlace): string {
  return sheet.text(row, column);
}

/** A unit in brackets counts only if the rest says nothing. */
function kindsIn(title: string): ChangeoverField[] {
  const [bare, whole] = [title.replace(/[([].*/, ''), title].map((text) =>
    KINDS.filter(([, word]) => word.test(wordsOf(text))).map(([field]) => field),
  );
  return bare.length > 0 ? bare : whole;
}
