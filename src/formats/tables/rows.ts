// Tells a table's rows apart: items, named rows such as the capacity, totals and titles.

import { noteOf, warningOf } from '../../base/remarks.js';
import { withoutNoise } from '../../base/rounding.js';
import { listed, shortened } from '../../base/text/printable.js';
import { axesOf, FIELDS, type TableField } from '../../model/fields.js';
import { NumberReader } from '../../sheets/numbers.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { fieldOf } from '../dat/names.js';
import type { Findings } from './collection.js';
import { Given } from './given.js';
import { isResultRow, labelIn, outranksItems, rowFieldIn, totalIn } from './labels.js';
import { holdsDemand, type Layout, type Renamed, repeatsHeader, type Values } from './layout.js';
import { Recorder } from './recorder.js';
import { Totals } from './totals.js';
import { unitIn } from './unit-words.js';
import { asField, type KeyColumn, titleOf } from './vocabulary.js';

/** A row such as `Capacity, 1000, hours`, with one number for the whole field. Returns false for any other row. */
export function readSetting(sheet: Sheet, row: number, numbers: NumberReader, collection: Findings): boolean {
  const cells = sheet.rows[row] ?? [];
  const [name, value, ...others] = filledColumns(cells);
  const field = fieldNamedBy(cells[name], collection.renamed);
  if (!field || FIELDS[field].isOrders || field === 'bom' || value === undefined) return false;
  if (others.some((column) => /^\s*[\d.,]/.test(textOf(cells[column])))) return false;
  // A short text after the number is its unit, and a longer one is a comment.
  const unit = textOf(cells[others[0]]);
  const title = textOf(cells[name]) + (unit !== '' && unit.split(/\s+/).length <= 4 ? ` (${unit})` : '');
  const given = new Given(field, [undefined, undefined], { sheet, row, column: name }, title);
  given.set(0, 0, given.meaningOf(numbers.at(row, value), row, value), row, value);
  if (!collection.overrides.has(field)) collection.givens.push(given);
  return true;
}

function fieldNamedBy(cell: Cell, renamed: Renamed): TableField | undefined {
  return asField(fieldOf(renamed.get(textOf(cell)))) ?? rowFieldIn(cell);
}

export class RowReader {
  private readonly sheet: Sheet;
  private readonly keys: readonly [KeyColumn, number][];
  private readonly numbers: NumberReader;
  private readonly totals: Totals;
  private readonly recorder: Recorder;
  private readonly rowFields = new Map<Cell, TableField | undefined>();
  private readonly skipped: number[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly collection: Findings,
  ) {
    const { sheet, headerRow, keys, values } = layout;
    this.sheet = sheet;
    this.keys = Object.entries(keys) as [KeyColumn, number][];
    this.numbers = new NumberReader(sheet, headerRow + 1, [
      ...values.map(({ column }) => column),
      ...(layout.scrap === undefined ? [] : [layout.scrap]),
    ]);
    this.totals = new Totals(layout);
    this.recorder = new Recorder(layout, collection);
  }

  read(): void {
    const { sheet, layout, collection, skipped } = this;
    sheet.rows.forEach((cells = [], row) => {
      if (row > layout.headerRow) this.readRow(row, cells);
      else if (row < layout.headerRow) this.readAboveHeader(row, cells);
    });
    this.recorder.finish();
    const hiddenRows = sheet.looks.hiddenRows.filter(
      (row) => row > layout.headerRow && sheet.rows[row]?.some((cell) => !isBlank(cell)),
    );
    const hiddenColumns = layout.values.filter(({ column }) => sheet.looks.hiddenColumns.includes(column));
    const where = sheet.title ? ` of "${shortened(sheet.title)}"` : '';
    if (skipped.length > 0) collection.notes.push(noteOf(`skipped as totals or text: ${rowsText(skipped)}${where}`));
    const hidden = [
      ...(hiddenRows.length > 0 ? [rowsText(hiddenRows.map((row) => row + 1))] : []),
      ...(hiddenColumns.length > 0
        ? [`column ${listed(hiddenColumns.map(({ column }) => sheet.text(layout.headerRow, column)))}`]
        : []),
    ];
    if (hidden.length > 0) collection.notes.push(warningOf(`hidden, but read: ${hidden.join(' and ')}${where}`));
  }

