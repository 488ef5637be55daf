import type { Remark } from '../base/remarks.js';
import { countOf } from '../base/text/numbers.js';
import { type ModelAxis, NONE, type Size } from './core/axes.js';
import { type Feature, hasOtherThan, type PlanTable } from './core/feature.js';
import type { Routing } from './core/operation.js';
import type { DeclaredTables, FeatureName, PlanTableName } from './declared.js';
import { FEATURES } from './features/all.js';
import type { Instance } from './instance.js';

/** A validated instance: the flat tables of every feature, with each default filled in. No table is ever changed. */
export interface Problem extends Routing, DeclaredTables {
  /** What it was built from. A problem that a method derives from it has other tables, but the same instance. */
  readonly instance: Instance;
  readonly labels: Readonly<Record<ModelAxis, readonly string[]>>;
  /** How the instance gives its operations. Plans and reports use the same terms. */
  readonly notation: 'tables' | 'machines' | 'operations';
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

/** Whether its plans show a sequence. */
export function hasSequences({ notation, carriesOver }: Problem): boolean {
  return notation === 'machines' || carriesOver;
}

/** The operations of the instance, in its order. */
export function listedOperations({ operations }: Problem): number[] {
  const listed: number[] = [];
  for (const [operation, { rank }] of operations.entries()) if (rank !== NONE) listed[rank] = operation;
  return listed;
}

export function withRemarks(problem: Problem, more: readonly Remark[]): Problem {
  const { instance } = problem;
  return { ...problem, instance: { ...instance, remarks: [...(instance.remarks ?? []), ...more] } };
}

export function withName(problem: Problem, name: string): Problem {
  return { ...problem, instance: { ...problem.instance, name } };
}

export function resourceNoun({ notation }: Partial<Pick<Problem, 'notation'>>): string {
  return notation === 'machines' ? 'machine' : 'resource';
}

export function describeSize(size: Size & Partial<Pick<Problem, 'notation'>>): string {
  const [items, periods] = [countOf(size.itemCount, 'item'), countOf(size.periodCount, 'period')];
  return size.resourceCount > 1
    ? `${items}, ${periods} and ${size.resourceCount} ${resourceNoun(size)}s`
    : `${items} and ${periods}`;
}
