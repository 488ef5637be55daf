import { FieldError } from '../base/errors.js';
import { countOf } from '../base/text/numbers.js';
import { type Axes, type AxisName, lengthOf, placeCount, type Size } from './core/axes.js';
import { FIELDS, type TableField } from './fields.js';
import { MAX_VALUE } from './limits.js';

export function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && Array.isArray(value[0]);
}

/** Whether a matrix fits only with its rows and columns exchanged. */
export function isTransposed(value: unknown, rowCount: number, columnCount: number): boolean {
  return isMatrix(value) && rowCount !== columnCount && value.length === columnCount && value[0].length === rowCount;
}

export function wrongLength(field: string, indices: number[], found: string, wanted: number, axis: string): FieldError {
  return new FieldError(field, indices, `has ${found}, but needs ${wanted}: one for each ${axis}`);
}

/** Checks one value, at its place in a list or a matrix. */
type Amount = (value: unknown, row?: number, column?: number) => number;

/** A number, a list or a matrix as a flat table over `axes`, row by row. */
export function expand(
  field: TableField,
  value: unknown,
  axes: Axes,
  size: Size,
  mayBeInfinite: boolean = FIELDS[field].fallback === Infinity,
): Float64Array {
  const amount: Amount = (given, row, column) => amountOf(field, given, mayBeInfinite, row, column);
  if (axes.length === 3) return expandLayers(field, value, axes, size);
  const [rowAxis, columnAxis] = axes;
  if (isMatrix(value)) {
    if (columnAxis) return expandMatrix(field, value, [rowAxis, columnAxis], size, amount);
    const advice = FIELDS[field].resourceAxes
      ? '; for several resources, give NbResources or Resources, or for alternatives NbMachines or Machines'
      : '';
    throw new FieldError(field, [], `must be one number or a list by ${rowAxis}, not a table${advice}`);
  }
  const width = columnAxis ? lengthOf(columnAxis, size) : 1;
  const table = new Float64Array(lengthOf(rowAxis, size) * width);
  if (!Array.isArray(value)) return table.fill(amount(value));

  const isByRow = listAxis(field, value.length, axes, size) === rowAxis;
  const list = new Float64Array(value.length);
  for (let index = 0; index < list.length; index++) list[index] = amount(value[index], index);
  for (let row = 0; row * width < table.length; row++) {
    if (isByRow) table.fill(list[row], row * width, (row + 1) * width);
    else table.set(list, row * width);
  }
  return table;
}

/** Three axes take one number, one matrix that holds in every layer, or a matrix for each layer. */
function expandLayers(field: TableField, value: unknown, axes: Axes, size: Size): Float64Array {
  const [outer, ...inner] = axes as readonly [AxisName, AxisName, AxisName];
  if (Array.isArray(value) && !isMatrix(value))
    throw new FieldError(field, [], `is one list, but must be a table [${axes.join('][')}]`);
  const layerCount = lengthOf(outer, size);
  const layers = isMatrix(value) && isMatrix(value[0]) ? value : undefined;
  if (layers && layers.length !== layerCount)
    throw wrongLength(field, [], countOf(layers.length, 'table'), layerCount, outer);
  const table = new Float64Array(placeCount(axes, size));
  for (let layer = 0; layer < layerCount; layer++) {
    try {
      if (layers && !isMatrix(layers[layer])) throw new FieldError(field, [], 'must be a table, like those before it');
      table.set(expand(field, layers?.[layer] ?? value, inner, size), layer * placeCount(inner, size));
    } catch (error) {
      throw layers && error instanceof FieldError
        ? new FieldError(field, [layer, ...error.indices], error.fault)
        : error;
    }
  }
  return table;
}

/** The axis that a single list runs along: the first that fits. Resources are never left to a guess. */
function listAxis(field: TableField, length: number, axes: Axes, size: Size): AxisName {
  const isAllowed = (axis: AxisName, place: number): boolean =>
    !axes.includes('resource') || (place === 0 && axis === 'resource') || lengthOf(axes[1 - place], size) === 1;
  const allowed = axes.filter(isAllowed);
  const fitting = allowed.find((axis) => lengthOf(axis, size) === length);
  if (fitting) return fitting;
  const values = countOf(length, 'value');
  if (allowed.length === 1) throw wrongLength(field, [], values, lengthOf(allowed[0], size), allowed[0]);
  if (allowed.length === 0) throw new FieldError(field, [], `is one list, but must be a table [${axes.join('][')}]`);
  const lengths = axes.map((axis) => countOf(lengthOf(axis, size), axis)).join(' and ');
  throw new FieldError(field, [], `has ${values}, but there are ${lengths}`);
}

function expandMatrix(
  field: TableField,
  rows: unknown[][],
  [rowAxis, columnAxis]: Axes,
  size: Size,
  amount: Amount,
): Float64Array {
  const [rowCount, columnCount] = [lengthOf(rowAxis, size), lengthOf(columnAxis, size)];
  const transposed = isTransposed(rows, rowCount, columnCount);
  if (!transposed && rows.length !== rowCount) {
    throw wrongLength(field, [], countOf(rows.length, 'row'), rowCount, rowAxis);
  }
  const width = transposed ? rowCount : columnCount;
  for (let row = 0; row < rows.length; row++) {
    if (!Array.isArray(rows[row])) throw new FieldError(field, [row], 'must be a list, like the rows before it');
    if (rows[row].length !== width) {
      throw wrongLength(field, [row], countOf(rows[row].length, 'value'), width, transposed ? rowAxis : columnAxis);
    }
  }
  const table = new Float64Array(rowCount * columnCount);
  rows.forEach((values, row) => {
    for (let column = 0; column < width; column++) {
      const place = transposed ? column * columnCount + row : row * columnCount + column;
      table[place] = amount(values[column], row, column);
    }
  });
  return table;
}

function amountOf(field: TableField, value: unknown, mayBeInfinite: boolean, row?: number, column?: number): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number' && value >= 0 && value <= MAX_VALUE) return value + 0;
  const fault = amountFault(value, mayBeInfinite);
  if (fault)
    throw new FieldError(
      field,
      [row, column].filter((index) => index !== undefined),
      fault,
    );
  return Infinity;
}

/** What is wrong with a value, if anything is. Where it may be infinite, any value over the limit counts as that. */
export function amountFault(value: unknown, mayBeInfinite: boolean): string | undefined {
  if (typeof value !== 'number' || Number.isNaN(value)) return 'must be a number';
  if (value < 0) return `is negative (${value}); it must be 0 or more`;
  return value > MAX_VALUE && !mayBeInfinite ? `is too large: the limit is ${MAX_VALUE.toExponential()}` : undefined;
}
