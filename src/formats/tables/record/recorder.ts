// Files each number of a table under its field, item, site, resource and period.

import { noteOf } from '../../../base/remarks.js';
import { shortened } from '../../../base/text/printable.js';
import { axesOf, FIELDS, type TableField } from '../../../model/fields.js';
import { sizeFault } from '../../../model/limits.js';
import { MAX_COLUMNS } from '../../../sheets/addresses.js';
import { labelIn, titleOf } from '../cells/labels.js';
import { addressOf } from '../cells/places.js';
import type { PeriodName } from '../periods/period-names.js';
import type { Role } from '../reading/reading.js';
import { isFlow } from '../reading/subjects.js';
import type { Column } from './column.js';
import { CellNumbers } from './numbers.js';
import type { PlantRecord } from './plant.js';
import { givenTwice, Repeats } from './repeats.js';
import type { FieldSource, Sources } from './sources.js';
import type { NamedRow, Table } from './table.js';
import { ALL, EVERYTHING, type RowKey, type Series, setIn, Values } from './values.js';

/** Where the values go that a source gives for one key. */
interface Target {
  readonly source: FieldSource;
  readonly given: RowKey;
  readonly hasPeriod: boolean;
  readonly isOrders: boolean;
  readonly values: Values;
  readonly series: Series;
}

/** Reads one table into the plant. The kinds of table build on it. */
export class Recorder {
  readonly sources: Sources;
  readonly numbers: CellNumbers;
  readonly repeats: Repeats;
  private readonly hasDemand: boolean;
  private readonly listsOrders: boolean;
  private readonly ranks = [new Map<PeriodName, number>(), new Map<PeriodName, number>()];
  /** The series of the latest value, since the next one is most often for the same. */
  private latest?: Target;
  private readonly wideMerges: ReadonlySet<number>;

  constructor(
    readonly table: Table,
    readonly plant: PlantRecord,
  ) {
    const withRole = (...roles: Role[]): Column[] => table.columns.filter(({ role }) => roles.includes(role));
    const isLanes = table.reading.kind === 'lanes';
    this.sources = plant.sources.get(table) as Sources;
    this.numbers = new CellNumbers(table, plant);
    this.hasDemand = table.fields().includes('demand');
    this.listsOrders = withRole('order', 'customer').length > 0;
    this.repeats = new Repeats(table, plant);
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
  keyAt(row: number, role: Role = 'item'): RowKey {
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
  line(row: number, key: RowKey, columns: readonly Column[]): void {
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

  /** The rank of a row's period, for a value that is not an order. */
  rankAt(row: number): number | undefined {
    const [period, column] = [this.table.periodAt(row), this.table.column('period')];
    return period && column && this.rankOf(period, column, row, true);
  }

  finish(): void {
    for (const named of this.table.namedRows) this.namedRow(named);
    this.repeats.finish();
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
    this.repeats.refuse(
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
    source: FieldSource,
    given: RowKey,
    period: PeriodName | undefined,
    column: Column,
    row: number,
    isNamed: boolean,
  ): void {
    const { plant, table, latest } = this;
    const { field } = source;
    if (plant.overrides.has(field)) return;
    const value = this.numbers.at(source, given.item, column, row);
    if (value === undefined && column.role === 'before') return;
    const hasPeriod = period !== undefined || column.role === 'before';
    const isSame = latest?.source === source && latest.given === given && latest.hasPeriod === hasPeriod;
    const { isOrders, values, series } = isSame ? latest : this.open(source, given, hasPeriod);
    if (value && isOrders && this.wideMerges.size > 0 && this.wideMerges.has(row * MAX_COLUMNS + column.index))
      throw column.error(
        row,
        `this merged ${titleOf(field)} could be that of each period, or of all together`,
        'Unmerge the cells.',
      );

    const { periodCount } = plant.horizon;
    const rank = !series.isByPeriod ? 0 : period ? this.rankOf(period, column, row, !isOrders && !this.hasDemand) : -1;
    // A cost beside an order that is outside the horizon still says what the item costs.
    if ((rank < 0 || rank >= periodCount) && (isOrders || !table.column('period') || !table.column('item'))) {
      if (value) this.noteOutside(field, rank < 0, isOrders);
      if (!isOrders || rank > 0) return;
    }
    const place = Math.min(Math.max(0, rank), periodCount - 1);
    const earlier = series.values[place];
    if (earlier === undefined) setIn(series, place, value, column, row, table);
    if (value === undefined) return;
    values.isEmpty = false;
    this.numbers.noteRate(values, source, value, column, row);
    if (this.listsOrders && field === 'demand' && value > 0) {
      const [number, customer] = [
        table.column('order')?.optionalLabel(row),
        table.column('customer')?.optionalLabel(row),
      ];
      plant.orders.push({ key: series.key, period: place, quantity: value, number, customer });
    }
    if (!isOrders || earlier !== undefined || this.repeats.rules[field])
      this.repeats.add({
        source,
        given,
        series,
        place,
        period,
        value,
        earlier,
        column,
        row,
        isNamed,
        isOverdue: rank < 0,
      });
  }

  private open(source: FieldSource, given: RowKey, hasPeriod: boolean): Target {
    const { field } = source;
    const axes = axesOf(field, given.resource !== ALL);
    const key = {
      ...(axes.includes('item') ? given : EVERYTHING),
      resource: axes.includes('resource') ? given.resource : ALL,
    };
    const values = this.plant.values.get(field) ?? new Values(field, source.origin, this.plant.horizon.periodCount);
    this.plant.values.set(field, values);
    const isByPeriod = hasPeriod && axes.includes('period');
    const series = values.open(key, isByPeriod, this.table);
    if (series.isByPeriod !== isByPeriod) throw givenTwice(source, series, 0);
    this.latest = {
      source,
      given,
      hasPeriod,
      values,
      series,
      isOrders: isFlow(field),
    };
    return this.latest;
  }

  private rankOf(period: PeriodName, column: Column, row: number, isExact: boolean): number {
    const ranks = this.ranks[Number(isExact)];
    let rank = ranks.get(period);
    if (rank !== undefined) return rank;
    rank = this.plant.horizon.rankOf(
      period,
      column.period ? column.origin : (this.table.column('period') ?? column).place(row),
      isExact,
    );
    ranks.set(period, rank);
    return rank;
  }

  private noteOutside(field: TableField, isBefore: boolean, isOrders: boolean): void {
    const fate = isBefore && isOrders ? 'counts in the first' : 'is left out';
    this.plant.noteOnce(
      noteOf(
        `in ${this.table.sheet.description}, the ${titleOf(field)} ${isBefore ? 'before the first' : 'after the last'} period ${fate}`,
      ),
    );
  }
}
