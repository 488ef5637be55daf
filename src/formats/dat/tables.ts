import type { KeyedValue, ListValue, Value } from '../../opl/values.js';
import { shortened } from '../../text/printable.js';
import type { Source } from '../../text/source.js';
import { type Axis, fittingAxes, inAxisOrder } from './keyed-arrays.js';

export type Numbers = number | Numbers[];

/** A value with its keyed arrays put in order. */
export interface Table {
  readonly value: Value;
  /** Whether the keys show that the outer index is the period. */
  readonly periodFirst: boolean;
}

/** Turns the OPL values of one file into numbers, lists and matrices. */
export class TableReader {
  constructor(
    private readonly source: Source,
    private readonly items: Axis,
    private readonly periods: Axis,
  ) {}

  /** A value that may be indexed by item, by period, or by both. */
  cell(name: string, value: Value): Table {
    const outer = value.kind === 'keyed-array' ? this.axisOf(value, this.items, this.periods) : undefined;
    const list = outer && value.kind === 'keyed-array' ? inAxisOrder(this.source, name, value, outer) : value;
    if (list.kind !== 'array') return { value: list, periodFirst: false };

    const keyedRow = list.items.find((row): row is KeyedValue => row.kind === 'keyed-array');
    const inner = keyedRow && this.innerAxis(keyedRow, outer);
    const ordered: ListValue = inner ? { ...list, items: list.items.map((row) => this.along(name, row, inner)) } : list;
    // Keys 1, 2, 3… fit either axis, so only labels settle which comes first.
    const periodFirst =
      (outer === this.periods && outer.labels !== undefined) || (inner === this.items && inner.labels !== undefined);
    return { value: ordered, periodFirst: periodFirst || (outer === this.periods && !keyedRow) };
  }

  byPeriod(name: string, value: Value): Table {
    return { value: this.along(name, value, this.periods), periodFirst: false };
  }

  numbers(name: string, value: Value): Numbers {
    if (value.kind === 'number') return value.value;
    if (value.kind === 'array') return value.items.map((item) => this.numbers(name, item));
    const found =
      value.kind === 'string' ? `the text "${shortened(value.value)}"` : `a ${value.kind.replace('-', ' ')}`;
    throw this.source.error(value.offset, `${name} has ${found} where a number or a list in [brackets] belongs`);
  }

  private along(name: string, value: Value, axis: Axis): Value {
    return value.kind === 'keyed-array' ? inAxisOrder(this.source, name, value, axis) : value;
  }

  private innerAxis(row: KeyedValue, outer?: Axis): Axis {
    if (outer === this.periods) return this.items;
    return outer?.labels ? this.periods : this.axisOf(row, this.periods, this.items);
  }

  /** Where no axis holds every key, the one that holds the first gives the clearest error. */
  private axisOf(array: KeyedValue, ...axes: Axis[]): Axis {
    const firstKeyOnly = { ...array, entries: array.entries.slice(0, 1) };
    return fittingAxes(array, axes)[0] ?? fittingAxes(firstKeyOnly, axes)[0] ?? axes[0];
  }
}
