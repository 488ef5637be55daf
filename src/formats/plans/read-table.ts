import type { Remark } from '../../base/remarks.js';
import { shortened } from '../../base/text/printable.js';
import { isSameWord, withoutAccents } from '../../base/text/words.js';
import type { Stray } from '../../model/core/audit.js';
import { NONE } from '../../model/core/axes.js';
import type { PlanTables } from '../../model/core/feature.js';
import type { Labels } from '../../model/labels.js';
import { MAX_VALUE } from '../../model/limits.js';
import { listedOperations, type Problem, planTablesOf } from '../../model/problem.js';
import { NumberReader } from '../../sheets/numbers.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { finderOf } from '../tables/cells/codes.js';
import { headerRowOf, repeatsHeader } from '../tables/cells/headers.js';
import { labelIn, totalIn } from '../tables/cells/labels.js';
import { meaningOfWord } from '../tables/cells/vocabulary.js';
import { isPeriod, periodIn } from '../tables/periods/period-names.js';
import type { GivenShop } from './given-shop.js';
import { isOperationTitle, ShopRows } from './shop-rows.js';

const LOT_WORDS = /^(lots?|lot[ _]?size|lotes?|production|producao|make|x)$/i;

/** Setups and stock are never read, since they follow from the rest. */
export interface GivenPlan {
  /** By cell. */
  readonly lots: Float64Array;
  /** The tables of the features' own decisions that the file has. */
  readonly decisions: PlanTables;
  readonly shop?: GivenShop;
  readonly strays?: readonly Stray[];
  /** Only in a saved result. */
  readonly costs?: Readonly<Record<string, number>>;
  readonly remarks?: readonly Remark[];
}

interface Header {
  /** Columns; -1 for one that is not there. */
  readonly item: number;
  readonly period: number;
  readonly lot: number;
  /** The name and the column of each other decision. */
  readonly decisions: readonly (readonly [string, number])[];
  /** The column of each period, in a grid. */
  readonly periods: ReadonlyMap<number, number>;
}

/** Reads lots from a grid of items and periods, or from a row for each lot. What is left out or empty is 0. */
export class PlanTableReader {
  private readonly items: ReadonlyMap<string, number>;
  /** A spreadsheet turns the code 007 into 7. Undefined where two codes would be the same. */
  private readonly paddedItems = new Map<string, number | undefined>();
  private readonly periodsByIdentity: ReadonlyMap<string, number>;
  private readonly periodsByLabel: ReadonlyMap<string, number>;
  private readonly periodsByText = new Map<Cell, number | undefined>();

  /** The names of the tables by cell that a plan may have besides its lots. */
  readonly decisionNames: readonly string[];
  private readonly findOperation: (label: string) => number | undefined;

  /** A plan for an earlier instance has labels of its own. */
  constructor(
    readonly problem: Problem,
    readonly labels: Labels = problem.labels,
  ) {
    this.decisionNames = planTablesOf(problem)
      .filter(({ isDecision }) => isDecision)
      .map(({ name }) => name);
    const listed = problem.notation === 'operations' ? listedOperations(problem) : [];
    const find = finderOf(listed.map((operation) => problem.labels.operation[operation]));
    this.findOperation = (label) => listed[find(label) ?? NONE];
    this.items = new Map(labels.item.map((label, item) => [label, item]));
    for (const [label, item] of this.items) {
      const bare = /^0+(\d+)$/.exec(label)?.[1];
      if (bare) this.paddedItems.set(bare, this.paddedItems.has(bare) ? undefined : item);
    }
    this.periodsByIdentity = new Map(labels.period.map((label, period) => [periodIn(label).identity, period]));
    this.periodsByLabel = new Map(labels.period.map((label, period) => [label, period]));
  }

