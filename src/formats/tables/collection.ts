// What the tables of one file have said so far, and in which cells.

import type { InputError } from '../../base/errors.js';
import type { Remark } from '../../base/remarks.js';
import type { AxisName } from '../../model/core/axes.js';
import type { TableField } from '../../model/fields.js';
import { MAX_COLUMNS } from '../../sheets/addresses.js';
import type { Sheet } from '../../sheets/sheet.js';
import type { Layout } from './layout.js';
import type { PeriodName } from './period-names.js';
import { titleOf } from './vocabulary.js';

export interface SheetPlace {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

export function cellError({ sheet, row, column }: SheetPlace, cause: string, ...hints: string[]): InputError {
  return sheet.error(row, column, cause, ...hints);
}

export function addressOf({ sheet, row, column }: SheetPlace): string {
  return sheet.place(row, column);
}

/** The items, periods or resources, numbered as they first appear. */
export class Members<Member extends { readonly label: string }> {
  readonly list: (Member & SheetPlace)[] = [];
  private readonly ids = new Map<string, number>();

  has(identity: string): boolean {
    return this.ids.has(identity);
  }

  idOf(identity: string, member: Member, place: SheetPlace): number {
    const id = this.ids.get(identity) ?? this.list.push({ ...member, ...place }) - 1;
    this.ids.set(identity, id);
    return id;
  }
}

/** One field. Its values are by the ids on its last two axes, and by 0 on an axis that it is not given along. */
export class Given {
  readonly values: (number | undefined)[][] = [];
  /** Rows and columns, packed. An empty cell has one too. */
  private readonly cells: number[][] = [];
  private readonly layerRows = new Map<string, number>();

  constructor(
    readonly field: TableField,
    readonly along: readonly [AxisName | undefined, AxisName | undefined],
    /** Its header, or the label of its row. */
    readonly origin: SheetPlace,
    readonly layout?: Layout,
    /** The first of three axes, if the field is given along it. */
    readonly layerAxis?: AxisName,
  ) {}

  /** The first id of a value. With a layer axis, each pair of a layer and a row gets one of its own. */
  rowIn(layer: number | undefined, row: number): number {
    if (!this.layerAxis) return row;
    const key = `${layer} ${row}`;
    if (!this.layerRows.has(key)) this.layerRows.set(key, this.layerRows.size);
    return this.layerRows.get(key) as number;
  }

  set(first: number, second: number, value: number | undefined, row: number, column: number): void {
    this.values[first] ??= [];
    this.cells[first] ??= [];
    this.values[first][second] = value;
    this.cells[first][second] = row * MAX_COLUMNS + column;
  }

  placeOf(first: number, second: number): SheetPlace | undefined {
    const cell = this.cells[first]?.[second];
    if (cell === undefined) return undefined;
    return { sheet: this.origin.sheet, row: Math.floor(cell / MAX_COLUMNS), column: cell % MAX_COLUMNS };
  }

  get isEmpty(): boolean {
    return this.values.every((row) => row.every((value) => value === undefined));
  }
}

export class Findings {
  readonly members = { item: new Members(), period: new Members<PeriodName>(), resource: new Members() };
  readonly fields = new Map<TableField, Given>();
  /** `item,resource`, for each pair that a row lists. */
  readonly routes = new Set<string>();
  readonly notes: Remark[] = [];
  /** Where an item's rows first go back to a period that appeared earlier. */
  disorder?: SheetPlace;

  add(given: Given): void {
    const earlier = this.fields.get(given.field);
    if (!earlier || earlier.isEmpty) this.fields.set(given.field, given);
    else if (!given.isEmpty) {
      const hints =
        given.field === 'demand' ? ['A table of periods holds the demand, unless its sheet has a data name.'] : [];
      throw cellError(
        given.origin,
        `the ${titleOf(given.field)} is given twice: first at ${addressOf(earlier.origin)}`,
        ...hints,
      );
    }
  }
}