  /** Anything there is a title, unless it starts with a data name and goes on with numbers. */
  private readAboveHeader(row: number, cells: Row): void {
    if (readSetting(this.sheet, row, this.numbers, this.collection)) return;
    const [name, value] = filledColumns(cells);
    const field = fieldNamedBy(cells[name], this.collection.renamed);
    if (field && field !== 'demand' && value !== undefined) this.readNamedRow(row, name, field);
    else if (name !== undefined) this.skipped.push(row + 1);
  }

  private readRow(row: number, cells: Row): void {
    const filled = filledColumns(cells);
    if (filled.length === 0 || repeatsHeader(this.sheet, this.layout.headerRow, cells)) return;
    const isText = filled.length === 1 && typeof cells[filled[0]] === 'string' && !this.isValueColumn(filled[0], cells);
    const isResult = isResultRow(cells[filled[0]]) && this.recorder.hasDemandRow;
    if (isText || isResult) return void this.skipped.push(row + 1);

    const nameColumn = filled.find((column) => this.rowField(cells, column));
    const field = nameColumn === undefined ? undefined : this.rowField(cells, nameColumn);
    if (field && nameColumn !== undefined) {
      const isSetting =
        (filled.length === 2 || (filled.length === 3 && isUnit(cells[filled[2]]))) &&
        readSetting(this.sheet, row, this.numbers, this.collection);
      if (!isSetting) this.readNamedRow(row, nameColumn, field);
      else if (
        cells.length > 2 &&
        axesOf(field, false).includes('period') &&
        this.layout.values.some(({ column, period }) => period && column === filled[1])
      ) {
        this.collection.notes.push(
          noteOf(`the one value at ${this.sheet.place(row, filled[1])} holds in every period`),
        );
      }
      return;
    }
    const marked = this.keys.find(([, column]) => totalIn(cells[column]) === 'certain')?.[1];
    const values = this.valuesIn(row, marked !== undefined);
    if (this.isTotal(row, cells, values, marked)) {
      this.totals.restart();
      this.skipped.push(row + 1);
      return;
    }
    this.refuseShortRow(row, cells);
    this.totals.add(values);
    this.recorder.record(row, this.withScrap(row, values));
  }

  /** A line of a bill of materials takes its quantity, and the share of that which is lost. */
  private withScrap(row: number, values: Values): Values {
    const {
      sheet,
      layout: { scrap: column, headerRow, values: columns },
    } = this;
    const number = column === undefined ? undefined : this.numbers.at(row, column);
    if (column === undefined || !number) return values;
    const isBare = !sheet.isPercent(row, column);
    const hasUnit = unitIn(sheet.text(headerRow, column)).isPercent;
    if (!(number > 0 && number < Infinity) || (isBare && !hasUnit && number >= 1)) {
      throw sheet.error(row, column, 'scrap is a share of the quantity: write it like 5% or 0.05');
    }
    const factor = 1 + (isBare && hasUnit ? number / 100 : number);
    this.collection.noteOnce(noteOf('scrap is added to the quantity of its line'));
    return values.map((value, place) =>
      value && (columns[place].field ?? 'bom') === 'bom' ? withoutNoise(value * factor) : value,
    );
  }

  private readNamedRow(row: number, column: number, field: TableField): void {
    const { sheet, layout } = this;
    const values = this.valuesIn(row);
    if (layout.values.some((value, place) => !holdsDemand(value) && values[place] !== undefined)) {
      const text = shortened(sheet.text(row, column));
      const cause = `"${text}" names a row for the ${titleOf(field)}, but the row has an item's data`;
      throw sheet.error(row, column, cause, `If it is an item, write '${text} with the apostrophe.`);
    }
    this.recorder.recordNamed(row, column, field, values);
  }