  headerScore(row: Row): number {
    const { item, period, lot, periods } = this.headerOf(row);
    if (period >= 0 && lot >= 0) return this.labels.period.length + 2;
    return item >= 0 && periods.size > 0 ? periods.size + Number(!isBlank(row[item])) : 0;
  }

  /** The items and periods that a sheet names, whether the instance has them or not. */
  labelsIn(sheet: Sheet): Partial<Labels> {
    const headerRow = headerRowOf(sheet, (row) => this.headerScore(row));
    if (headerRow === undefined) return {};
    const titles = sheet.rows[headerRow] ?? [];
    const { item, period, lot } = this.headerOf(titles);
    const rows = sheet.rows.filter((cells, row) => cells && row > headerRow && !repeatsHeader(sheet, headerRow, cells));
    const named = (cells: Row): Row => cells.filter((cell) => !isBlank(cell) && totalIn(cell) !== 'certain');
    const cellsIn = (column: number): Row => named(rows.map((cells) => cells?.[column]));
    const isPeriodTitle = (cell: Cell): boolean => isPeriod(cell) || this.periodOf(cell) !== undefined;
    const periods = period < 0 || lot < 0 ? named(titles).filter(isPeriodTitle) : cellsIn(period);
    return {
      item: item < 0 ? undefined : [...new Set(cellsIn(item).map(labelIn))],
      period: [...new Set([...new Set(periods)].map((cell) => periodIn(cell).label))],
    };
  }

  /** The plan on a sheet; undefined if the sheet has no header. */
  read(sheet: Sheet): GivenPlan | undefined {
    const headerRow = headerRowOf(sheet, (row) => this.headerScore(row));
    if (headerRow === undefined) return undefined;
    const titles = sheet.rows[headerRow] ?? [];
    const header = this.headerOf(titles);
    const isGrid = header.period < 0 || header.lot < 0;
    if (isGrid) this.checkGrid(sheet, headerRow, header);
    const columns = isGrid ? [...header.periods.values()] : [header.lot];
    const numbers = new NumberReader(
      sheet,
      headerRow + 1,
      [...titles.keys()].filter(
        (column) =>
          column !== header.item &&
          !/^(resource|line)$/.test(meaningOfWord(textOf(titles[column])) ?? '') &&
          !isOperationTitle(titles[column]),
      ),
    );
    const quantityAt = (row: number, column: number): number => {
      const quantity = numbers.at(row, column) ?? 0;
      if (quantity >= 0 && quantity <= MAX_VALUE) return quantity;
      throw sheet.error(row, column, `a quantity must be from 0 to ${MAX_VALUE.toExponential()}`);
    };

    const { length: periodCount } = this.labels.period;
    const lots = new Float64Array(this.labels.item.length * periodCount);
    const others = (isGrid ? [] : header.decisions).map(([name, column]) => ({ name, column, table: lots.slice() }));
    const shopRows = new ShopRows(sheet, isGrid ? [] : titles, this);
    const rowOfCell = new Int32Array(lots.length);
    sheet.rows.forEach((cells = [], row) => {
      const isEmpty =
        [header.period, ...columns].every((column) => isBlank(cells[column])) &&
        !this.items.has(labelIn(cells[header.item]));
      if (row <= headerRow || isEmpty || repeatsHeader(sheet, headerRow, cells)) return;
      const item = this.itemAt(sheet, row, header.item);
      if (item === undefined) return;
      if (sheet.name === undefined && columns.some((column) => column >= cells.length)) {
        throw sheet.error(row, cells.length, 'the row ends before the header does');
      }
      for (const [period, column] of isGrid
        ? header.periods
        : [[this.periodAt(sheet, row, header.period), header.lot]]) {
        const cell = item * periodCount + period;
        if (rowOfCell[cell] > 0 && !shopRows.hasColumns)
          throw sheet.error(row, column, `this lot is given twice: first in row ${rowOfCell[cell]}`);
        rowOfCell[cell] = row + 1;
        lots[cell] += quantityAt(row, column);
        if (shopRows.hasColumns) shopRows.add(row, item, period, quantityAt(row, column));
        for (const other of others) other.table[cell] += quantityAt(row, other.column);
      }
    });
    return { lots, decisions: Object.fromEntries(others.map(({ name, table }) => [name, table])), shop: shopRows.shop };
  }

