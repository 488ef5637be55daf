// Files each number of a table under its field, item, site, resource and period.

import { noteOf, warningOf } from '../../../base/remarks.js';
import { withoutNoise } from '../../../base/rounding.js';
import { shortened } from '../../../base/text/printable.js';
import { axesOf, FIELDS, longNameOf, type TableField } from '../../../model/fields.js';
import { sizeFault } from '../../../model/limits.js';
import { MAX_COLUMNS } from '../../../sheets/addresses.js';
import { labelIn, titleOf } from '../cells/labels.js';
import { addressOf, cellError } from '../cells/places.js';
import type { PeriodName } from '../periods/period-names.js';
import type { Role } from '../reading.js';
import type { Column } from './column.js';
import { Numbers } from './numbers.js';
import type { Plant } from './plant.js';
import type { Source, Sources } from './sources.js';
import type { NamedRow, Table } from './table.js';
import { WORKING_TIMES } from './units.js';
import { ALL, EVERYTHING, type Key, placeIn, type Series, Values } from './values.js';

/** Each site has its own, which all its rows repeat. */
const STOCKS: readonly TableField[] = ['initialStock', 'safetyStock', 'finalStock', 'maxStock'];
/** These tell apart several rows of one item. */
const PARTS: readonly Role[] = ['site', 'customer', 'supplier', 'order', 'lot', 'position'];

/** What several values for one thing mean: they add up over every row, or over each different site and date; or they must agree. */
export type Repetition = 'rows' | 'sites' | 'dates' | 'agree';

/** Reads one table into the plant. The kinds of table build on it. */
export class Recorder {
  readonly sources: Sources;
  readonly numbers: Numbers;
  /** A kind sets this for the fields whose repeats it has a rule of its own for. */
  readonly repetitions: Partial<Record<TableField, Repetition>> = {};
  private readonly hasDemand: boolean;
  private readonly parts: readonly Column[];
  /** By field, place, and then site or date: the value that it has. */
  private readonly partValues = new Map<string, number>();
  /** For a field that all items share: the items whose rows have it. */
  private readonly sharers = new Map<Source, Set<number>>();
  private readonly firstRows = new Map<string, number>();
  private readonly ranks = [new Map<PeriodName, number>(), new Map<PeriodName, number>()];
  private readonly wideMerges: ReadonlySet<number>;

  constructor(
    readonly table: Table,
    readonly plant: Plant,
  ) {
    const withRole = (...roles: Role[]): Column[] => table.columns.filter(({ role }) => roles.includes(role));
    const isLanes = table.reading.kind === 'lanes';
    this.sources = plant.sources.get(table) as Sources;
    this.numbers = new Numbers(table, plant);
    this.hasDemand = table.fields().includes('demand');
    this.parts = withRole(...PARTS);
    this.wideMerges = new Set(
      table.sheet.looks.merges.flatMap(({ row, column, width }) => (width > 1 ? row * MAX_COLUMNS + column : [])),
    );
    plant.notes.push(
      ...plant.items.open(table, [
        ...withRole('item', 'parent', 'component'),
        ...table.columns.filter(({ isItem }) => isItem),
      ]),
      ...plant.resources.open(table, withRole('resource', 'machine')),
      ...plant.sites.open(
        table,
        plant.hasSeparateSites ? withRole('site', ...(isLanes ? (['from', 'to'] as const) : [])) : [],
      ),
    );
    plant.itemsOf.set(table, plant.items.seen);
  }

  /** `role` is the column of its item. */
  keyAt(row: number, role: Role = 'item'): Key {
    const { table, plant } = this;
    const [item, resource] = [table.column(role), table.column('resource')];
    const key = {
      item: item ? plant.items.at(item, row) : ALL,
      site: this.siteAt(row),
      resource: resource ? plant.resources.at(resource, row) : ALL,
    };
    const fault = sizeFault(plant.items.list.length, plant.horizon.periodCount);
    if (fault) throw table.sheet.error(row, 0, fault);
    return key;
  }

  siteAt(row: number): number {
    const column = this.plant.hasSeparateSites ? this.table.column('site') : undefined;
    return column && !column.isBlank(row) ? this.plant.sites.at(column, row) : ALL;
  }

  /** Records a line's values in these columns, and what it says of its item. */
  line(row: number, key: Key, columns: readonly Column[]): void {
    const { table, plant, sources } = this;
    const period = table.periodAt(row);
    for (const column of columns) {
      const own = column.isItem
        ? {
            ...key,
            item: plant.items.idOf(labelIn(column.sheet.value(column.heading.row, column.index)), column.origin),
          }
        : key;
      this.put(sources.of(column, row), own, column.period ?? period, column, row, false);
    }
    const description = table.column('description');
    if (description && key.item !== ALL && !plant.texts.description.has(key.item) && !description.isBlank(row))
      plant.texts.description.set(key.item, description.text(row));
  }