  /** `marked` is the column that says `Total`, if one does. */
  private isTotal(row: number, cells: Row, values: Values, marked: number | undefined): boolean {
    const { keys, totals } = this;
    if (marked === undefined) {
      const isPossible = keys.some(([, column]) => isBlank(cells[column]) || totalIn(cells[column]));
      return isPossible && totals.areSums(values);
    }
    if (totals.areSums(values) || !totals.hasOtherData(values)) return true;
    const text = shortened(textOf(cells[marked]));
    const advice = `Delete the row; or if it is an item, write '${text} with the apostrophe.`;
    throw this.sheet.error(row, marked, `"${text}" has an item's data, and is not the sum of the rows above`, advice);
  }

  /** A workbook stores no empty cells, but a short line of text has been cut, or has lost a separator. */
  private refuseShortRow(row: number, cells: Row): void {
    const last = this.layout.values.at(-1)?.column ?? 0;
    if (this.sheet.name !== undefined || cells.length > last) return;
    throw this.sheet.error(
      row,
      cells.length,
      `the row ends after ${cells.length} cells, but the header has ${last + 1}`,
    );
  }

  /** A data name counts in the column of the items or resources, or as the first thing in a row. */
  private rowField(cells: Row, column: number): TableField | undefined {
    const { item, resource, period } = this.layout.keys;
    const cell = cells[column];
    const mayName =
      column === (item ?? resource ?? period) ||
      (column === 0 && (isBlank(cells[item ?? 0]) || isNameAndNumber(cells)));
    if (!mayName) return undefined;
    if (!this.rowFields.has(cell)) this.rowFields.set(cell, fieldNamedBy(cell, this.collection.renamed));
    const field = this.rowFields.get(cell);
    return field && !outranksItems(field, cell) && this.isItem(cells, cell) ? undefined : field;
  }

  /** Whether a row has data that only an item has, or the label of an item that an earlier table has named. */
  private isItem(cells: Row, label: Cell): boolean {
    const hasOwnData = this.layout.values.some((value) => !holdsDemand(value) && !isBlank(cells[value.column]));
    const isOnlyValue = filledColumns(cells).length === 2 && this.layout.values.length > 1;
    return this.collection.members.item.has(labelIn(label)) || (hasOwnData && !isOnlyValue);
  }

  private isValueColumn(column: number, cells: Row): boolean {
    return /^\s*[\d.,]+\s*$/.test(textOf(cells[column])) && this.layout.values.some((value) => value.column === column);
  }

  /** A row of totals may have remarks or unsaved formulas among its sums. Any other figure there may be an item's, and is read. */
  private valuesIn(row: number, areSums: boolean = false): Values {
    const { numbers, sheet, totals } = this;
    return this.layout.values.map(({ column }, place) => {
      const isFigure = (): boolean => !totals.isSummed(place) && /^[^=]*\d/.test(textOf(sheet.rows[row]?.[column]));
      return !areSums || numbers.isPlain(row, column) || isFigure() ? numbers.at(row, column) : undefined;
    });
  }
}

function filledColumns(cells: Row): number[] {
  return [...cells.keys()].filter((column) => !isBlank(cells[column]));
}

function isNameAndNumber(cells: Row): boolean {
  return /^[\d.,]+%?$/.test(textOf(cells[1])) && filledColumns(cells).length === 2;
}

function rowsText(rows: readonly number[]): string {
  return `row ${rows.slice(0, 10).join(', ')}${rows.length > 10 ? ' and more' : ''}`;
}

function isUnit(cell: Cell): boolean {
  const { span, seconds, perSeconds } = unitIn(`in ${textOf(cell)}`);
  return (span ?? seconds ?? perSeconds) !== undefined;
}
