import { FieldError } from '../base/errors.js';
import { shortened } from '../base/text/printable.js';
import { type Axes, placeCount, type Size } from './core/axes.js';
import { axesOf, FIELDS, type TableField } from './fields.js';
import type { Instance } from './instance.js';
import { expand, isMatrix } from './shapes.js';
import { hasMachines, hasResources } from './size.js';

/** A field of an instance as a flat table over its axes. An item becomes its number from 1, and a switch 0 or 1. */
export function tableOfField(instance: Partial<Instance>, field: TableField, size: Size): Float64Array {
  const value: unknown = instance[field];
  const axes = axesOf(field, hasResources(instance));
  const { unit } = FIELDS[field];
  if (unit === 'switch' && Array.isArray(value)) throw new FieldError(field, [], 'must be 0 or 1, for all machines');
  if (unit === 'switch') return expand(field, typeof value === 'boolean' ? Number(value) : value, axes, size);
  if (unit === 'item') return expand(field, itemNumbersIn(instance, field, size), axes, size);
  const isTime = FIELDS[field].resourceAxes?.[1] === 'resource';
  if (!isTime || !hasMachines(instance)) return expand(field, value, axes, size);
  // An item takes the same time on every machine unless a table says otherwise. An infinite unit time rules a machine out.
  const isByItem = Array.isArray(value) && !isMatrix(value) && (size.itemCount > 1 || value.length === 1);
  const table = expand(field, value, isByItem ? ['item'] : axes, size, field === 'unitTime');
  return isByItem
    ? new Float64Array(placeCount(axes, size)).map((_, place) => table[Math.floor(place / size.resourceCount)])
    : table;
}

/** 0 and the empty label stand for no item. */
function itemNumbersIn(instance: Partial<Instance>, field: TableField, { itemCount, resourceCount }: Size): number[] {
  const value: unknown = instance[field];
  const list: unknown[] = Array.isArray(value) ? value : [value];
  if (!Array.isArray(value) && resourceCount > 1 && value)
    throw new FieldError(field, [], `needs an item for each of the ${resourceCount} machines`);
  const numbers = list.map((item, machine) => {
    const where = Array.isArray(value) ? [machine] : [];
    const byLabel = 1 + (instance.items?.indexOf(String(item)) ?? -1);
    const number = typeof item === 'number' || !instance.items || item === '' ? Number(item) : NaN;
    const isNumber = Number.isInteger(number) && number >= 0 && number <= itemCount;
    if (byLabel > 0 && isNumber && byLabel !== number && item !== '')
      throw new FieldError(
        field,
        where,
        `could be the item "${item}" or item number ${item}: write its label in quotes`,
      );
    if (byLabel > 0 || isNumber) return byLabel || number;
    throw new FieldError(field, where, `is "${shortened(String(item))}", which is no item's label or number from 1`);
  });
  return Array.isArray(value) ? numbers : new Array(resourceCount).fill(numbers[0]);
}

/** A field that is null counts as left out, unless it is required. */
export function isGiven(instance: Partial<Instance>, field: TableField): boolean {
  return instance[field] !== undefined && (instance[field] !== null || FIELDS[field].fallback === undefined);
}

/** The fields of an instance as validated tables over their own axes, with their defaults. */
export class GivenTables {
  /** Tables that hold only a default are shared, since most instances leave most of them out. */
  private readonly defaults = new Map<string, Float64Array>();

  constructor(
    private readonly instance: Partial<Instance>,
    private readonly size: Size,
  ) {}

  has(field: TableField): boolean {
    return isGiven(this.instance, field);
  }

  of(field: TableField): Float64Array {
    const { fallback, rule, leastShape, about } = FIELDS[field];
    if (!this.has(field)) return this.filled(axesOf(field, hasResources(this.instance)), fallback ?? 0);
    const value = this.instance[field];
    if (leastShape === 'table' && !isMatrix(value)) throw new FieldError(field, [], `must be a table ${about}`);
    const table = tableOfField(this.instance, field, this.size);
    const place = rule ? table.findIndex((entry) => !rule.holds(entry)) : -1;
    if (rule && place >= 0) throw new FieldError(field, Array.isArray(value) ? [place] : [], rule.fault);
    return table;
  }

  filled(axes: Axes, value: number): Float64Array {
    const key = `${axes} ${value}`;
    const table = this.defaults.get(key) ?? new Float64Array(placeCount(axes, this.size)).fill(value);
    this.defaults.set(key, table);
    return table;
  }
}