  /** In a table with no period column, a row must differ from the others in its keys or its parts. */
  refuseRepeat(row: number, column: Column | undefined, key: Key, more: string = ''): void {
    if (this.table.column('period')) return;
    const text = `${key.item} ${key.resource} ${more} ${this.parts.map((part) => part.text(row)).join('\n')}`;
    const earlier = this.firstRows.get(text);
    this.firstRows.set(text, row);
    const shown = column ?? this.table.columns[0];
    if (earlier !== undefined)
      throw shown.error(row, `"${shortened(shown.text(row))}" is repeated: it is also in row ${earlier + 1}`);
  }

  /** The rank of a row's period, for a value that is not an order. */
  rankAt(row: number): number | undefined {
    const [period, column] = [this.table.periodAt(row), this.table.column('period')];
    return period && column && this.rankOf(period, column, row, true);
  }

  finish(): void {
    for (const named of this.table.namedRows) this.namedRow(named);
    for (const [source, items] of this.sharers) {
      if (items.size < this.plant.items.seen.size) {
        const cause = `only some items have a ${titleOf(source.field)} here, so it could be their own limit or one for all`;
        throw cellError(source.origin, cause, sharingHint(source));
      }
    }
  }

  private namedRow(named: NamedRow): void {
    const { table, plant } = this;
    const { row, labelColumn, setting, reading } = named;
    const source = this.sources.ofRow(named);
    const idIn = (role: 'item' | 'resource'): number => {
      const column = table.column(role);
      const isOwn = column && (column.sourceOf(row) !== row || (!setting && column.index !== labelColumn));
      return isOwn && !column.isBlank(row) ? (role === 'item' ? plant.items : plant.resources).at(column, row) : ALL;
    };
    const key = { item: idIn('item'), site: setting ? ALL : this.siteAt(row), resource: idIn('resource') };
    if (setting) {
      const isUnderPeriod = table.columns.some(({ period, index }) => period && index === setting.index);
      if (isUnderPeriod && (table.sheet.rows[row]?.length ?? 0) > 2 && FIELDS[source.field].axes.includes('period'))
        plant.notes.push(noteOf(`the one value at ${addressOf(setting.place(row))} holds in every period`));
      this.put(source, key, undefined, setting, row, true);
      return;
    }
    const isOwnColumn = ({ role }: Column): boolean =>
      role === 'quantity' || role === 'before' || role === table.reading.subject;
    const isOfOthers = table.values.some((column) => !isOwnColumn(column) && !column.isBlank(row));
    if (isOfOthers && !table.column('rowName')) {
      const text = shortened(reading.label);
      const cause = `"${text}" names a row for the ${titleOf(source.field)}, but the row has an item's data`;
      throw table.sheet.error(row, labelColumn, cause, `If it is an item, write '${text} with the apostrophe.`);
    }
    if (isOfOthers)
      this.line(
        row,
        key,
        table.values.filter((column) => !isOwnColumn(column)),
      );
    this.refuseRepeat(
      row,
      table.columns.find(({ index }) => index === labelColumn),
      key,
      reading.label,
    );
    const period = table.column('period')?.index === labelColumn ? undefined : table.periodAt(row);
    for (const column of table.values.filter(isOwnColumn))
      if (reading.role !== 'projectedStock' || column.role === 'before')
        this.put(source, key, column.period ?? period, column, row, true);
  }

