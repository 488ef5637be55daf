// Turns what the tables have said into an instance, and decides what an empty cell means.

import { toRows } from '../../base/arrays.js';
import { FieldError, InputError } from '../../base/errors.js';
import { noteOf, warningOf } from '../../base/remarks.js';
import { withoutNoise } from '../../base/rounding.js';
import { printable, shortened } from '../../base/text/printable.js';
import { declarationsOf } from '../../model/compact.js';
import type { AxisName } from '../../model/core/axes.js';
import {
  axesOf,
  type DataField,
  FIELDS,
  isTableField,
  longNameOf,
  missingFields,
  type TableField,
} from '../../model/fields.js';
import type { Instance, Nested } from '../../model/instance.js';
import { sizeFault } from '../../model/limits.js';
import { toProblem } from '../../model/plant/validate.js';
import type { Problem } from '../../model/problem.js';
import type { Calendar } from './calendar.js';
import type { Findings } from './collection.js';
import { Given } from './given.js';
import { horizonOf } from './horizon.js';
import { joinedFields, joinRemarks } from './joining.js';
import { addressOf, cellError, type SheetPlace } from './places.js';
import type { ShopSheets } from './shop-sheets.js';
import { type Bucket, lengthText } from './spans.js';
import { convertUnits } from './units.js';
import { titleOf } from './vocabulary.js';

/** Each member's label, and its id in the collection if a cell names it. */
type Axis = Calendar['periods'];

/** An instance holds its bill of materials as a square table. */
const MAX_BOM_ITEMS = 4000;

/** `hints` are for a required field that is missing. */
export function assemble(
  file: string,
  collection: Findings,
  shop: ShopSheets,
  bucket: Bucket | undefined,
  hints: readonly string[],
): Problem {
  const givens = collection.givens.filter((given) => !given.isEmpty);
  const all = [...givens, ...shop.givens];
  const missing = missingFields(
    (field) => all.some((given) => given.field === field) || (isTableField(field) && collection.overrides.has(field)),
  );
  if (missing.length > 0) {
    const cause = `there are no values for ${missing.map((field) => `"${titleOf(field)}"`).join(' and ')}, which every instance needs`;
    const flags = missing.filter((field) => field !== 'demand').map((field) => `--set ${longNameOf(field)}=NUMBER`);
    const advice = [
      ...(flags.length > 0 ? [`Or leave the file as it is, and give ${flags.join(' ')}.`] : []),
      ...hints,
    ];
    throw new InputError(
      [`${file}: ${cause}: give each a column, or a row of its own such as "holding cost, 2"`, ...advice]
        .map(printable)
        .join('\n'),
    );
  }
  const demands = givens.filter(({ field }) => field === 'demand');
  const { periods, length } = horizonOf(collection, demands, bucket);
  if (bucket && length)
    collection.notes.push(noteOf(`a cost, capacity or lead time with no unit is for periods of ${lengthText(length)}`));
  collection.notes.push(...convertUnits(all, length));
  return new Assembler(collection, shop, joinedFields(givens, collection.notes), demands[0], periods).instance();
}

class Assembler {
  private readonly axes: Readonly<Record<AxisName, Axis>>;
  private readonly hasResources: boolean;

  constructor(
    private readonly collection: Findings,
    private readonly shop: ShopSheets,
    private readonly fields: Map<TableField, Given>,
    private readonly demand: Given,
    periods: Axis,
  ) {
    const { item, resource } = collection.members;
    const inOrder = ({ list }: typeof item): Axis =>
      list.length > 0 ? list.map(({ label }, given) => ({ label, given })) : [{ label: '1', given: 0 }];
    this.axes = { item: inOrder(item), period: periods, resource: inOrder(resource) };
    this.hasResources = resource.list.length > 0;
  }

