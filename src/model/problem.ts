import type { Bom } from './bom.js';
import type { Feature } from './features.js';
import type { Size } from './shapes.js';

/**
 * The part of a problem that the engine reads.
 *
 * Tables are flat, and never changed. Item `i` in period `t` is the *cell* `i * periodCount + t`, and resource `r` in
 * period `t` is the *slot* `r * periodCount + t`.
 */
export interface CoreProblem extends Size {
  readonly features: ReadonlySet<Feature>;
  readonly demand: Float64Array;
  readonly setupCost: Float64Array;
  readonly holdingCost: Float64Array;
  readonly unitCost: Float64Array;
  /** Infinite where backlog is not allowed. */
  readonly backlogCost: Float64Array;
  readonly maxLot: Float64Array;
  /** By item. */
  readonly decay: Float64Array;
  /** One table of cells after another, for each resource. */
  readonly unitTime: Float64Array;
  readonly setupTime: Float64Array;
  /** By slot; infinite where there is no limit. */
  readonly capacity: Float64Array;
  /** By slot; infinite where overtime is not allowed. */
  readonly overtimeCost: Float64Array;
}

/** A validated instance with every default filled in. */
export interface Problem extends CoreProblem {
  /** By slot; 0 where overtime is not allowed. */
  readonly maxOvertime: Float64Array;
  /** The least closing stock: safety stock, what the service level asks for, and in the last period the final stock. */
  readonly minStock: Float64Array;
  readonly maxStock: Float64Array;
  readonly minLot: Float64Array;
  /** By item. */
  readonly leadTime: Float64Array;
  readonly initialStock: Float64Array;
  readonly batchSize: Float64Array;
  readonly bom: Bom;
}

/** The same tables in an object of one fixed layout. V8's code for the engine is slower once it has met several. */
export function coreOf(problem: CoreProblem): CoreProblem {
  const { features, itemCount, periodCount, resourceCount, demand, setupCost, holdingCost, unitCost } = problem;
  const { backlogCost, maxLot, decay, unitTime, setupTime, capacity, overtimeCost } = problem;
  return {
    features,
    itemCount,
    periodCount,
    resourceCount,
    demand,
    setupCost,
    holdingCost,
    unitCost,
    backlogCost,
    maxLot,
    decay,
    unitTime,
    setupTime,
    capacity,
    overtimeCost,
  };
}

/** A view of one item's cells, or of one resource's slots. */
export function rowOf(table: Float64Array, index: number, { periodCount }: Size): Float64Array {
  return table.subarray(index * periodCount, (index + 1) * periodCount);
}
