// Why an instance has no plan, found by solving easier versions of it.

import { sum } from '../base/arrays.js';
import type { Clock } from '../base/clock.js';
import { withoutNoise } from '../base/rounding.js';
import { itemOf, NONE, rowOf } from '../model/core/axes.js';
import type { Feature } from '../model/core/feature.js';
import { operationAt } from '../model/core/operation.js';
import type { FeatureName } from '../model/declared.js';
import { FIELDS, isTableField } from '../model/fields.js';
import { defaultTablesOf, withoutFeatures } from '../model/plant/validate.js';
import { ALL_FEATURES, hasDataFor, hasOnly, type Problem, withFeatures } from '../model/problem.js';
import { echelonsOf } from '../model/requirements/echelon.js';
import { NEEDS_ARE_KNOWN } from '../model/requirements/surplus.js';
import type { Result } from '../model/result.js';
import { JustInTime } from '../solvers/presolve/just-in-time.js';
import { easedVersionsOf } from './easing.js';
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
  /** The data names of the costs that each allow a plan, as far as that was shown in time. */
  readonly costs: readonly string[];
}

export type ExplainedResult = Result & { readonly infeasibility?: Infeasibility };

/** A gap that the first plan meets. */
const ANY_PLAN = 2;
/** The shares of the remaining time that the bisection and each probe may use. */
const [BISECTION_SHARE, PROBE_SHARE] = [0.4, 0.5];
const COSTS_SHARE = 0.25;

/** The problem must be proved infeasible. */
export async function explainInfeasibility(problem: Problem, clock: Clock): Promise<Infeasibility> {
  const costsClock = clock.stage(COSTS_SHARE);
  const costs: string[] = [];
  for (const [name, eased] of easedVersionsOf(problem)) if (await hasPlan(eased, costsClock)) costs.push(name);
  return { ...(await causeOf(problem, clock)), costs };
}

async function causeOf(problem: Problem, clock: Clock): Promise<Omit<Infeasibility, 'costs'>> {
  const { periodCount, labels } = problem;
  const fixed = withOvertimeAsCapacity(problem);
  const unlimited = withFeatures({ ...fixed, capacity: fixed.capacity.map(() => Infinity) });
  const isOfCapacity = problem.features.has('Capacity') && (await hasPlan(unlimited, clock)) !== false;
  const upTo = (base: Problem, last: number): Problem => servingOnly(base, problem.itemCount - 1, last);
  const base = isOfCapacity ? fixed : unlimited;
  const first = await firstUnmet(periodCount, (last) => upTo(base, last), clock.stage(BISECTION_SHARE));
  const when = { period: labels.period[first.place], periodIsFirst: first.isProved };
  const mend = isOfCapacity ? await leastExtra(fixed, first.place, clock) : undefined;
  if (!mend) {
    const culprit = !isOfCapacity && (await culpritIn(upTo(unlimited, first.place), clock));
    return { ...when, extraCapacity: null, extraIsLeast: false, extraBound: null, extra: [], ...culprit };
  }
  const extra = [...mend.amounts].flatMap((amount, slot) => {
    const [resource, period] = [labels.resource[Math.floor(slot / periodCount)], labels.period[slot % periodCount]];
    return amount > 0 ? [{ resource, period, amount }] : [];
  });
  const [extraCapacity, extraBound] = [sum(mend.amounts), mend.bound].map(withoutNoise);
  return { ...when, extraCapacity, extraIsLeast: mend.isLeast, extraBound, extra };
}

async function culpritIn(problem: Problem, clock: Clock): Promise<Pick<Infeasibility, 'item' | 'limits'>> {
  const { labels, notation } = problem;
  const upTo = (last: number): Problem => servingOnly(problem, last, problem.periodCount - 1);
  const { place } = await firstUnmet(problem.itemCount, upTo, clock.stage(BISECTION_SHARE));
  const unmet = upTo(place);
  const homeless = await neededItemWithNoOperation(unmet, clock);
  if (homeless !== undefined)
    return { item: labels.item[homeless], limits: [notation === 'machines' ? 'Machines' : 'Operations'] };
  const isGiven = (feature: Feature): boolean =>
    feature.alwaysApplies ? hasDataFor(feature, opened(unmet)) : unmet.features.has(feature.name as FeatureName);
  const suspects = ALL_FEATURES.filter((feature) => feature.limits && isGiven(feature)).map(({ name }) => name);
  const limits: string[] = [];
  for (const name of suspects) if (await hasPlan(withoutFeatures(unmet, [name]), clock)) limits.push(name);
  const short =
    limits.includes('LeadTime') && hasOnly(unmet, NEEDS_ARE_KNOWN) ? (firstToArriveLate(unmet) ?? place) : place;
  return { item: labels.item[short], limits: limits.length > 0 ? limits : suspects };
}

/** An item that is needed before its first lot can arrive. It may be a component of the one whose demand is not met. */
function firstToArriveLate(problem: Problem): number | undefined {
  const { nettings, mayBeLate } = new JustInTime(problem);
  return problem.bom.order.find(
    (item) => !mayBeLate[item] && nettings[item].net.subarray(0, problem.leadTime[item]).some(Boolean),
  );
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
  const withOvertime = capacity.map((time, slot) => time + maxOvertime[slot]);
  return withoutFeatures({ ...problem, capacity: withOvertime }, ['OvertimeCost']);
}

/** Without the demand and the stock limits of the later items and periods. */
function servingOnly(problem: Problem, lastItem: number, lastPeriod: number): Problem {
  const onStock = ALL_FEATURES.filter(({ limits }) => limits === 'stock');
  const lifted: Record<string, Float64Array> = Object.assign(
    { demand: new Float64Array(problem.demand.length) },
    ...onStock.map((feature) => defaultTablesOf(feature, problem)),
  );
  const tables = Object.entries(lifted).flatMap(([name, free]) => {
    if (isTableField(name) ? !FIELDS[name].axes.includes('period') : name === 'frozenUse') return [];
    // A table by period alone counts as the first item's.
    const isServed = (place: number): boolean =>
      itemOf(place, problem) <= lastItem && place % problem.periodCount <= lastPeriod;
    const own: Float64Array = Reflect.get(problem, name);
    return [[name, own.map((value, place) => (isServed(place) ? value : free[place]))]];
  });
  return withFeatures({ ...problem, ...Object.fromEntries(tables) });
}

/** An item that is needed, and has no operation, or only moves from items that have none either. */
async function neededItemWithNoOperation(problem: Problem, clock: Clock): Promise<number | undefined> {
  const { demand } = echelonsOf(problem);
  const item = problem.bom.order.find(
    (own) => problem.operations[own].rank === NONE && rowOf(demand, own, problem).some(Boolean),
  );
  // Another recipe may do without it, so it is the cause only if having it would help.
  const isCause = item !== undefined && (hasOnly(problem, NEEDS_ARE_KNOWN) || (await hasPlan(opened(problem), clock)));
  return isCause ? item : undefined;
}

/** The problem in which an item with no operation can be had for nothing. */
function opened(problem: Problem): Problem {
  const maxLot = problem.maxLot.map((most, run) => (operationAt(run, problem).rank === NONE ? Infinity : most));
  return withFeatures({ ...problem, maxLot });
}
