import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import type { DataValue, KeyedValue, ListValue } from '../../opl/data/tree.js';
import { type Axis, fittingAxes, inAxisOrder, labelOf } from './keyed-arrays.js';

export type Numbers = number | Numbers[];

/** A value with its keyed arrays put in order. */
export interface OrderedValue {
  readonly value: DataValue;
  /** Whether the keys show that the outer index is the table's second axis. */
  readonly columnsFirst: boolean;
}

/** Turns the OPL values of one file into numbers, lists and matrices. */
export class TableReader {
  constructor(private readonly source: Source) {}

  /** With three axes, the keys of each level must be those of its own axis. A value with two levels has the last two. */
  ordered(name: string, value: DataValue, axes: readonly Axis[]): OrderedValue {
    if (axes.length < 3) return this.table(name, value, axes[0], axes[1]);
    const inOrder = (part: DataValue, [axis, ...inner]: readonly Axis[]): DataValue => {
      const list = axis ? this.along(name, part, axis) : part;
      return list.kind === 'array' ? { ...list, items: list.items.map((item) => inOrder(item, inner)) } : list;
    };
    return { value: inOrder(value, depthOf(value) < 3 ? axes.slice(1) : axes), columnsFirst: false };
  }

  /** A value that may be indexed by either of its axes, or by both. */
  private table(name: string, value: DataValue, rows: Axis, columns?: Axis): OrderedValue {
    if (!columns) return { value: this.along(name, value, rows), columnsFirst: false };
    const outer = value.kind === 'keyed-array' ? this.axisOf(value, rows, columns) : undefined;
    const list = outer ? this.along(name, value, outer) : value;
    if (list.kind !== 'array') return { value: list, columnsFirst: false };

    const keyedRow = list.items.find((row): row is KeyedValue => row.kind === 'keyed-array');
    const inner = keyedRow && this.innerAxis(keyedRow, outer, rows, columns);
    const ordered: ListValue = inner ? { ...list, items: list.items.map((row) => this.along(name, row, inner)) } : list;
    // Keys 1, 2, 3… fit either axis, so only labels settle which comes first.
    const isLabelledSo =
      (outer === columns && outer.labels !== undefined) || (inner === rows && inner.labels !== undefined);
    return { value: ordered, columnsFirst: rows !== columns && (isLabelledSo || (outer === columns && !keyedRow)) };
  }

  numbers(name: string, value: DataValue): Numbers {
    if (value.kind === 'number') return value.value;
    if (value.kind === 'array') return value.items.map((item) => this.numbers(name, item));
    // JSON has no other way to write it.
    if (value.kind === 'string' && /^infinity$/i.test(value.value)) return Infinity;
    const found =
      value.kind === 'string' ? `the text "${shortened(value.value)}"` : `a ${value.kind.replace('-', ' ')}`;
    throw this.source.error(value.offset, `${name} has ${found} where a number or a list in [brackets] belongs`);
  }

  /** One item or a list of them, each by its label or its number. */
  items(name: string, value: DataValue): string | number | (string | number)[] {
    const itemIn = (own: DataValue): string | number =>
      own.kind === 'string' ? labelOf(own) : Number(this.numbers(name, own));
    return value.kind === 'array' || value.kind === 'set' ? value.items.map(itemIn) : itemIn(value);
  }

  switch(name: string, value: DataValue): Numbers {
    const isWord = value.kind === 'string' && /^(true|false)$/i.test(value.value);
    return isWord ? Number(value.value.toLowerCase() === 'true') : this.numbers(name, value);
  }

  private along(name: string, value: DataValue, axis: Axis): DataValue {
    return value.kind === 'keyed-array' ? inAxisOrder(this.source, name, value, axis) : value;
  }

  private innerAxis(row: KeyedValue, outer: Axis | undefined, rows: Axis, columns: Axis): Axis {
    if (outer === columns) return rows;
    return outer?.labels ? columns : this.axisOf(row, columns, rows);
  }

  /** Where no axis holds every key, the one that holds the first gives the clearest error. */
  private axisOf(array: KeyedValue, ...axes: Axis[]): Axis {
    const firstKeyOnly = { ...array, entries: array.entries.slice(0, 1) };
    return fittingAxes(array, axes)[0] ?? fittingAxes(firstKeyOnly, axes)[0] ?? axes[0];
  }
}

function depthOf(value: DataValue | undefined): number {
  if (!value || 'value' in value) return 0;
  return 1 + depthOf('items' in value ? value.items[0] : value.entries[0]?.value);
}
