import { withoutNoise } from '../../base/rounding.js';
import type { AxisName } from '../../model/core/axes.js';
import type { TableField } from '../../model/fields.js';
import { MAX_COLUMNS } from '../../sheets/addresses.js';
import type { Sheet } from '../../sheets/sheet.js';
import type { Layout } from './layout.js';
import { cellError, type SheetPlace } from './places.js';
import { type Unit, unitIn } from './unit-words.js';
import { titleOf } from './vocabulary.js';

/** Delimited text may have more rows than a sheet. */
const MAX_TEXT_ROWS = 2 ** 25;

/** These may be a percentage: of the unit cost, of the parent's quantity, or as they stand. */
const RATES: readonly TableField[] = ['holdingCost', 'backlogCost', 'lostSaleCost', 'shortfallCost'];
const SHARES: readonly TableField[] = ['bom', 'decay', 'serviceLevel'];

/** What a table says of one field. Its values are by the ids on its last two axes, and by 0 on an axis that it is not given along. */
export class Given {
  readonly values: (number | undefined)[][] = [];
  readonly unit: Unit;
  /** Whether its values are shares of the unit cost. Undefined until one shows it. */
  isRate: boolean | undefined;
  /** Whether the values of several dates have been added up into one period. */
  isSumOfDates = false;
  /** Sheets, rows and columns, packed. An empty cell has one too. */
  private readonly cells: number[][] = [];
  private readonly sheets: Sheet[];
  private readonly layerRows = new Map<string, number>();

  constructor(
    readonly field: TableField,
    readonly along: readonly [AxisName | undefined, AxisName | undefined],
    /** Its header, or the label of its row. */
    readonly origin: SheetPlace,
    /** The words that name it, with any unit. */
    readonly title: string,
    readonly layout?: Layout,
    /** The first of three axes, if the field is given along it. */
    readonly layerAxis?: AxisName,
  ) {
    this.unit = unitIn(title);
    this.sheets = [origin.sheet];
  }

  /** The first id of a value. With a layer axis, each pair of a layer and a row gets one of its own. */
  rowIn(layer: number | undefined, row: number): number {
    if (!this.layerAxis) return row;
    const key = `${layer} ${row}`;
    if (!this.layerRows.has(key)) this.layerRows.set(key, this.layerRows.size);
    return this.layerRows.get(key) as number;
  }

  /** A cell's number, as a fraction if the cell or the title has a percent sign. */
  meaningOf(value: number | undefined, row: number, column: number): number | undefined {
    if (!value || value === Infinity) return value;
    const {
      field,
      origin: { sheet },
    } = this;
    const isFraction = sheet.isPercent(row, column);
    const isPercent = isFraction || this.unit.isPercent;
    if (RATES.includes(field)) {
      const isRate = isPercent || /^[^([]*(holding|carrying|cost)[\s_]*rate/i.test(this.title);
      this.isRate ??= isRate;
      if (isRate !== this.isRate)
        throw sheet.error(row, column, `the ${titleOf(field)} is a percentage in some cells, but not in all`);
      if (isRate && !isPercent && value >= 1)
        throw sheet.error(row, column, `write ${value}% or ${value / 100} for a rate`);
    } else if (isPercent && !SHARES.includes(field)) {
      throw sheet.error(row, column, `the ${titleOf(field)} cannot be a percentage`);
    }
    // Nobody wants a service level under 1%.
    return !isPercent || isFraction || (field === 'serviceLevel' && value < 1) ? value : withoutNoise(value / 100);
  }

  set(first: number, second: number, value: number | undefined, row: number, column: number, sheet: number = 0): void {
    this.values[first] ??= [];
    this.cells[first] ??= [];
    this.values[first][second] = value;
    this.cells[first][second] = (sheet * MAX_TEXT_ROWS + row) * MAX_COLUMNS + column;
  }

  placeOf(first: number, second: number): SheetPlace | undefined {
    const cell = this.cells[first]?.[second];
    if (cell === undefined) return undefined;
    const line = Math.floor(cell / MAX_COLUMNS);
    return {
      sheet: this.sheets[Math.floor(line / MAX_TEXT_ROWS)],
      row: line % MAX_TEXT_ROWS,
      column: cell % MAX_COLUMNS,
    };
  }

  get isEmpty(): boolean {
    return this.values.every((row) => row.every((value) => value === undefined));
  }

  /** Converts every value. `fault` is for one that becomes NaN. */
  change(converted: (value: number) => number, fault: string = 'cannot be converted'): void {
    this.forEachValue((value, first, second) => {
      const changed = value < 0 ? value : converted(value);
      if (Number.isNaN(changed)) throw cellError(this.placeOf(first, second) ?? this.origin, `this ${fault}`);
      this.values[first][second] = changed;
    });
  }

  /** Whether another table's values can be added to these: it has the same form, and no value in the same place. */
  isContinuedBy(other: Given): boolean {
    let overlaps = false;
    other.forEachValue((_, first, second) => {
      overlaps ||= this.values[first]?.[second] !== undefined;
    });
    const isAlike =
      `${this.along}` === `${other.along}` && (this.isRate ?? other.isRate) === (other.isRate ?? this.isRate);
    return isAlike && !overlaps && !this.layerAxis && !other.layerAxis;
  }

  absorb(other: Given): void {
    const sheet = this.sheets.push(other.origin.sheet) - 1;
    this.isRate ??= other.isRate;
    other.forEachValue((value, first, second) => {
      const { row, column } = other.placeOf(first, second) ?? other.origin;
      this.set(first, second, value, row, column, sheet);
    });
  }

  private forEachValue(visit: (value: number, first: number, second: number) => void): void {
    this.values.forEach((row, first) => {
      row.forEach((value, second) => {
        if (value !== undefined) visit(value, first, second);
      });
    });
  }
}