  private headerOf(row: Row): Header {
    const texts = Array.from(row, textOf);
    const meanings = texts.map(meaningOfWord);
    const periods = new Map<number, number>();
    row.forEach((cell, column) => {
      const period = isBlank(cell) ? undefined : this.periodOf(cell);
      if (period !== undefined) periods.set(period, column);
    });
    const [item, period] = [meanings.indexOf('item'), meanings.indexOf('period')];
    const lot = texts.findIndex((text) => LOT_WORDS.test(withoutAccents(text)));
    const corner = period < 0 && texts[0] === '' ? 0 : -1;
    return {
      item: item >= 0 ? item : corner,
      period,
      lot: lot >= 0 ? lot : meanings.indexOf('quantity'),
      decisions: this.decisionNames
        .map((name) => [name, texts.findIndex((text) => isSameWord(text.replaceAll(' ', ''), name))] as const)
        .filter(([, column]) => column >= 0),
      periods,
    };
  }

  private checkGrid(sheet: Sheet, headerRow: number, { item, periods }: Header): void {
    const known = new Set([item, ...periods.values()]);
    sheet.rows[headerRow]?.forEach((cell, column) => {
      if (
        isBlank(cell) ||
        known.has(column) ||
        /^(remark|description|unit|family|customer|order|total|item)$/.test(meaningOfWord(textOf(cell)) ?? '')
      )
        return;
      this.periodAt(sheet, headerRow, column);
      throw sheet.error(headerRow, column, `the period "${shortened(textOf(cell))}" has two columns`);
    });
    const missing = this.labels.period.find((_, period) => !periods.has(period));
    if (missing !== undefined)
      throw sheet.error(headerRow, 0, `the header has no column for period "${shortened(missing)}"`);
  }

  /** A row's item; undefined for a row of totals. */
  private itemAt(sheet: Sheet, row: number, column: number): number | undefined {
    if (column < 0 && this.items.size === 1) return 0;
    if (column < 0) throw sheet.error(row, 0, 'the plan needs an item column');
    const cell = sheet.value(row, column);
    const item = this.itemOf(labelIn(cell));
    if (item !== undefined || totalIn(cell) === 'certain') return item;
    throw sheet.error(row, column, `the instance has no item "${shortened(labelIn(cell))}"`);
  }

  private periodAt(sheet: Sheet, row: number, column: number): number {
    const period = this.periodOf(sheet.value(row, column));
    if (period !== undefined) return period;
    throw sheet.error(row, column, `the instance has no period "${shortened(sheet.text(row, column))}"`);
  }

  /** The operation with this label, and the plan's row for its item. A plan for an earlier instance may have others. */
  operationOf(label: string, refusal: (cause: string) => Error): { operation: number; item: number } | undefined {
    const { operations, labels } = this.problem;
    const operation = this.findOperation(label);
    const item = operation === undefined ? undefined : this.itemOf(labels.item[operations[operation].item]);
    if (operation !== undefined && item !== undefined) return { operation, item };
    if (this.labels === labels) throw refusal(`the instance has no operation "${shortened(label)}"`);
    return undefined;
  }

  itemOf(label: string): number | undefined {
    return this.items.get(label) ?? this.paddedItems.get(label);
  }

  periodOf(cell: Cell): number | undefined {
    if (!this.periodsByText.has(cell)) {
      const { label, identity } = periodIn(cell);
      this.periodsByText.set(cell, this.periodsByLabel.get(label) ?? this.periodsByIdentity.get(identity));
    }
    return this.periodsByText.get(cell);
  }
}
