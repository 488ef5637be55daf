// How a model's values lie in a range of cells.

import type { Area } from '../../sheets/addresses.js';
import type { Edit, NewValue } from '../../sheets/xlsx/edit.js';
import { tidyValue } from '../program/check.js';
import { Fault, type Place, unsupported } from '../source/fault.js';
import { OplArray, Shape } from '../values/array.js';
import { Listing } from '../values/listing.js';
import { Collection } from '../values/sets.js';
import { Tuple } from '../values/tuple.js';
import { describe, resolved, type Type, type Value } from '../values/value.js';
import type { Block } from './sheet-links.js';

/** What a declaration asks of its data. */
export interface Wanted {
  readonly type: Type;
  /** The size of each dimension. */
  readonly sizes: readonly number[];
}

/** A tuple is a row. A table is read by rows, or by columns if only that fits. */
export function valueFromBlock(block: Block, { type, sizes }: Wanted, at: Place): Value {
  const { height, width } = block;
  const misfit = (needed: string): Fault => new Fault(`this range is ${height} × ${width}, but ${needed}`);
  const member = type.kind === 'set' ? type.element : type;
  const depth = sizes.length + Number(type.kind === 'set');
  if (depth > (type.kind === 'set' ? 1 : 2) || (depth === 2 && member.kind === 'tuple')) {
    throw unsupported('SheetRead of more than a list of tuples or a table of values');
  }
  const list = (shape: Listing['shape'], items: Value[]): Listing => new Listing(shape, items, undefined, () => at);
  if (depth === 2) {
    const [rows, columns] = sizes;
    const isByRows = height === rows && width === columns;
    if (!isByRows && (height !== columns || width !== rows)) throw misfit(`the array is ${rows} × ${columns}`);
    const cell = (row: number, column: number): Value =>
      isByRows ? scalarAt(block, type, row, column) : scalarAt(block, type, column, row);
    return list(
      'array',
      times(rows, (row) =>
        list(
          'array',
          times(columns, (column) => cell(row, column)),
        ),
      ),
    );
  }
  const span = cellsIn(member);
  if (member.kind === 'tuple' && width !== span) throw misfit(`a tuple ${member.name} takes a row of ${span} cells`);
  let next = 0;
  const take = (kind: Type): Value => scalarAt(block, kind, Math.floor(next / width), next++ % width);
  const items = times((height * width) / span, () => gathered(member, take));
  if (depth === 1) return list(type.kind === 'set' ? 'set' : 'array', items);
  if (items.length > 1) throw misfit('one value is needed');
  return items[0];
}

/** The reverse of `valueFromBlock`. A range may be larger than the value. */
export function rowsFor(name: string, given: Value, { height, width }: Area): Edit['values'] {
  const value = resolved(given);
  if (value instanceof OplArray && value.cells.shape.sizes.length > 2) {
    throw unsupported('SheetWrite of an array with more than two dimensions');
  }
  const rows = (partsOf(value, false) ?? [value]).map(cellsOf);
  const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (rows.length <= height && length <= width) return rows;
  if (length <= height && rows.length <= width) return times(length, (column) => rows.map((row) => row[column]));
  if (length === 1 && rows.length === height * width)
    return times(height, (row) => rows.slice(row * width, (row + 1) * width).flat());
  throw new Fault(`${name} takes ${rows.length} × ${length} cells, but this range is ${height} × ${width}`);
}

function cellsOf(given: Value): NewValue[] {
  const value = resolved(given);
  if (typeof value !== 'object') return [typeof value === 'number' ? tidyValue(value) : value];
  const parts = partsOf(value, true);
  if (!parts) throw unsupported(`SheetWrite of ${describe(value)}`);
  return parts.flatMap(cellsOf);
}

function partsOf(value: Value, opensTuples: boolean): Value[] | undefined {
  if (value instanceof OplArray) return value.items();
  if (value instanceof Collection) return value.members();
  return opensTuples && value instanceof Tuple ? value.fields : undefined;
}

function scalarAt(block: Block, { kind }: Type, row: number, column: number): Value {
  if (kind === 'string') return block.text(row, column);
  if (kind === 'boolean' && /^(true|false)$/.test(block.text(row, column))) return block.text(row, column);
  if (kind !== 'int' && kind !== 'float' && kind !== 'boolean') throw unsupported(`SheetRead of a ${kind}`);
  const number = block.number(row, column);
  if (kind === 'float') return number;
  // A formula may leave rounding error on a whole number.
  if (Number.isInteger(tidyValue(number))) return tidyValue(number);
  throw new Fault(`${block.place(row, column)} has ${number}, where an integer is needed`);
}

/** A value from as many cells as it has parts. */
function gathered(type: Type, take: (type: Type) => Value): Value {
  if (type.kind !== 'tuple') return take(type);
  const nested = (inner: Type, [size, ...rest]: readonly number[]): Value =>
    size === undefined
      ? gathered(inner, take)
      : new Listing(
          'array',
          times(size, () => nested(inner, rest)),
        );
  return new Listing(
    'tuple',
    type.fields.map((field) => nested(field.type, new Shape(field.dimensions()).sizes)),
  );
}

function cellsIn(type: Type): number {
  if (type.kind !== 'tuple') return 1;
  return type.fields.reduce((count, field) => count + new Shape(field.dimensions()).cellCount * cellsIn(field.type), 0);
}

function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}
