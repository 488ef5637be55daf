// Lays out what the tables say of a field as an instance has it, and decides what an empty cell means.

import { shortened } from '../../../base/text/printable.js';
import type { AxisName } from '../../../model/core/axes.js';
import { axesOf, FIELDS, type TableField } from '../../../model/fields.js';
import type { Nested } from '../../../model/instance.js';
import { titleOf } from '../cells/labels.js';
import { cellError, type SheetPlace } from '../cells/places.js';
import { isFlow } from '../reading/subjects.js';
import type { PlantRecord } from '../record/plant.js';
import { ALL, EVERYTHING, placeIn, type RowKey, type Series, type Values } from '../record/values.js';

export class Grids {
  constructor(
    private readonly plant: PlantRecord,
    /** The instance's items: an item at a site. */
    readonly items: readonly RowKey[],
    readonly hasResources: boolean,
  ) {}

  /** Undefined if no table has a value for it. */
  valuesOf(field: TableField): Values | undefined {
    const values = this.plant.values.get(field);
    return values?.isEmpty ? undefined : values;
  }

  /** In its smallest shape. The items of `isOptional` need no value. */
  tableOf(values: Values, isOptional: (item: number) => boolean = () => false): Nested {
    const { field, along } = values;
    const [rowAxis, columnAxis] = axesOf(field, this.hasResources);
    const isOrders = isFlow(field);
    const at = (key: RowKey, place: number): number | number[] =>
      along.period || isOrders
        ? this.listAt(values, key, isOptional(place))
        : this.valueAt(field, key, isOptional(place) ? 0 : undefined);
    if (rowAxis === 'period' || (!along[rowAxis] && !along.period)) return at(EVERYTHING, 0);
    if (columnAxis === 'resource')
      return this.items.map((key, place) => this.resourceKeys().map(({ resource }) => at({ ...key, resource }, place)));
    const keys = rowAxis === 'item' ? this.items : this.resourceKeys();
    return keys.map(at);
  }

  /** One value, for a field that is not given by period. Without `fallback`, an empty cell may be refused. */
  valueAt(field: TableField, key: RowKey, fallback?: number): number {
    const values = this.valuesOf(field);
    if (!values) return this.plant.overrides.get(field) ?? fallback ?? FIELDS[field].fallback ?? 0;
    const list = values.seriesFor(key);
    const value = list.find((series) => series.values[0] !== undefined)?.values[0] ?? fallback;
    return value ?? this.fallbackFor(values, key, list[0], undefined);
  }

  /** A value for each period. */
  listAt(values: Values, key: RowKey, isOptional: boolean = false): number[] {
    const list = values.seriesFor(key);
    const [first] = list;
    const usual = first && usualValueOf(values, first);
    return this.plant.horizon.labels.map((_, period) => {
      for (const series of list) {
        const value = series.values[series.isByPeriod ? period : 0];
        if (value !== undefined) return value;
      }
      // A limit on one row of several could be meant for that period, or for all.
      const isUnclear =
        usual !== undefined &&
        (Number.isNaN(usual) || (!FIELDS[values.field].refusesEmptyCell && first.columns[period]));
      if (isUnclear) throw this.noValue(values, key, first, period);
      return usual ?? (isOptional ? 0 : this.fallbackFor(values, key, first, period));
    });
  }

  /** The cell of a value that the instance has at these indices. */
  placeOf(values: Values, indices: readonly number[]): SheetPlace {
    const axes = axesOf(values.field, this.hasResources);
    const indexOn = (axis: AxisName): number => indices[axes.indexOf(axis)] ?? 0;
    const key = {
      ...(axes.includes('item') ? this.items[indexOn('item')] : EVERYTHING),
      resource: axes.includes('resource') ? indexOn('resource') : ALL,
    };
    const [series] = values.seriesFor(key);
    return (series && placeIn(series, series.isByPeriod ? indexOn('period') : 0)) ?? values.origin;
  }

  private resourceKeys(): RowKey[] {
    return Array.from({ length: Math.max(1, this.plant.resources.list.length) }, (_, resource) => ({
      ...EVERYTHING,
      resource,
    }));
  }

  private fallbackFor(values: Values, key: RowKey, series: Series | undefined, period: number | undefined): number {
    const { refusesEmptyCell, fallback = 0 } = FIELDS[values.field];
    if (refusesEmptyCell) throw this.noValue(values, key, series, period);
    return fallback;
  }

  private noValue(
    { field, along, origin }: Values,
    key: RowKey,
    series: Series | undefined,
    period: number | undefined,
  ): Error {
    const { items, resources, horizon } = this.plant;
    const [item, resource] = [
      along.item ? items.list[key.item] : undefined,
      along.resource ? resources.list[key.resource] : undefined,
    ];
    const labels = {
      item: item?.label,
      resource: resource?.label,
      period: period === undefined ? undefined : horizon.labels[period],
    };
    const names = Object.entries(labels).flatMap(([axis, label]) =>
      label === undefined ? [] : `${axis} "${shortened(label)}"`,
    );
    const place = (series && placeIn(series, series.isByPeriod ? (period ?? 0) : 0)) ?? item ?? resource ?? origin;
    return cellError(place, `there is no ${titleOf(field)} for ${names.join(' and ')}`);
  }
}

/** An export has rows only where there are orders, so a value that all of an item's rows share holds in the rest. It is NaN where they differ. */
function usualValueOf({ field }: Values, { table, isByPeriod, values }: Series): number | undefined {
  const isBesideOrders = isByPeriod && !isFlow(field) && table.reading.kind === 'orders' && table.column('period');
  const distinct = new Set(isBesideOrders ? values.filter((value) => value !== undefined) : []);
  return distinct.size > 1 ? NaN : [...distinct][0];
}
