import { FieldError } from './errors.js';
import { MAX_VALUE } from './limits.js';

export interface Size {
  readonly itemCount: number;
  readonly periodCount: number;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeSize({ itemCount, periodCount }: Size): string {
  return `${countOf(itemCount, 'item')} and ${countOf(periodCount, 'period')}`;
}

export function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && Array.isArray(value[0]);
}

/** Whether a matrix fits only as `[period][item]`. */
export function isTransposed(value: unknown, { itemCount, periodCount }: Size): boolean {
  return isMatrix(value) && itemCount !== periodCount && value.length === periodCount && value[0].length === itemCount;
}

/** A number, a list by item or by period, or a matrix, as a flat table. */
export function expandCell(field: string, value: unknown, size: Size): Float64Array {
  const { itemCount, periodCount } = size;
  if (isMatrix(value)) return expandMatrix(field, value, size);
  const table = new Float64Array(itemCount * periodCount);
  if (!Array.isArray(value)) return table.fill(amount(field, value));
  if (value.length !== itemCount && value.length !== periodCount) {
    throw new FieldError(field, [], `has ${countOf(value.length, 'value')}, but there are ${describeSize(size)}`);
  }
  const list = Float64Array.from(value, (entry, index) => amount(field, entry, index));
  for (let item = 0; item < itemCount; item++) {
    if (list.length === itemCount) table.fill(list[item], item * periodCount, (item + 1) * periodCount);
    else table.set(list, item * periodCount);
  }
  return table;
}

export function expandCapacity(value: unknown, periodCount: number): Float64Array {
  const limit = (entry: unknown, index?: number): number =>
    typeof entry === 'number' && entry > MAX_VALUE ? Infinity : amount('capacity', entry, index);
  if (!Array.isArray(value)) return new Float64Array(periodCount).fill(limit(value));
  if (isMatrix(value)) throw new FieldError('capacity', [], 'must be one number or a list by period, not a table');
  if (value.length !== periodCount)
    throw wrongLength('capacity', [], countOf(value.length, 'value'), periodCount, 'period');
  return Float64Array.from(value, limit);
}

export function wrongLength(field: string, indices: number[], found: string, wanted: number, axis: string): FieldError {
  return new FieldError(field, indices, `has ${found}, but needs ${wanted}: one for each ${axis}`);
}

function expandMatrix(field: string, rows: unknown[][], size: Size): Float64Array {
  const { itemCount, periodCount } = size;
  const transposed = isTransposed(rows, size);
  if (!transposed && rows.length !== itemCount)
    throw wrongLength(field, [], countOf(rows.length, 'row'), itemCount, 'item');
  const width = transposed ? itemCount : periodCount;
  const table = new Float64Array(itemCount * periodCount);
  for (let row = 0; row < rows.length; row++) {
    const values = rows[row];
    if (!Array.isArray(values)) throw new FieldError(field, [row], 'must be a list, like the rows before it');
    if (values.length !== width) {
      throw wrongLength(field, [row], countOf(values.length, 'value'), width, transposed ? 'item' : 'period');
    }
    for (let column = 0; column < width; column++) {
      const cell = transposed ? column * periodCount + row : row * periodCount + column;
      table[cell] = amount(field, values[column], row, column);
    }
  }
  return table;
}

function amount(field: string, value: unknown, row?: number, column?: number): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number' && value >= 0 && value <= MAX_VALUE) return value + 0;
  const indices = [row, column].filter((index) => index !== undefined);
  if (typeof value !== 'number' || Number.isNaN(value)) throw new FieldError(field, indices, 'must be a number');
  if (value < 0) throw new FieldError(field, indices, `is negative (${value}); it must be 0 or more`);
  throw new FieldError(field, indices, `is too large: the limit is ${MAX_VALUE.toExponential()}`);
}
