// What it means if several cells give a value for the same thing.

import { noteOf, warningOf } from '../../../base/remarks.js';
import { withoutNoise } from '../../../base/rounding.js';
import { shortened } from '../../../base/text/printable.js';
import { longNameOf, type TableField } from '../../../model/fields.js';
import { titleOf } from '../cells/labels.js';
import { addressOf, cellError } from '../cells/places.js';
import type { PeriodName } from '../periods/period-names.js';
import type { Role } from '../reading/reading.js';
import { isFlow } from '../reading/subjects.js';
import type { Column } from './column.js';
import type { PlantRecord } from './plant.js';
import type { FieldSource } from './sources.js';
import type { Table } from './table.js';
import { WORKING_TIMES } from './units.js';
import { ALL, placeIn, type RowKey, type Series } from './values.js';

/** Each site has its own, which all its rows repeat. */
const STOCKS: readonly TableField[] = ['initialStock', 'safetyStock', 'finalStock', 'maxStock'];
/** These tell apart several rows of one item. */
const PARTS: readonly Role[] = ['site', 'customer', 'supplier', 'order', 'lot', 'position'];

/** What several values for one thing mean: they add up over every row, or over each different site and date; or they must agree. */
type Repetition = 'rows' | 'sites' | 'dates' | 'agree';

/** A cell's value, and the one that its place in a series had before. `given` is the key of its row. */
interface Entry {
  readonly source: FieldSource;
  readonly given: RowKey;
  readonly series: Series;
  readonly place: number;
  readonly period: PeriodName | undefined;
  readonly value: number;
  readonly earlier: number | undefined;
  readonly column: Column;
  readonly row: number;
  readonly isNamed: boolean;
  readonly isOverdue: boolean;
}

/** Those within one table. */
export class Repeats {
  /** A kind sets this for the fields whose repeats it has a rule of its own for. */
  readonly rules: Partial<Record<TableField, Repetition>> = {};
  private readonly parts: readonly Column[];
  /** By field, place, and then site or date: the value that it has. */
  private readonly partValues = new Map<string, number>();
  /** For a field that all items share: the items whose rows have it. */
  private readonly sharers = new Map<FieldSource, Set<number>>();
  private readonly firstRows = new Map<string, number>();

  constructor(
    private readonly table: Table,
    private readonly plant: PlantRecord,
  ) {
    this.parts = table.columns.filter(({ role }) => PARTS.includes(role));
  }

  /** In a table with no period column, a row must differ from the others in its keys or its parts. */
  refuse(row: number, column: Column | undefined, key: RowKey, more: string = ''): void {
    if (this.table.column('period')) return;
    const text = `${key.item} ${key.resource} ${more} ${this.parts.map((part) => part.text(row)).join('\n')}`;
    const earlier = this.firstRows.get(text);
    this.firstRows.set(text, row);
    const shown = column ?? this.table.columns[0];
    if (earlier !== undefined)
      throw shown.error(row, `"${shortened(shown.text(row))}" is repeated: it is also in row ${earlier + 1}`);
  }

  /** Adds a value to the earlier one, or requires them to agree. */
  add({ source, given, series, place, period, value, earlier, column, row, isNamed, isOverdue }: Entry): void {
    const { table, sharers } = this;
    const { field } = source;
    if (given.item !== ALL && series.key.item === ALL && given.resource === ALL)
      sharers.set(source, (sharers.get(source) ?? new Set<number>()).add(given.item));
    const repetition = this.repetitionOf(field, isNamed);
    const hasParts = repetition === 'sites' || repetition === 'dates';
    const part = hasParts && this.partOf(series, field, place, row, repetition === 'dates' ? period : undefined);
    const same = part ? this.partValues.get(part) : repetition === 'agree' ? earlier : undefined;
    if (part) this.partValues.set(part, same ?? value);
    if (earlier === undefined || value === same) return;
    const owner = series.otherTables?.get(place) ?? series.table;
    if (owner !== table && !addsOver(field, owner, table)) throw givenTwice(source, series, place);
    if (same !== undefined) {
      const cause = `the ${titleOf(field)} is ${value} here, but ${same} at ${addressOf(placeIn(series, place) ?? source.origin)}`;
      throw column.error(row, cause, ...(sharers.has(source) ? [sharingHint(source)] : []));
    }
    series.values[place] = withoutNoise(earlier + value);
    if (!isOverdue) this.noteSum(field, column, row, owner === table ? series.rows[place] : undefined);
  }

