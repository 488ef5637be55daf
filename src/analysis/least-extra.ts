// The least capacity that makes a plan possible is the least overtime, when nothing else costs anything.

import { largest, sum } from '../base/arrays.js';
import type { Clock } from '../base/clock.js';
import type { FlatPlan } from '../model/core/feature.js';
import { FIELDS, TABLE_FIELDS, type TableField } from '../model/fields.js';
import { checkPlan } from '../model/plans/checker.js';
import { type Problem, withFeatures } from '../model/problem.js';
import { searched } from './search.js';

export interface Extra {
  /** By slot. */
  readonly amounts: Float64Array;
  /** No smaller total is enough. */
  readonly bound: number;
  readonly isLeast: boolean;
}

const GAP = 1e-6;
/** Of the time left, for each search in turn. */
const [FIRST_SHARE, GUIDED_SHARE, PROOF_SHARE] = [0.15, 0.5, 0.8];
/** In the guided search, an average period's capacity costs as much in overtime as this many setups of every item. */
const SETUPS_PER_CAPACITY = 200;

/** Where that takes no more, the extra comes no earlier than `firstPeriod`. The problem must allow no overtime. */
export async function leastExtra(problem: Problem, firstPeriod: number, clock: Clock): Promise<Extra | undefined> {
  const { capacity, periodCount, setupCost } = problem;
  const pure = withOvertime(withoutCosts(problem), 1, 0);
  const tracker = await searched(pure, GAP, clock.stage(FIRST_SHARE));
  const offer = (plan?: FlatPlan): unknown => plan && tracker.offer(plan.production, plan);
  if (!tracker.settled) {
    // With no costs to tell plans apart, the search wanders.
    const limited = capacity.filter((time) => time < Infinity);
    const price =
      (SETUPS_PER_CAPACITY * problem.itemCount * (largest(setupCost) || 1)) / (sum(limited) / limited.length || 1);
    offer((await searched(withOvertime(problem, price, 0), GAP, clock.stage(GUIDED_SHARE))).plan);
    const proof = await searched(pure, GAP, clock.stage(PROOF_SHARE), tracker.plan);
    offer(proof.plan);
    tracker.raiseBound(proof.bound);
  }
  if (!tracker.plan) return undefined;

  const amountsOf = (plan: FlatPlan): Float64Array =>
    checkPlan(pure, plan).plan.overtime ?? new Float64Array(capacity.length);
  const isEarly = amountsOf(tracker.plan).some((amount, slot) => amount > 0 && slot % periodCount < firstPeriod);
  const later = isEarly ? await searched(withOvertime(pure, 1, firstPeriod), GAP, clock.stage(FIRST_SHARE)) : tracker;
  const plan = (later.cost <= tracker.cost * (1 + GAP) && later.plan) || tracker.plan;
  return {
    amounts: amountsOf(plan),
    bound: Math.min(Math.max(0, tracker.bound), tracker.cost),
    isLeast: tracker.settled,
  };
}

function withOvertime(problem: Problem, price: number, firstPeriod: number): Problem {
  const overtimeCost = problem.capacity.map((_, slot) =>
    slot % problem.periodCount >= firstPeriod ? price : Infinity,
  );
  return withFeatures({
    ...problem,
    overtimeCost,
    maxOvertime: overtimeCost.map((cost) => (cost < Infinity ? Infinity : 0)),
  });
}

/** An infinite cost forbids something, so it stays. */
function withoutCosts(problem: Problem): Problem {
  const prices = TABLE_FIELDS.filter((field) => FIELDS[field].unit === 'money' && field in problem);
  const families = problem.families.map((family) => ({ ...family, setupCost: family.setupCost.map(() => 0) }));
  const free = (field: TableField): Float64Array =>
    (Reflect.get(problem, field) as Float64Array).map((cost) => (cost < Infinity ? 0 : cost));
  return { ...problem, families, ...Object.fromEntries(prices.map((field) => [field, free(field)])) };
}
