// Files each number of a table under its field, item, period and resource.

import { noteOf, warningOf } from '../../base/remarks.js';
import { shortened } from '../../base/text/printable.js';
import type { AxisName } from '../../model/core/axes.js';
import { axesOf, FIELDS, longNameOf, type TableField } from '../../model/fields.js';
import { MAX_COLUMNS } from '../../sheets/addresses.js';
import { type Sheet, textOf } from '../../sheets/sheet.js';
import type { Findings } from './collection.js';
import { Given } from './given.js';
import { Identifier, type Ids } from './identifier.js';
import { holdsDemand, type Layout, type Values } from './layout.js';
import { periodIn } from './period-names.js';
import { addressOf, cellError, type SheetPlace } from './places.js';
import { isRouting, type Repetition, repetitionOf } from './repeats.js';
import { type KeyColumn, titleOf } from './vocabulary.js';

/** What one column, or one named row, has given so far. */
interface Entry {
  readonly given: Given;
  readonly repetition: Repetition;
  /** By place in the field, and then location or date: the value that it has. */
  readonly parts: Map<string, number>;
  /** For a field that all items share: the items whose rows have it. */
  readonly sharers: Set<number>;
}

export class Recorder {
  /** Whether a row is named as the demand, as in the MRP record of one item. */
  hasDemandRow = false;
  private readonly sheet: Sheet;
  private readonly keys: readonly [KeyColumn, number][];
  /** By value column. */
  private readonly headerIds: readonly Ids[];
  private readonly identifier: Identifier;
  private readonly entries = new Map<string, Entry>();
  /** In a table with no period column: the row of each set of keys. With one: each item's latest period. */
  private readonly seen = new Map<string, number>();
  /** The first cells of the merges that span several columns. */
  private readonly wideMerges: ReadonlySet<number>;

  constructor(
    private readonly layout: Layout,
    private readonly collection: Findings,
  ) {
    this.sheet = layout.sheet;
    this.keys = Object.entries(layout.keys) as [KeyColumn, number][];
    this.identifier = new Identifier(layout, collection);
    this.headerIds = layout.values.map((value) => this.identifier.idsOver(value));
    this.wideMerges = new Set(
      layout.sheet.looks.merges.flatMap(({ row, column, width }) => (width > 1 ? row * MAX_COLUMNS + column : [])),
    );
    collection.itemsOf.set(layout, this.identifier.items);
  }

  record(row: number, values: Values): void {
    const ids = this.identifier.idsIn(row, this.keys);
    const { layout, collection, seen } = this;
    const { period, ...others } = ids;
    const parts = ids.item === undefined ? [] : Object.values(layout.parts).map((column) => this.textAt(row, column));
    const key = [...Object.values(others), ...parts].join();
    if (period !== undefined) {
      if (period < (seen.get(key) ?? 0)) collection.disorder ??= this.at(row, layout.keys.period ?? 0);
      seen.set(key, period);
    } else if (layout.subject !== 'bom' && !isRouting(layout)) this.refuseRepeat(row, this.keys[0]?.[1] ?? 0, key);
    if (ids.item !== undefined && ids.resource !== undefined) collection.routes.add(`${ids.item},${ids.resource}`);
    ids.item ??= ids.component;
    layout.values.forEach(({ field = layout.subject }, place) => {
      this.put(field, undefined, ids, place, values[place], row);
    });
  }

  /** A row whose label, in `column`, is a data name. */
  recordNamed(row: number, column: number, field: TableField, values: Values): void {
    const keys = this.keys.filter(
      ([key, at]) => at !== column && (key === 'period' || this.sheet.text(row, at) !== ''),
    );
    const ids = this.identifier.idsIn(row, keys);
    this.hasDemandRow ||= field === 'demand';
    this.refuseRepeat(row, column, `${field} ${JSON.stringify(ids)}`);
    this.layout.values.forEach((value, place) => {
      if (holdsDemand(value)) this.put(field, this.at(row, column), ids, place, values[place], row);
    });
  }

  finish(): void {
    for (const { given, sharers } of this.entries.values()) {
      const isOfSome = sharers.size > 0 && sharers.size < this.identifier.items.size;
      if (isOfSome && !this.collection.renamed.has(given.title)) {
        const cause = `only some items have a ${titleOf(given.field)} here, so it could be their own limit or one for all`;
        throw cellError(given.origin, cause, sharingHint(given));
      }
      this.collection.givens.push(given);
    }
  }

