/**
 * A value for every item and period: one number, a list by item, a list by period, or `[item][period]`.
 * A list whose length is both the number of items and of periods is by item.
 */
export type Cell = number | readonly number[] | readonly (readonly number[])[];

/** A lot-sizing instance as plain data. The fields are the data names of a `.dat` file. */
export interface Instance {
  /** Shown as `instance` in the result. */
  readonly name?: string;
  /** How the file was read: its format, and anything transposed or left out. */
  readonly notes?: readonly string[];
  readonly nbItems?: number;
  readonly nbPeriods?: number;
  /** Labels; 1, 2, 3… by default. */
  readonly items?: readonly string[];
  readonly periods?: readonly string[];
  /** `[item][period]`, or one list for a single item. */
  readonly demand: readonly number[] | readonly (readonly number[])[];
  readonly setupCost: Cell;
  /** Per unit in stock at the end of a period. */
  readonly holdingCost: Cell;
  /** Per unit made; 0 by default. */
  readonly unitCost?: Cell;
  /** Time available: one number or a list by period; unlimited by default. */
  readonly capacity?: number | readonly number[];
  /** Capacity used per unit made; 1 by default. */
  readonly unitTime?: Cell;
  /** Capacity used per setup; 0 by default. */
  readonly setupTime?: Cell;
}
