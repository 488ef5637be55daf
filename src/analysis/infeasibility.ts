// Why an instance has no plan, found by solving easier versions of it.

import { sum } from '../base/arrays.js';
import type { Clock } from '../base/clock.js';
import { withoutNoise } from '../base/rounding.js';
import { type Feature, featuresAmong, withFeatures } from '../model/features.js';
import type { Labels } from '../model/labels.js';
import type { Problem } from '../model/problem.js';
import type { Result } from '../model/result.js';
import { leastExtra } from './least-extra.js';
import { searched } from './search.js';

/** Items, periods and resources are given by their labels. */
export interface Infeasibility {
  /** No plan meets all needs up to this period. */
  readonly period: string;
  /** False if the time ran out before the earlier periods were shown to be met. */
  readonly periodIsFirst: boolean;
  /** The total that makes a plan possible; null if none does, or none was found in time. */
  readonly extraCapacity: number | null;
  readonly extraIsLeast: boolean;
  /** No smaller total does. */
  readonly extraBound: number | null;
  readonly extra: readonly { readonly resource: string; readonly period: string; readonly amount: number }[];
  /** Only where no capacity would do: an item that cannot be served, and the data that stands in its way. */
  readonly item?: string;
  readonly limits?: readonly string[];
}

export type ExplainedResult = Result & { readonly infeasibility?: Infeasibility };

/** A gap that the first plan meets. */
const ANY_PLAN = 2;
/** Of the time left. */
const [BISECTION_SHARE, PROBE_SHARE] = [0.4, 0.5];

/** The table behind each limit that can rule out every plan, and the value that lifts it. */
const LIFTS = {
  LeadTime: ['leadTime', 0],
  MaxLot: ['maxLot', Infinity],
  MaxStock: ['maxStock', Infinity],
  MinLot: ['minLot', 0],
  BatchSize: ['batchSize', 0],
  SafetyStock: ['minStock', 0],
} as const satisfies Partial<Record<Feature, readonly [keyof Problem, number]>>;

/** The problem must be proved infeasible. */
export async function explainInfeasibility(problem: Problem, labels: Labels, clock: Clock): Promise<Infeasibility> {
  const { periodCount } = problem;
  const fixed = withOvertimeAsCapacity(problem);
  const unlimited = withFeatures({ ...fixed, capacity: fixed.capacity.map(() => Infinity) });
  const isOfCapacity = problem.features.has('Capacity') && (await hasPlan(unlimited, clock)) !== false;
  const upTo = (base: Problem, last: number): Problem => servingOnly(base, (cell) => cell % periodCount <= last);
  const base = isOfCapacity ? fixed : unlimited;
  const first = await firstUnmet(periodCount, (last) => upTo(base, last), clock.stage(BISECTION_SHARE));
  const when = { period: labels.period[first.place], periodIsFirst: first.isProved };
  const mend = isOfCapacity ? await leastExtra(fixed, first.place, clock) : undefined;
  if (!mend) {
    const culprit = !isOfCapacity && (await culpritIn(upTo(unlimited, first.place), labels, clock));
    return { ...when, extraCapacity: null, extraIsLeast: false, extraBound: null, extra: [], ...culprit };
  }
  const extra = [...mend.amounts].flatMap((amount, slot) => {
    const [resource, period] = [labels.resource[Math.floor(slot / periodCount)], labels.period[slot % periodCount]];
    return amount > 0 ? [{ resource, period, amount }] : [];
  });
  const [extraCapacity, extraBound] = [sum(mend.amounts), mend.bound].map(withoutNoise);
  return { ...when, extraCapacity, extraIsLeast: mend.isLeast, extraBound, extra };
}

async function culpritIn(
  problem: Problem,
  labels: Labels,
  clock: Clock,
): Promise<Pick<Infeasibility, 'item' | 'limits'>> {
  const upTo = (last: number): Problem => servingOnly(problem, (cell) => cell < (last + 1) * problem.periodCount);
  const { place } = await firstUnmet(problem.itemCount, upTo, clock.stage(BISECTION_SHARE));
  const unmet = upTo(place);
  // A MaxLot of 0 is no feature, but it can be the cause.
  const present = new Set(featuresAmong(unmet, ...(Object.keys(LIFTS) as Feature[])));
  if (unmet.maxLot.includes(0)) present.add('MaxLot');
  const suspects = Object.entries(LIFTS).filter(([name]) => present.has(name as Feature));
  const limits: string[] = [];
  for (const [name, [table, value]] of suspects) {
    if (await hasPlan(withFeatures({ ...unmet, [table]: unmet[table].map(() => value) }), clock)) limits.push(name);
  }
  return { item: labels.item[place], limits: limits.length > 0 ? limits : suspects.map(([name]) => name) };
}

/** Bisects problems that ask ever more, the last of which has no plan. */
async function firstUnmet(
  count: number,
  problemUpTo: (last: number) => Problem,
  clock: Clock,
): Promise<{ place: number; isProved: boolean }> {
  let [met, unmet, isProved] = [-1, count - 1, true];
  while (unmet - met > 1) {
    const middle = (met + unmet) >> 1;
    const verdict = await hasPlan(problemUpTo(middle), clock);
    if (verdict === false) unmet = middle;
    else [met, isProved] = [middle, verdict === true];
  }
  return { place: unmet, isProved };
}

/** Undefined if that is not settled in time. */
async function hasPlan(problem: Problem, clock: Clock): Promise<boolean | undefined> {
  const { plan, settled } = await searched(problem, ANY_PLAN, clock.stage(PROBE_SHARE));
  return plan ? true : settled ? false : undefined;
}

function withOvertimeAsCapacity(problem: Problem): Problem {
  const { capacity, maxOvertime } = problem;
  return withFeatures({
    ...problem,
    capacity: capacity.map((time, slot) => time + maxOvertime[slot]),
    overtimeCost: capacity.map(() => Infinity),
    maxOvertime: new Float64Array(capacity.length),
  });
}

/** Without the demand and the stock limits of the other cells. */
function servingOnly(problem: Problem, isServed: (cell: number) => boolean): Problem {
  const kept = (table: Float64Array, otherwise: number): Float64Array =>
    table.map((value, cell) => (isServed(cell) ? value : otherwise));
  const { demand, minStock, maxStock } = problem;
  return withFeatures({
    ...problem,
    demand: kept(demand, 0),
    minStock: kept(minStock, 0),
    maxStock: kept(maxStock, Infinity),
  });
}
