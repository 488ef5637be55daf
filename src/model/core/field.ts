import type { Axes, AxisName } from './axes.js';
import type { Routing } from './operation.js';

/** One data name. Every reader and writer, the JSON schema and the `Instance` type follow from this. */
export interface Field {
  /** What it means, for the schema. */
  readonly about: string;
  readonly axes: Axes;
  /** Its axes in an instance that declares resources, if they are different. */
  readonly resourceAxes?: Axes;
  readonly unit: 'quantity' | 'money' | 'time' | 'periods' | 'share' | 'volume' | 'switch' | 'item';
  /** Its value when it is left out. A field with none is required. Only if this is infinite may a value be. */
  readonly fallback?: number;
  /** What it must at least be. Without this, one number or one list may stand for the whole table. */
  readonly leastShape?: 'list' | 'table';
  /** Each value is an order for one item and period. In a sheet, one number never stands for several. */
  readonly isOrders?: boolean;
  /** It concerns the order of setups. A sheet has it in a form of its own. */
  readonly isOfSequences?: boolean;
  /** An operation may have its own value. The problem's table is then by operation in place of by item. */
  readonly isOfOperations?: boolean;
  /** An empty cell in a sheet has the fallback, or 0, unless it is refused. */
  readonly refusesEmptyCell?: boolean;
  /** The headers that mean it, besides its own name, with commas between. */
  readonly words?: string;
  /** Another field, without which this one means nothing. */
  readonly needs?: string;
  /** Every value is 0 or more. This is any further rule, for a field with one axis. */
  readonly rule?: { holds(value: number): boolean; readonly fault: string };
}

export type Fields = Readonly<Record<string, Field>>;

/** A setup that several operations share. */
export interface Family {
  /** By period. */
  readonly setupCost: Float64Array;
  readonly setupTimes: readonly { readonly resource: number; readonly time: number }[];
}

/** An instance's data, validated. */
export interface FieldReader<Name extends string = string> {
  readonly routing: Routing;
  readonly labels: Readonly<Record<AxisName, readonly string[]>>;
  readonly families: readonly Family[];
  has(name: Name): boolean;
  /** The field as a flat table over its axes. It may be shared, so it must not be changed. */
  table(name: Name): Float64Array;
  /** A shared table of zeros, by cell. */
  zeros(): Float64Array;
}
