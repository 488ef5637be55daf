// Files each number of a table under its field, item, period and resource.

import { warningOf } from '../../base/remarks.js';
import { shortened } from '../../base/text/printable.js';
import type { AxisName } from '../../model/core/axes.js';
import { axesOf, type TableField } from '../../model/fields.js';
import { sizeFault } from '../../model/limits.js';
import { isBlank, type Sheet, textOf } from '../../sheets/sheet.js';
import { addressOf, type Findings, Given, type SheetPlace } from './collection.js';
import { labelIn } from './labels.js';
import { holdsDemand, type Layout, type Values } from './layout.js';
import { periodIn } from './period-names.js';
import { type KeyColumn, titleOf } from './vocabulary.js';

type Ids = Partial<Record<KeyColumn, number>>;

export class Recorder {
  private readonly sheet: Sheet;
  private readonly keys: readonly [KeyColumn, number][];
  /** By value column. */
  private readonly periodIds: readonly (number | undefined)[];
  private readonly givens = new Map<string, Given>();
  private readonly periodsByText = new Map<string, number>();
  /** In a table with no period column: the row of each set of keys. With one: each item's latest period. */
  private readonly seen = new Map<string, number>();
  private hasSummed = false;

  constructor(
    private readonly layout: Layout,
    private readonly collection: Findings,
  ) {
    this.sheet = layout.sheet;
    this.keys = Object.entries(layout.keys) as [KeyColumn, number][];
    this.periodIds = layout.values.map(
      ({ column, period }) =>
        period && collection.members.period.idOf(period.identity, period, this.at(layout.headerRow, column)),
    );
  }

  record(row: number, values: Values): void {
    const ids = this.idsIn(row, this.keys);
    const { layout, collection, seen } = this;
    const { period, ...others } = ids;
    const key = Object.values(others).join();
    if (period === undefined) this.refuseRepeat(row, this.keys[0]?.[1] ?? 0, key);
    else {
      if (period < (seen.get(key) ?? 0)) collection.disorder ??= this.at(row, layout.keys.period ?? 0);
      seen.set(key, period);
    }
    if (ids.item !== undefined && ids.resource !== undefined) collection.routes.add(`${ids.item},${ids.resource}`);
    layout.values.forEach(({ field = layout.subject }, place) => {
      this.put(field, undefined, ids, place, values[place], row);
    });
  }

  /** A row whose label, in `column`, is a data name. */
  recordNamed(row: number, column: number, field: TableField, values: Values): void {
    const keys = this.keys.filter(
      ([key, at]) => at !== column && (key === 'period' || this.sheet.text(row, at) !== ''),
    );
    const ids = this.idsIn(row, keys);
    this.refuseRepeat(row, column, `${field} ${JSON.stringify(ids)}`);
    this.layout.values.forEach((value, place) => {
      if (holdsDemand(value)) this.put(field, this.at(row, column), ids, place, values[place], row);
    });
  }

  finish(): void {
    for (const given of this.givens.values()) this.collection.add(given);
  }

  /** `name` is the cell that names the row, if it is not an item's. */
  private put(
    field: TableField,
    name: SheetPlace | undefined,
    ids: Ids,
    place: number,
    value: Values[0],
    row: number,
  ): void {
    const { column, field: own } = this.layout.values[place];
    const period = this.periodIds[place] ?? ids.period;
    const given = this.givenFor(field, name, ids, period !== undefined, own ? column : -1);
    const idOn = (axis?: AxisName): number => (axis === 'period' ? period : axis && ids[axis]) ?? 0;
    const first = field === 'bom' ? (ids.component ?? 0) : given.rowIn(idOn(given.layerAxis), idOn(given.along[0]));
    const second = field === 'bom' ? (ids.parent ?? 0) : idOn(given.along[1]);
    const earlier = given.values[first]?.[second];
    if (earlier === undefined) given.set(first, second, value, row, column);
    else if (value !== undefined) {
      const place = given.placeOf(first, second) ?? given.origin;
      if (field === 'demand' && ids.period !== undefined && value >= 0 && earlier >= 0) {
        given.set(first, second, earlier + value, place.row, place.column);
        this.warnOfSum(this.at(row, column), place);
      } else if (value !== earlier) {
        throw this.sheet.error(
          row,
          column,
          `the ${titleOf(field)} is ${value} here, but ${earlier} at ${addressOf(place)}`,
        );
      }
    }
  }

  private givenFor(
    field: TableField,
    name: SheetPlace | undefined,
    ids: Ids,
    hasPeriod: boolean,
    column: number,
  ): Given {
    const key = name ? `${field} row ${Object.keys(ids)}` : `${column} ${hasPeriod}`;
    const known = this.givens.get(key);
    if (known) return known;
    const { layout } = this;
    const along = axesOf(field, ids.resource !== undefined).map((axis) =>
      field === 'bom' || (axis === 'period' ? hasPeriod : ids[axis] !== undefined) ? axis : undefined,
    );
    const layerAxis = along.length === 3 ? along.shift() : undefined;
    const header = column >= 0 ? column : (layout.values.find((value) => !value.field)?.column ?? 0);
    const given = new Given(field, [along[0], along[1]], name ?? this.at(layout.headerRow, header), layout, layerAxis);
    this.givens.set(key, given);
    return given;
  }

  private idsIn(row: number, keys: readonly [KeyColumn, number][]): Ids {
    const { members } = this.collection;
    const ids: Ids = {};
    for (const [key, column] of keys) {
      const cell = this.sheet.value(row, column);
      if (isBlank(cell)) throw this.sheet.error(row, column, `this row has no ${key}`);
      const label = key === 'period' ? '' : labelIn(cell);
      const axis = key === 'resource' ? members.resource : members.item;
      ids[key] = key === 'period' ? this.periodId(row, column) : axis.idOf(label, { label }, this.at(row, column));
    }
    const fault = sizeFault(members.item.list.length, members.period.list.length);
    if (fault) throw this.sheet.error(row, 0, fault);
    return ids;
  }

  private periodId(row: number, column: number): number {
    const cell = this.sheet.value(row, column);
    const text = typeof cell === 'string' ? cell : textOf(cell);
    let id = this.periodsByText.get(text);
    if (id === undefined) {
      const period = periodIn(cell);
      id = this.collection.members.period.idOf(period.identity, period, this.at(row, column));
      this.periodsByText.set(text, id);
    }
    return id;
  }

  private refuseRepeat(row: number, column: number, key: string): void {
    if (this.layout.keys.period !== undefined) return;
    const earlier = this.seen.get(key);
    this.seen.set(key, row);
    if (earlier === undefined) return;
    const cause = `"${shortened(this.sheet.text(row, column))}" is repeated: it is also in row ${earlier + 1}`;
    throw this.sheet.error(row, column, cause);
  }

  private warnOfSum(place: SheetPlace, earlier: SheetPlace): void {
    if (this.hasSummed) return;
    this.hasSummed = true;
    const repeat = `${addressOf(place)} repeats the item and period of row ${earlier.row + 1}`;
    this.collection.notes.push(warningOf(`${repeat}; the demand of such rows is added up`));
  }

  private at(row: number, column: number): SheetPlace {
    return { sheet: this.sheet, row, column };
  }
}
