import type { CoreProblem, Problem } from './problem.js';

type Tables = Omit<Problem, 'features'>;

/** What a problem can have besides demand and costs, by data name. Data that changes nothing does not count. */
const FEATURES = {
  Capacity: ({ capacity }) => hasOtherThan(Infinity, capacity),
  Resources: ({ resourceCount }) => resourceCount > 1,
  OvertimeCost: ({ overtimeCost }) => hasOtherThan(Infinity, overtimeCost),
  BOM: ({ bom }) => bom.parentsOf.some((uses) => uses.length > 0),
  LeadTime: ({ leadTime }) => hasOtherThan(0, leadTime),
  InitialStock: ({ initialStock }) => hasOtherThan(0, initialStock),
  SafetyStock: ({ minStock }) => hasOtherThan(0, minStock),
  MaxStock: ({ maxStock }) => hasOtherThan(Infinity, maxStock),
  Decay: ({ decay }) => hasOtherThan(0, decay),
  BacklogCost: ({ backlogCost }) => hasOtherThan(Infinity, backlogCost),
  MinLot: ({ minLot }) => hasOtherThan(0, minLot),
  // A limit of 0 only closes a period, which every method can do.
  MaxLot: ({ maxLot }) => hasOtherThan(Infinity, maxLot) && maxLot.some((limit) => limit > 0 && limit < Infinity),
  BatchSize: ({ batchSize }) => hasOtherThan(0, batchSize),
} as const satisfies Record<string, (tables: Tables) => boolean>;

export type Feature = keyof typeof FEATURES;

export function withFeatures(tables: Tables): Problem {
  const names = Object.keys(FEATURES) as Feature[];
  const { features: _, ...rest }: Tables & Partial<Problem> = tables;
  return { features: new Set(names.filter((name) => FEATURES[name](tables))), ...rest };
}

/** Those of the features that a problem has. */
export function featuresAmong({ features }: CoreProblem, ...wanted: readonly Feature[]): Feature[] {
  return wanted.filter((feature) => features.has(feature));
}

export function hasAny(problem: CoreProblem, ...wanted: readonly Feature[]): boolean {
  return featuresAmong(problem, ...wanted).length > 0;
}

/** Whether each item's lots add up to its demand, are never late, and may have any size up to a limit. */
export function hasPlainFlow(problem: CoreProblem): boolean {
  const timing = hasAny(problem, 'BOM', 'LeadTime', 'BacklogCost');
  return !timing && !hasAny(problem, 'InitialStock', 'SafetyStock', 'Decay', 'MinLot', 'BatchSize');
}

function hasOtherThan(usual: number, table: Float64Array): boolean {
  for (let index = 0; index < table.length; index++) if (table[index] !== usual) return true;
  return false;
}
