import type { Stray } from '../core/audit.js';
import type { PlanTables } from '../core/feature.js';

/** An earlier plan, on the items and periods of today's instance. Plain data, so it can cross processes. */
export interface EarlierPlan {
  /** By cell. */
  readonly lots: Float64Array;
  /** The features' own decisions that the file has. */
  readonly decisions: PlanTables;
  readonly strays?: readonly Stray[];
  /** The costs that its file gives, if it has the same items and periods. */
  readonly costs?: Readonly<Record<string, number>>;
  /** The number of periods, from the first, that it reaches. */
  readonly reach: number;
  /** The number of periods, from the first, whose lots must stay as they are. */
  readonly frozenCount: number;
}

/** Its lots and its setups, in either the frozen periods or the others. */
export function periodsOf(
  earlier: EarlierPlan,
  periodCount: number,
  part: 'frozen' | 'rest',
): [lots: Float64Array, decisions: PlanTables] {
  const isKept = (place: number): boolean => place % periodCount < earlier.frozenCount === (part === 'frozen');
  const kept = (lots: Float64Array): Float64Array => lots.map((lot, place) => (isKept(place) ? lot : 0));
  const { runs, sequence } = earlier.decisions;
  return [kept(earlier.lots), { runs: runs && kept(runs), sequence: sequence?.filter(isKept) }];
}