  instance(): Problem {
    const { axes, fields } = this;
    this.checkItems();
    if (this.collection.routes.size > 0) this.putTimesOnRoutes();
    const [item, period, resource] = [axes.item, axes.period, axes.resource].map((axis) =>
      axis.map(({ label }) => label),
    );
    const data: Partial<Record<DataField, unknown>> = Object.fromEntries(
      declarationsOf(
        { item, period, resource },
        { hasResources: this.hasResources, hasMachines: this.shop.hasMachines },
      ),
    );
    for (const [field, value] of this.collection.overrides) data[field] = value;
    for (const [field, given] of fields) data[field] = this.valueOf(given);
    Object.assign(
      data,
      this.shop.completed(data, { item, period, resource }, fields.has('initialSetup'), this.collection.notes),
    );
    try {
      return this.withRatesPriced(data as Instance);
    } catch (error) {
      throw error instanceof FieldError ? this.located(error) : error;
    }
  }

  /** A time that no table gives holds only for the pairs that the routes list. The unit time is 1 by default. */
  private putTimesOnRoutes(): void {
    const { origin } = this.demand;
    for (const field of ['unitTime', 'setupTime'] as const) {
      const time = this.collection.overrides.get(field) ?? (field === 'unitTime' ? 1 : undefined);
      if (time === undefined || this.fields.has(field)) continue;
      const given = new Given(field, [undefined, undefined], origin, '');
      given.set(0, 0, time, origin.row, origin.column);
      this.fields.set(field, given);
    }
  }

  /** Validates the instance. A cost that is a percentage becomes that share of the unit cost. */
  private withRatesPriced(instance: Instance): Problem {
    const problem = toProblem(instance);
    const rates = [...this.fields.values()].filter(({ isRate }) => isRate);
    const priced = rates.map(({ field, origin, unit }) => {
      if (instance.unitCost === undefined) {
        const cause = `the ${titleOf(field)} is a percentage, but there is no unit cost for it to be a share of`;
        throw cellError(origin, cause, 'Give --map UnitCost=theirs or --set UnitCost=NUMBER.');
      }
      const time = unit.span ? '' : ' in each period; for a yearly rate, write "(per year)" in its header';
      this.collection.notes.push(noteOf(`the ${titleOf(field)} is a share of the unit cost${time}`));
      const shares: Float64Array = Reflect.get(problem, field);
      const costs = shares.map((share, cell) =>
        share < Infinity ? withoutNoise(share * problem.unitCost[cell]) : share,
      );
      return [field, toRows(costs, problem.periodCount)];
    });
    return priced.length > 0 ? toProblem({ ...instance, ...Object.fromEntries(priced) }) : problem;
  }

  private checkItems(): void {
    const { axes, demand, collection } = this;
    const fault = sizeFault(axes.item.length, axes.period.length);
    if (fault) throw cellError(demand.origin, fault);
    for (const { field, along, origin } of [...this.fields.values()].filter(({ field }) => FIELDS[field].isOrders)) {
      if (!along[0] && axes.item.length > 1) throw cellError(origin, `the ${titleOf(field)} needs an item column`);
      if (!along[1])
        throw cellError(origin, `the ${titleOf(field)} needs a column for each period, or a period column`);
    }
    const bom = this.fields.get('bom');
    if (bom && axes.item.length > MAX_BOM_ITEMS) {
      throw cellError(bom.origin, `with a bill of materials, the limit is ${MAX_BOM_ITEMS} items`);
    }
    const routed = new Set(Array.from(collection.routes, (route) => Number.parseInt(route, 10)));
    const homeless = collection.members.item.list.find(
      (_, item) => this.shop.hasMachines && routed.size > 0 && !routed.has(item),
    );
    if (homeless) throw cellError(homeless, `the alternatives have no machine for "${shortened(homeless.label)}"`);
    const doubtful = collection.members.item.list.find(({ label }) => /capacity|capacidade/i.test(label));
    if (doubtful && !this.fields.has('capacity')) {
      collection.notes.push(
        warningOf(`${addressOf(doubtful)} is read as an item; for the capacity, name the row "capacity"`),
      );
    }
    collection.notes.push(...joinRemarks(collection));
  }

  private valueOf(given: Given): Nested {
    const { axes } = FIELDS[given.field];
    if (axes.length < 3) return this.layerOf(given);
    return this.axes[axes[0]].map((layer) => this.layerOf(given, layer.given ?? -1));
  }

