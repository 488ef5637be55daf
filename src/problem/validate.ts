import { FieldError, InputError } from './errors.js';
import type { Instance } from './instance.js';
import { sizeFault } from './limits.js';
import type { Problem } from './problem.js';
import { countOf, expandCapacity, expandCell, isMatrix, type Size, wrongLength } from './shapes.js';

export const REQUIRED_FIELDS = ['demand', 'setupCost', 'holdingCost'] as const;
export const CELL_FIELDS = [...REQUIRED_FIELDS, 'unitCost', 'unitTime', 'setupTime'] as const;
export const DATA_FIELDS = ['nbItems', 'nbPeriods', 'items', 'periods', 'capacity', ...CELL_FIELDS] as const;
export type DataField = (typeof DATA_FIELDS)[number];

const KNOWN_FIELDS: ReadonlySet<string> = new Set(['name', 'notes', ...DATA_FIELDS]);

/** Checks an instance and fills in its defaults. */
export function toProblem(instance: Instance): Problem {
  const size = sizeOf(instance);
  return {
    itemCount: size.itemCount,
    periodCount: size.periodCount,
    demand: expandCell('demand', instance.demand, size),
    setupCost: expandCell('setupCost', instance.setupCost, size),
    holdingCost: expandCell('holdingCost', instance.holdingCost, size),
    unitCost: expandCell('unitCost', instance.unitCost ?? 0, size),
    unitTime: expandCell('unitTime', instance.unitTime ?? 1, size),
    setupTime: expandCell('setupTime', instance.setupTime ?? 0, size),
    capacity: expandCapacity(instance.capacity ?? Infinity, size.periodCount),
  };
}

/** The declared numbers of items and periods, or else those of the demand. */
export function sizeOf(instance: Instance): Size {
  checkFields(instance);
  const items = declaredCount(instance, 'nbItems', 'items');
  const periods = declaredCount(instance, 'nbPeriods', 'periods');
  const size = sizeOfDemand(instance.demand, items, periods);
  const fault = sizeFault(size.itemCount, size.periodCount);
  if (fault) {
    const larger = size.itemCount >= size.periodCount ? 'nbItems' : 'nbPeriods';
    throw new FieldError(instance[larger] === undefined ? 'demand' : larger, [], `is too large: ${fault}`);
  }
  return size;
}

function checkFields(instance: Instance): void {
  if (typeof instance !== 'object' || instance === null) {
    throw new InputError('an instance must be an object with demand, setupCost and holdingCost');
  }
  for (const [field, value] of Object.entries(instance)) {
    if (value !== undefined && !KNOWN_FIELDS.has(field)) {
      throw new FieldError(field, [], `is not a field that this version solves; those are ${DATA_FIELDS.join(', ')}`);
    }
  }
  for (const field of REQUIRED_FIELDS) {
    if (instance[field] === undefined) throw new FieldError(field, [], 'is missing');
  }
}

function declaredCount(
  instance: Instance,
  countField: 'nbItems' | 'nbPeriods',
  labelField: 'items' | 'periods',
): number | undefined {
  const count = instance[countField];
  const labels = instance[labelField];
  if (count !== undefined && !(Number.isInteger(count) && count >= 1)) {
    throw new FieldError(countField, [], 'must be a whole number, 1 or more');
  }
  if (labels === undefined) return count;
  checkLabels(labelField, labels);
  if (count !== undefined && count !== labels.length) {
    throw wrongLength(labelField, [], countOf(labels.length, 'label'), count, labelField.slice(0, -1));
  }
  return labels.length;
}

export function checkLabels(field: string, labels: readonly string[]): void {
  if (!Array.isArray(labels) || labels.length === 0) throw new FieldError(field, [], 'must list at least one label');
  const seen = new Set<string>();
  labels.forEach((label, index) => {
    if (typeof label !== 'string') throw new FieldError(field, [index], 'must be a string');
    if (seen.has(label)) throw new FieldError(field, [index], `repeats the label "${label}"`);
    seen.add(label);
  });
}

function sizeOfDemand(demand: unknown, items?: number, periods?: number): Size {
  if (!Array.isArray(demand) || demand.length === 0 || demand[0]?.length === 0) {
    throw new FieldError('demand', [], 'must be a table [item][period], or one list for a single item');
  }
  if (!isMatrix(demand)) {
    const size = { itemCount: items ?? 1, periodCount: periods ?? demand.length };
    if (size.itemCount > 1) {
      throw new FieldError('demand', [], `is one list, but needs a row for each of the ${size.itemCount} items`);
    }
    if (size.periodCount !== demand.length) {
      throw wrongLength('demand', [], countOf(demand.length, 'value'), size.periodCount, 'period');
    }
    return size;
  }
  const rows = demand.length;
  const columns = demand[0].length;
  const fits = (itemCount: number, periodCount: number): boolean =>
    (items ?? itemCount) === itemCount && (periods ?? periodCount) === periodCount;
  if (!fits(rows, columns) && fits(columns, rows)) return { itemCount: columns, periodCount: rows };
  return { itemCount: items ?? rows, periodCount: periods ?? columns };
}
