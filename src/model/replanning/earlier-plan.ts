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

/** Its lots by machine and its setups, for some of the runs. */
export function shopDecisionsIn({ decisions }: EarlierPlan, isKept: (run: number) => boolean): PlanTables {
  return {
    productionByMachine: decisions.productionByMachine?.map((lot, run) => (isKept(run) ? lot : 0)),
    sequence: decisions.sequence?.filter(isKept),
  };
}