  private put(
    source: Source,
    given: Key,
    period: PeriodName | undefined,
    column: Column,
    row: number,
    isNamed: boolean,
  ): void {
    const { plant, table } = this;
    const { field } = source;
    if (plant.overrides.has(field)) return;
    const axes = axesOf(field, given.resource !== ALL);
    const isOrders = FIELDS[field].isOrders === true || field === 'forecast';
    const isByPeriod = axes.includes('period') && (period !== undefined || column.role === 'before');
    const value = this.numbers.at(source, given.item, column, row);
    if (value && isOrders && this.wideMerges.has(row * MAX_COLUMNS + column.index))
      throw column.error(
        row,
        `this merged ${titleOf(field)} could be that of each period, or of all together`,
        'Unmerge the cells.',
      );
    const rank = !isByPeriod ? 0 : period ? this.rankOf(period, column, row, !isOrders && !this.hasDemand) : -1;
    const isOutside = rank < 0 || rank >= plant.horizon.periodCount;
    if (isOutside && (isOrders || !table.column('period') || !table.column('item'))) {
      if (value) this.noteOutside(field, rank < 0, isOrders);
      if (!isOrders || rank > 0) return;
    }

    const isOfItems = axes.includes('item');
    const key =
      isOfItems && axes.includes('resource')
        ? given
        : { ...(isOfItems ? given : EVERYTHING), resource: axes.includes('resource') ? given.resource : ALL };
    if (!isOfItems && given.item !== ALL && given.resource === ALL && value !== undefined)
      this.sharers.set(source, (this.sharers.get(source) ?? new Set<number>()).add(given.item));
    const values = plant.values.get(field) ?? new Values(field, source.origin);
    plant.values.set(field, values);
    if (value === undefined && column.role === 'before') return;
    const series = values.open(key, isByPeriod, table);
    const place = Math.min(Math.max(0, rank), plant.horizon.periodCount - 1);
    const earlier = series.values[place];
    if (value !== undefined && series.isByPeriod !== isByPeriod) throw givenTwice(source, series, 0);
    if (earlier === undefined) {
      series.values[place] = value;
      series.rows[place] = row;
      series.columns[place] = column;
      if (series.table !== table) series.otherTables = (series.otherTables ?? new Map()).set(place, table);
    }
    if (value === undefined) return;
    values.isEmpty = false;
    this.numbers.noteRate(values, source, value, column, row);
    if (field === 'demand' && value > 0 && (table.column('order') || table.column('customer'))) {
      const [number, customer] = (['order', 'customer'] as const).map((role) => table.column(role)?.optionalLabel(row));
      plant.orders.push({ key, period: place, quantity: value, number, customer });
    }

    const repetition = this.repetitionOf(field, isOrders, isNamed);
    const part =
      repetition === 'sites' || repetition === 'dates'
        ? this.partOf(series, field, place, row, repetition === 'dates' ? period : undefined)
        : undefined;
    const same = part ? this.partValues.get(part) : repetition === 'agree' ? earlier : undefined;
    if (part) this.partValues.set(part, same ?? value);
    if (earlier === undefined || value === same) return;
    const owner = series.otherTables?.get(place) ?? series.table;
    if (owner !== table && !addsOver(field, owner, table)) throw givenTwice(source, series, place);
    if (same !== undefined) {
      const cause = `the ${titleOf(field)} is ${value} here, but ${same} at ${addressOf(placeIn(series, place) ?? source.origin)}`;
      throw column.error(row, cause, ...(this.sharers.has(source) ? [sharingHint(source)] : []));
    }
    series.values[place] = withoutNoise(earlier + value);
    if (rank >= 0) this.noteSum(field, column, row, owner === table ? series.rows[place] : undefined);
  }

  private rankOf(period: PeriodName, column: Column, row: number, isExact: boolean): number {
    const ranks = this.ranks[Number(isExact)];
    const rank =
      ranks.get(period) ??
      this.plant.horizon.rankOf(
        period,
        column.period ? column.origin : (this.table.column('period') ?? column).place(row),
        isExact,
      );
    ranks.set(period, rank);
    return rank;
  }

  private repetitionOf(field: TableField, isOrders: boolean, isNamed: boolean): Repetition {
    const { table } = this;
    if (this.repetitions[field] && !isNamed) return this.repetitions[field];
    if (isOrders) return 'rows';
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

  private noteOutside(field: TableField, isBefore: boolean, isOrders: boolean): void {
    const fate = isBefore && isOrders ? 'counts in the first' : 'is left out';
    this.plant.noteOnce(
      noteOf(
        `in ${this.table.sheet.description}, the ${titleOf(field)} ${isBefore ? 'before the first' : 'after the last'} period ${fate}`,
      ),
    );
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

function givenTwice({ field, origin, table }: Source, series: Series, place: number): Error {
  const first = series.columns[place]?.origin ?? series.columns.find(Boolean)?.origin ?? origin;
  return cellError(
    origin,
    `the ${titleOf(field)} is given twice: first at ${addressOf(first)}`,
    `To leave a table or a column out, give --ignore "${shortened(table.name)}" or --ignore "TABLE:COLUMN".`,
  );
}

function sharingHint({ field, title }: Source): string {
  const [own, theirs] = [field === 'storageCapacity' ? 'MaxStock' : 'MaxLot', `"${shortened(title)}"`];
  return `For each item's own limit in units, give --map ${own}=${theirs}; for one that all share, --set ${longNameOf(field)}=NUMBER.`;
}
