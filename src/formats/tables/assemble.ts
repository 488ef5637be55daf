// Turns what the tables have said into an instance, and decides what an empty cell means.

import { FieldError, InputError } from '../../base/errors.js';
import { warningOf } from '../../base/remarks.js';
import { printable, shortened } from '../../base/text/printable.js';
import { declarationsOf } from '../../model/compact.js';
import type { AxisName } from '../../model/core/axes.js';
import { axesOf, type DataField, FIELDS, REQUIRED_FIELDS, type TableField } from '../../model/fields.js';
import type { Instance, Nested } from '../../model/instance.js';
import { sizeFault } from '../../model/limits.js';
import { toProblem } from '../../model/validate.js';
import { type Calendar, calendarOf } from './calendar.js';
import { addressOf, cellError, type Findings, Given, type SheetPlace } from './collection.js';
import { titleOf } from './vocabulary.js';

/** Each member's label, and its id in the collection if a cell names it. */
type Axis = Calendar['periods'];

/** An instance holds its bill of materials as a square table. */
const MAX_BOM_ITEMS = 4000;

export function assemble(file: string, collection: Findings): Instance {
  const fields = new Map([...collection.fields].filter(([, given]) => !given.isEmpty));
  const demand = fields.get('demand');
  const missing = REQUIRED_FIELDS.filter((field) => !fields.has(field)).map((field) => `"${titleOf(field)}"`);
  if (!demand || missing.length > 0) {
    const cause = `there are no values for ${missing.join(' and ')}, which every instance needs`;
    throw new InputError(
      printable(`${file}: ${cause}: give each a column, or a row of its own such as "holding cost, 2"`),
    );
  }
  return new Assembler(collection, fields, demand).instance();
}

class Assembler {
  private readonly axes: Readonly<Record<AxisName, Axis>>;
  private readonly hasResources: boolean;

  constructor(
    private readonly collection: Findings,
    private readonly fields: Map<TableField, Given>,
    private readonly demand: Given,
  ) {
    const { item, resource } = collection.members;
    const inOrder = ({ list }: typeof item): Axis =>
      list.length > 0 ? list.map(({ label }, given) => ({ label, given })) : [{ label: '1', given: 0 }];
    this.axes = { item: inOrder(item), period: this.periods(), resource: inOrder(resource) };
    this.hasResources = resource.list.length > 0;
  }

  instance(): Instance {
    const { axes, fields, demand } = this;
    this.checkItems();
    if (this.collection.routes.size > 0 && !fields.has('unitTime')) {
      const one = new Given('unitTime', [undefined, undefined], demand.origin);
      one.set(0, 0, 1, demand.origin.row, demand.origin.column);
      fields.set('unitTime', one);
    }
    const [item, period, resource] = [axes.item, axes.period, axes.resource].map((axis) =>
      axis.map(({ label }) => label),
    );
    const data: Partial<Record<DataField, unknown>> = Object.fromEntries(
      declarationsOf({ item, period, resource }, this.hasResources),
    );
    for (const [field, given] of fields) data[field] = this.valueOf(given);
    try {
      toProblem(data as Instance);
    } catch (error) {
      throw error instanceof FieldError ? this.located(error) : error;
    }
    return data as Instance;
  }

  private periods(): Axis {
    const { collection, demand } = this;
    const all = collection.members.period.list;
    if (!demand.along[1])
      throw cellError(demand.origin, 'the demand needs a column for each period, or a period column');
    const columns = demand.layout?.values.flatMap(({ period }) => period ?? []) ?? [];
    const isLong = columns.length === 0;
    const ids = new Map(all.map(({ identity }, id) => [identity, id]));
    const names = isLong ? all : columns;
    const idOf = (given: number): number => ids.get(names[given].identity) ?? 0;
    const listed = new Set(names.map(({ identity }) => identity));
    const stranger = all.find(({ identity }) => !listed.has(identity));
    if (stranger) throw cellError(stranger, `the demand has no period "${shortened(stranger.label)}"`);

    const calendar = calendarOf(names, isLong);
    if ('cause' in calendar) throw cellError(all[idOf(calendar.given)], calendar.cause);
    if (isLong && !calendar.isDated) this.checkUndatedPeriods();
    collection.notes.push(...calendar.notes);
    return calendar.periods.map(({ label, given }) => ({ label, given: given === undefined ? given : idOf(given) }));
  }

  /** Their order is that of the rows, which must then agree. */
  private checkUndatedPeriods(): void {
    const { members, disorder } = this.collection;
    const { list } = members.period;
    const schemes = Object.keys(list.find(({ identity }) => !identity.startsWith(':'))?.readings ?? {});
    const odd = list.find(({ readings }) => schemes.some((scheme) => !(scheme in readings)));
    if (odd)
      throw cellError(odd, `"${shortened(odd.label)}" is not written like the other periods, or is no real date`);
    if (disorder)
      throw cellError(disorder, 'the rows disagree on the order of the periods: give them numbers or dates');
  }

  private checkItems(): void {
    const { axes, demand, collection } = this;
    const fault = sizeFault(axes.item.length, axes.period.length);
    if (fault) throw cellError(demand.origin, fault);
    if (!demand.along[0] && axes.item.length > 1) throw cellError(demand.origin, 'the demand needs an item column');
    const bom = this.fields.get('bom');
    if (bom && axes.item.length > MAX_BOM_ITEMS) {
      throw cellError(bom.origin, `with a bill of materials, the limit is ${MAX_BOM_ITEMS} items`);
    }
    const doubtful = collection.members.item.list.find(({ label }) => /capacity|capacidade/i.test(label));
    if (doubtful && !this.fields.has('capacity')) {
      collection.notes.push(
        warningOf(`${addressOf(doubtful)} is read as an item; for the capacity, name the row "capacity"`),
      );
    }
    const byLook = new Map<string, SheetPlace>();
    for (const item of collection.members.item.list) {
      const look = item.label.toLowerCase().replace(/\s+/g, ' ');
      const alike = byLook.get(look);
      byLook.set(look, item);
      if (!alike) continue;
      collection.notes.push(
        warningOf(`the items at ${addressOf(alike)} and ${addressOf(item)} look alike, but are read as two`),
      );
      return;
    }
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
      if (isRouted && routes.size > 0 && !routes.has(`${row.given},${column?.given}`)) return 0;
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
    const isBesideOrders = field !== 'demand' && layout === this.demand.layout && layout?.keys.period !== undefined;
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
    if (!given) return cellError(this.demand.origin, `${field} ${fault}`);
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
