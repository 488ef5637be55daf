import type { PlanTables } from '../core/feature.js';

/** An earlier plan, on the items and periods of today's instance. Plain data, so it can cross processes. */
export interface EarlierPlan {
  /** By cell. */
  readonly lots: Float64Array;
  /** The features' own decisions that the file has. */
  readonly decisions: PlanTables;
  /** The number of periods, from the first, that it reaches. */
  readonly reach: number;
  /** The number of periods, from the first, whose lots must stay as they are. */
  readonly frozenCount: number;
}
