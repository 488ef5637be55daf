import { rowOf, type Size } from './core/axes.js';
import { type Feature, hasOtherThan, type PlanTable } from './core/feature.js';
import type { DeclaredTables, FeatureName, PlanTableName } from './declared.js';
import { FEATURES } from './features/all.js';

/** A validated instance: the flat tables of every feature, with each default filled in. No table is ever changed. */
export interface Problem extends Size, DeclaredTables {
  /** What it has besides demand and costs. Data that changes nothing does not count. */
  readonly features: ReadonlySet<FeatureName>;
  /** Whether its needs and limits already include the tolerance, so that netting must forgive no more. */
  readonly isEased?: boolean;
}

/** The table of features, without the types of each. */
export const ALL_FEATURES = FEATURES as readonly Feature[] as readonly Feature<FeatureName>[];

/** A problem from its tables. Call this after replacing any, since that may add or remove a feature. */
export function withFeatures(tables: Omit<Problem, 'features'>): Problem {
  const present = ALL_FEATURES.filter((feature) => feature.isIn?.(tables) ?? hasDataFor(feature, tables));
  return { ...tables, features: new Set(present.map(({ name }) => name)) };
}

/** Whether any of a feature's fields is not all fallback. Its tables must have the names of its fields. */
export function hasDataFor({ fields }: Feature, tables: object): boolean {
  return Object.entries(fields).some(([name, { fallback = NaN }]) => hasOtherThan(fallback, Reflect.get(tables, name)));
}

/** The features that a problem has. Reports list them in this order: those of items, and then those of resources. */
export function featuresOf({ features }: Problem): Feature[] {
  const isOfResources = ({ fields }: Feature): number =>
    Number(Object.values(fields).some(({ resourceAxes }) => resourceAxes));
  return ALL_FEATURES.filter(({ name }) => features.has(name)).sort(
    (one, other) => isOfResources(one) - isOfResources(other),
  );
}

/** The tables that a problem's features add to its plans. */
export function planTablesOf(problem: Problem): (PlanTable & { readonly name: PlanTableName })[] {
  return featuresOf(problem).flatMap(({ planTables = {} }) =>
    Object.entries(planTables).map(([name, table]) => ({ ...table, name: name as PlanTableName })),
  );
}

/** The features of a problem that are not in a list of supported ones. */
export function unsupportedIn(
  { features }: Pick<Problem, 'features'>,
  supported: readonly FeatureName[],
): FeatureName[] {
  return [...features].filter((name) => !supported.includes(name));
}

export function hasOnly(problem: Pick<Problem, 'features'>, supported: readonly FeatureName[]): boolean {
  return unsupportedIn(problem, supported).length === 0;
}

export function hasAny({ features }: Pick<Problem, 'features'>, ...names: readonly FeatureName[]): boolean {
  return names.some((name) => features.has(name));
}

/** Whether each item's lots add up to its demand, are never late, and may have any size up to a limit. */
export function hasPlainFlow({ features }: Pick<Problem, 'features'>): boolean {
  return ALL_FEATURES.every(({ name, keepsPlainFlow }) => keepsPlainFlow || !features.has(name));
}

/** Whether its plans have a sequence, and say what each machine makes. */
export function hasSequences({ hasMachines, carriesOver }: Problem): boolean {
  return hasMachines || carriesOver;
}

/** The first resource that an item may run on. With carry-over and no machines, that is its only one. */
export function homeOf({ canRun, resourceCount }: Problem, item: number): number {
  return Math.max(0, canRun.subarray(item * resourceCount, (item + 1) * resourceCount).indexOf(1));
}

/** The resources on which an item takes any time. */
export function resourcesUsedBy(
  problem: Pick<Problem, 'itemCount' | 'periodCount' | 'resourceCount' | 'unitTime' | 'setupTime'>,
  item: number,
): number[] {
  const { itemCount, resourceCount, unitTime, setupTime } = problem;
  const used: number[] = [];
  for (let resource = 0; resource < resourceCount; resource++) {
    const row = resource * itemCount + item;
    if (rowOf(unitTime, row, problem).some(Boolean) || rowOf(setupTime, row, problem).some(Boolean))
      used.push(resource);
  }
  return used;
}
