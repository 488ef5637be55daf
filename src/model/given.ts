import { FieldError } from '../base/errors.js';
import { shortened } from '../base/text/printable.js';
import { placeCount, type Size } from './core/axes.js';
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