  finish(): void {
    for (const [source, items] of this.sharers) {
      const cause = `only some items have a ${titleOf(source.field)} here, so it could be their own limit or one for all`;
      if (items.size < this.plant.items.seen.size) throw cellError(source.origin, cause, sharingHint(source));
    }
  }

  private repetitionOf(field: TableField, isNamed: boolean): Repetition {
    const { table } = this;
    if (this.rules[field] && !isNamed) return this.rules[field];
    if (isFlow(field)) return 'rows';
    if (STOCKS.includes(field) && table.column('site')) return 'sites';
    return WORKING_TIMES.includes(field) && (isNamed || !table.column('item')) ? 'dates' : 'agree';
  }

  private partOf({ key }: Series, field: TableField, place: number, row: number, period?: PeriodName): string {
    const site = this.table.column('site')?.text(row);
    if (site && this.plant.hasSeparateSites && key.resource !== ALL) {
      const first = this.firstRows.get(`resource ${key.resource}`) ?? row;
      this.firstRows.set(`resource ${key.resource}`, first);
      if (this.table.column('site')?.text(first) !== site)
        throw this.table.sheet.error(
          row,
          0,
          `this resource is at another site in row ${first + 1}. With --sites separate, each needs a name of its own`,
        );
    }
    return `${field} ${key.item} ${key.site} ${key.resource} ${place} ${site} ${period?.identity}`;
  }

  /** `earlierRow` is undefined if it is in another table. */
  private noteSum(field: TableField, column: Column, row: number, earlierRow: number | undefined): void {
    const { table, plant, parts } = this;
    const differs = (own?: Column): boolean => own !== undefined && own.text(row) !== own.text(earlierRow ?? row);
    const part = parts.find(differs)?.role ?? (parts.some(({ role }) => role === 'order') ? 'order' : undefined);
    const over =
      earlierRow === undefined
        ? 'table'
        : (part ?? (row === earlierRow || differs(table.column('period')) ? 'date' : undefined));
    const what = table.column('period') ? 'item and period' : 'item';
    plant.noteOnce(
      over
        ? noteOf(`the ${titleOf(field)} is added up over ${over}s`)
        : warningOf(
            `${addressOf(column.place(row))} repeats the ${what} of row ${(earlierRow ?? row) + 1}; the ${titleOf(field)} of such rows is added up`,
          ),
      over ? undefined : `${table.sheet.description} ${field}`,
    );
  }
}

/** Goods on order may be listed in several tables. Two tables of demand could be the same twice, unless both list orders. */
function addsOver(field: TableField, one: Table, other: Table): boolean {
  return field === 'scheduledReceipts' || (field === 'demand' && [one, other].every((table) => table.column('order')));
}

export function givenTwice({ field, origin, table }: FieldSource, series: Series, place: number): Error {
  const first = series.columns[place]?.origin ?? series.columns.find(Boolean)?.origin ?? origin;
  return cellError(
    origin,
    `the ${titleOf(field)} is given twice: first at ${addressOf(first)}`,
    `To leave a table or a column out, give --ignore "${shortened(table.name)}" or --ignore "TABLE:COLUMN".`,
  );
}

function sharingHint({ field, title }: FieldSource): string {
  const [own, theirs] = [field === 'storageCapacity' ? 'MaxStock' : 'MaxLot', `"${shortened(title)}"`];
  return `For each item's own limit in units, give --map ${own}=${theirs}; for one that all share, --set ${longNameOf(field)}=NUMBER.`;
}