  /** The table over a field's last two axes. `layer` is an id on the axis before those, if it has one. */
  private layerOf(given: Given, layer?: number): Nested {
    const { field, along } = given;
    const [rowAxis, columnAxis] = axesOf(field, this.hasResources).slice(-2);
    const { refusesEmptyCell, fallback = 0 } = FIELDS[field];
    const isRouted = columnAxis === 'resource';
    if (isRouted && along[1] === 'period') {
      throw cellError(given.origin, `with resources, the ${titleOf(field)} is by item and resource, and not by period`);
    }
    const usual = this.usualValues(given);
    const at = (row: Axis[0], column?: Axis[0]): number => {
      const { routes } = this.collection;
      if (isRouted && routes.size > 0 && !routes.has(`${row.given},${column?.given}`))
        return field === 'unitTime' && this.shop.hasMachines ? Infinity : 0;
      const [rowId, second] = idsOf(given, rowAxis, row, column);
      const first = given.rowIn(layer, rowId);
      // A limit on one row of several could be meant for that period, or for all.
      const isUnclear = !refusesEmptyCell && usual(first) !== undefined && given.placeOf(first, second);
      const value = given.values[first]?.[second] ?? (isUnclear ? NaN : usual(first));
      if (value === undefined && !refusesEmptyCell) return fallback;
      if (value !== undefined && !Number.isNaN(value)) return value;
      throw this.noValue(given, given.placeOf(first, second), [rowAxis, row], [columnAxis, column]);
    };
    const rows = this.axes[rowAxis];
    if (layer !== undefined) return rows.map((row) => this.axes[columnAxis].map((column) => at(row, column)));
    if (!along[0] && !along[1] && !isRouted) return at(rows[0]);
    if (!columnAxis || (!isRouted && !along.includes(columnAxis))) return rows.map((row) => at(row));
    return rows.map((row) => this.axes[columnAxis].map((column) => at(row, column)));
  }

  /**
   * An export has rows only where there are orders, so a value that all of an item's rows share holds in the rest.
   * It is NaN where they differ.
   */
  private usualValues({ field, along, layout, values }: Given): (first: number) => number | undefined {
    const isBesideOrders =
      !FIELDS[field].isOrders && layout === this.demand.layout && layout?.keys.period !== undefined;
    if (!isBesideOrders || !along.includes('period')) return () => undefined;
    const shared = (list: readonly (number | undefined)[]): number | undefined => {
      const distinct = new Set(list.filter((value) => value !== undefined));
      return distinct.size === 1 ? [...distinct][0] : distinct.size > 1 ? NaN : undefined;
    };
    const byFirst = along[0] === 'period' ? [shared(values.flat())] : values.map(shared);
    return (first) => byFirst[along[0] === 'period' ? 0 : first];
  }

  private noValue(
    given: Given,
    place: SheetPlace | undefined,
    ...where: [AxisName | undefined, Axis[0]?][]
  ): InputError {
    const members = where.filter(([axis]) => axis && given.along.includes(axis));
    const names = members.map(([axis, member]) => `${axis} "${shortened(member?.label ?? '')}"`);
    const [axis, member] = members[0] ?? [];
    const named = axis && this.collection.members[axis].list[member?.given ?? -1];
    return cellError(place ?? named ?? given.origin, `there is no ${titleOf(given.field)} for ${names.join(' and ')}`);
  }

  private located({ field, indices, fault }: FieldError): InputError {
    const given = this.fields.get(field as TableField);
    if (!given) return cellError(this.demand.origin, `${longNameOf(field)} ${fault}`);
    const axes = axesOf(given.field, this.hasResources);
    const members = axes.map((axis, rank) => this.axes[axis][indices[rank] ?? 0]);
    const layer = axes.length === 3 ? members.shift()?.given : undefined;
    const [first, second] = idsOf(given, axes.slice(-2)[0], members[0], members[1]);
    const place = given.placeOf(given.rowIn(layer, first), second) ?? given.origin;
    return cellError(place, `the ${titleOf(given.field)} ${fault}`);
  }
}

/** Where a field keeps the value for a row and a column of its table. A capacity by period alone has its periods first. */
function idsOf({ along }: Given, rowAxis: AxisName, row: Axis[0], column?: Axis[0]): [number, number] {
  const first = along[0] === rowAxis ? row : column;
  return [along[0] ? (first?.given ?? -1) : 0, along[1] ? (column?.given ?? -1) : 0];
}
