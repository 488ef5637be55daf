// A model's lots, as they are read on the way to a plant.

import type { WorkingRow } from '../algebra/working-model.js';
import type { Amount } from '../structure/chains.js';

/** What a lot takes from the balance of a component. */
export interface Draw {
  readonly item: number;
  readonly position: number;
  /** For a unit of the lot. */
  readonly quantity: number;
}

/** A supply of the model. Its quantity is `units · (variable − base)`. */
export interface SketchedLot extends Amount {
  readonly base: number;
  readonly item: number;
  /** Of its balance, in the item's chain. */
  readonly position: number;
  readonly draws: Draw[];
  /** The limits on its quantity, if it is made at all. `loosest` is the upper one where a row allows several switches at once. */
  least: number;
  most: number;
  loosest: number;
  /** The binary variables of its own setup, of its family's, and of its carry. */
  setup?: number;
  family?: number;
  carry?: number;
  /** By the lot before it on its machine: the binary variable of that changeover. */
  changeovers?: Map<SketchedLot, number>;
  /** The period in which it starts, once there is a calendar. */
  start: number;
}

/** A row that limits the time of lots, as `Σ time · variable ≤ capacity + overtime`. */
export interface SketchedSlot {
  readonly row: WorkingRow;
  readonly capacity: number;
  readonly overtime?: Amount;
  /** For a unit, and for a setup. */
  readonly times: ReadonlyMap<SketchedLot, readonly [unitTime: number, setupTime: number]>;
  /** By variable: the times of families and of changeovers. */
  readonly otherTimes: ReadonlyMap<number, number>;
}

/** The lots that one machine may make in one period. */
export type Shift = readonly SketchedLot[];