  /** `name` is the cell that names the row, if it is not an item's. */
  private put(
    field: TableField,
    name: SheetPlace | undefined,
    rowIds: Ids,
    place: number,
    number: Values[0],
    row: number,
  ): void {
    if (this.collection.overrides.has(field)) return;
    const { column, field: own } = this.layout.values[place];
    const { period = rowIds.period, item } = this.headerIds[place];
    const ids = item === undefined ? rowIds : { ...rowIds, item };
    const entry = this.entryFor(field, name, ids, period !== undefined, own ? column : -1);
    const { given } = entry;
    const value = given.meaningOf(number, row, column);
    if (value && FIELDS[field].isOrders && this.wideMerges.has(row * MAX_COLUMNS + column)) {
      throw this.sheet.error(
        row,
        column,
        `this merged ${titleOf(field)} could be that of each period, or of all together`,
        'Unmerge the cells.',
      );
    }
    const idOn = (axis?: AxisName): number => (axis === 'period' ? period : axis && ids[axis]) ?? 0;
    const first = field === 'bom' ? (ids.component ?? 0) : given.rowIn(idOn(given.layerAxis), idOn(given.along[0]));
    const second = field === 'bom' ? (ids.parent ?? 0) : idOn(given.along[1]);
    const isShared = ids.item !== undefined && ids.resource === undefined && !FIELDS[field].axes.includes('item');
    if (isShared && value !== undefined) entry.sharers.add(ids.item ?? 0);
    const earlier = given.values[first]?.[second];
    const samePart =
      value === undefined ? undefined : this.valueOfPart(entry, `${first} ${second}`, value, row, place, earlier);
    if (earlier === undefined) given.set(first, second, value, row, column);
    if (earlier === undefined || value === undefined || value === samePart) return;

    const before = given.placeOf(first, second) ?? given.origin;
    if (samePart !== undefined || value < 0 || earlier < 0) {
      const cause = `the ${titleOf(field)} is ${value} here, but ${samePart ?? earlier} at ${addressOf(before)}`;
      throw this.sheet.error(row, column, cause, ...(isShared ? [sharingHint(given)] : []));
    }
    given.set(first, second, earlier + value, before.row, before.column);
    given.isSumOfDates ||= entry.repetition === 'dates';
    this.noteSum(entry, this.at(row, column), before);
  }

  /** What an earlier cell has said of the very same thing. It is undefined if this value is a further part. */
  private valueOfPart(
    { repetition, parts }: Entry,
    key: string,
    value: number,
    row: number,
    place: number,
    earlier?: number,
  ): number | undefined {
    if (repetition === 'rows' || repetition === 'agree') return repetition === 'agree' ? earlier : undefined;
    const { keys, values, parts: columns } = this.layout;
    const part =
      repetition === 'locations'
        ? this.textAt(row, columns.location)
        : (values[place].period?.identity ?? periodIn(this.textAt(row, keys.period)).identity);
    const known = parts.get(`${key} ${part}`);
    parts.set(`${key} ${part}`, known ?? value);
    return known;
  }

  private noteSum({ given, repetition }: Entry, place: SheetPlace, earlier: SheetPlace): void {
    const { parts, keys } = this.layout;
    const differs = (column?: number): boolean => this.textAt(place.row, column) !== this.textAt(earlier.row, column);
    const title = titleOf(given.field);
    const [part] = Object.entries(parts).find(([, column]) => differs(column)) ?? [];
    const over = part
      ? `${part}s`
      : repetition === 'dates' || place.row === earlier.row || differs(keys.period)
        ? 'dates'
        : undefined;
    if (over) {
      this.collection.noteOnce(noteOf(`the ${title} is added up over ${over}`));
      return;
    }
    const what =
      given.field === 'bom' ? 'parent and component' : keys.period === undefined ? 'item' : 'item and period';
    const text = `${addressOf(place)} repeats the ${what} of row ${earlier.row + 1}; the ${given.field === 'bom' ? 'quantity' : title} of such rows is added up`;
    this.collection.noteOnce(warningOf(text), `${this.sheet.description} ${title}`);
  }

  private entryFor(
    field: TableField,
    name: SheetPlace | undefined,
    ids: Ids,
    hasPeriod: boolean,
    column: number,
  ): Entry {
    const key = name ? `${field} row ${Object.keys(ids)}` : `${column} ${hasPeriod}`;
    const known = this.entries.get(key);
    if (known) return known;
    const { layout, sheet } = this;
    const along = axesOf(field, ids.resource !== undefined).map((axis) =>
      field === 'bom' || (axis === 'period' ? hasPeriod : ids[axis] !== undefined) ? axis : undefined,
    );
    const layerAxis = along.length === 3 ? along.shift() : undefined;
    const header = layout.values.find((value) => (column >= 0 ? value.column === column : !value.field));
    const origin = name ?? this.at(layout.headerRow, header?.column ?? 0);
    const ownTitle = name || !(header?.period || header?.isItem) ? [sheet.text(origin.row, origin.column)] : [];
    const title = [...(!name && column < 0 && layout.isTitled ? [sheet.title] : []), ...ownTitle].join(' ');
    const given = new Given(field, [along[0], along[1]], origin, title, layout, layerAxis);
    const entry = {
      given,
      repetition: repetitionOf(field, layout, name !== undefined),
      parts: new Map(),
      sharers: new Set<number>(),
    };
    this.entries.set(key, entry);
    return entry;
  }

  private refuseRepeat(row: number, column: number, key: string): void {
    if (this.layout.keys.period !== undefined) return;
    const earlier = this.seen.get(key);
    this.seen.set(key, row);
    if (earlier === undefined) return;
    const cause = `"${shortened(this.sheet.text(row, column))}" is repeated: it is also in row ${earlier + 1}`;
    throw this.sheet.error(row, column, cause);
  }

  private textAt(row: number, column: number | undefined): string {
    return column === undefined ? '' : textOf(this.sheet.rows[row]?.[column]);
  }

  private at(row: number, column: number): SheetPlace {
    return { sheet: this.sheet, row, column };
  }
}

function sharingHint({ field, title }: Given): string {
  const [own, theirs] = [field === 'storageCapacity' ? 'MaxStock' : 'MaxLot', `"${shortened(title)}"`];
  return `For each item's own limit in units, give --map ${own}=${theirs}; for one that all share, --set ${longNameOf(field)}=NUMBER.`;
}
