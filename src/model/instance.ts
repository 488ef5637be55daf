/**
 * A value for every item and period: one number, a list by item, a list by period, or `[item][period]`.
 * A list whose length is both the number of items and of periods is by item.
 */
export type ByCell = number | readonly number[] | readonly (readonly number[])[];

/** One number, or a list by item. */
export type ByItem = number | readonly number[];

/** One number or a list by period. With resources: one number, `[resource]` or `[resource][period]`. */
export type ByResource = number | readonly number[] | readonly (readonly number[])[];

/** A lot-sizing instance as plain data. The fields are the data names of a `.dat` file. */
export interface Instance {
  /** Shown as `instance` in the result. */
  readonly name?: string;
  /** How the file was read: its format, and anything transposed or left out. */
  readonly notes?: readonly string[];
  readonly nbItems?: number;
  readonly nbPeriods?: number;
  readonly nbResources?: number;
  /** Labels; 1, 2, 3… by default. */
  readonly items?: readonly string[];
  readonly periods?: readonly string[];
  readonly resources?: readonly string[];
  /** `[item][period]`, or one list for a single item. */
  readonly demand: readonly number[] | readonly (readonly number[])[];
  readonly setupCost: ByCell;
  /** Per unit in stock at the end of a period. */
  readonly holdingCost: ByCell;
  /** Per unit made; 0 by default. */
  readonly unitCost?: ByCell;

  /** Time available; unlimited by default. */
  readonly capacity?: ByResource;
  /** Capacity used per unit made; 1 by default. With resources, `[item][resource]`. */
  readonly unitTime?: ByCell;
  /** Capacity used per setup; 0 by default. With resources, `[item][resource]`. */
  readonly setupTime?: ByCell;
  /** Per unit of time over the capacity. Without it, or where it is `Infinity`, there is no overtime. */
  readonly overtimeCost?: ByResource;
  readonly maxOvertime?: ByResource;

  /** `[i][j]`: the units of item `i` in one unit of item `j`. */
  readonly bom?: readonly (readonly number[])[];
  /** Whole periods from the start of a lot until it is in stock. */
  readonly leadTime?: ByItem;

  readonly initialStock?: ByItem;
  /** The least stock at the end of the horizon. */
  readonly finalStock?: ByItem;
  readonly safetyStock?: ByCell;
  readonly maxStock?: ByCell;
  /** The share of stock that is lost from one period to the next. */
  readonly decay?: ByItem;
  /** Per unit of demand that is late at the end of a period. Without it, or where it is `Infinity`, none may be. */
  readonly backlogCost?: ByCell;

  readonly minLot?: ByCell;
  readonly maxLot?: ByCell;
  /** Lots are multiples of this; 0 for any quantity. */
  readonly batchSize?: ByItem;

  /** With `serviceLevel`, the chance of no shortage in each period, it raises the safety stock. */
  readonly demandStdDev?: ByCell;
  readonly serviceLevel?: ByItem;
}
