// The types that follow from the table of features.
import type { Feature } from './core/feature.js';
import type { FEATURES } from './features/all.js';

/** One feature's parameters. Over a union of features, it gives a union. */
type PartsOf<Each> =
  Each extends Feature<infer Name, infer Declared, infer Own, infer Added, infer Cost>
    ? {
        name: Name;
        fields: Declared;
        tables: Own;
        planTable: string extends Added ? never : Added;
        cost: string extends Cost ? never : Cost;
      }
    : never;

type Parts = PartsOf<(typeof FEATURES)[number]>;

type Merged<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export type FeatureName = Parts['name'];
export type DeclaredFields = Merged<Parts['fields']>;
export type DeclaredTables = Merged<Parts['tables']>;
export type PlanTableName = Parts['planTable'];
export type CostName = Parts['cost'];
