// Prices given lots, and says what they break.

import { withoutNoise } from '../base/rounding.js';
import { shortened } from '../base/text/printable.js';
import type { GivenPlan } from '../formats/plans/read-table.js';
import type { Violation } from '../model/core/audit.js';
import { violationOf } from '../model/core/audit.js';
import { NONE } from '../model/core/axes.js';
import { type ObjectiveKind, objectiveOf, shownCosts } from '../model/costs/objective.js';
import { checkPlan, type Verdict } from '../model/plans/checker.js';
import { literalPlan } from '../model/plans/replay.js';
import { ALL_FEATURES, type Problem, planTablesOf } from '../model/problem.js';
import type { Costs } from '../model/result.js';
import { hasResources } from '../model/size.js';

/** Relative to the total cost. */
const TIE = 1e-11;

/** Places are given by their labels. A rule has an item, a resource or neither. */
export interface Breach {
  readonly rule: string;
  readonly item: string | null;
  readonly resource: string | null;
  /** Only in an instance with `operations`; null for a rule that is not on one of them. */
  readonly operation?: string | null;
  readonly period: string;
  /** By how much. */
  readonly amount: number;
  readonly message: string;
}

export interface Check {
  readonly instance: string | null;
  readonly feasible: boolean;
  readonly objective: number;
  readonly totalCost: number;
  readonly objectiveIncludesProduction: boolean;
  readonly costs: Costs;
  readonly violations: readonly Breach[];
}

export function checkGiven(problem: Problem, given: GivenPlan, kind: ObjectiveKind = 'auto'): Check {
  const { instance, labels } = problem;
  const judged = bestReading(problem, given);
  const { includesProduction } = objectiveOf(problem, kind);
  const violations = [...(given.strays ?? []).map(violationOf), ...judged.violations]
    .sort((left, right) => left.period - right.period || rankOf(left) - rankOf(right))
    .map((violation): Breach => {
      const { rule, item, operation = NONE, resource, period, amount } = violation;
      return {
        rule,
        item: item === undefined ? null : labels.item[item],
        resource: resource === undefined || !hasResources(instance) ? null : labels.resource[resource],
        ...(problem.notation === 'operations' && {
          operation: problem.operations[operation]?.rank >= 0 ? labels.operation[operation] : null,
        }),
        period: labels.period[period],
        amount: withoutNoise(amount),
        message: violation.describe(),
      };
    });
  return {
    instance: instance.name ?? null,
    feasible: violations.length === 0,
    objective: withoutNoise(judged.totalCost - (includesProduction ? 0 : judged.costs.production)),
    totalCost: withoutNoise(judged.totalCost),
    objectiveIncludesProduction: includesProduction,
    costs: shownCosts(judged.costs),
    violations,
  };
}

/** Within a period: item by item, each with its lot's size, its timing and its stock; and then what the items share. */
function rankOf({ item, feature }: Violation): number {
  const isOfLot = ALL_FEATURES.some(({ name, limits }) => name === feature && limits === 'lots');
  return item === undefined ? Number.MAX_SAFE_INTEGER : 3 * item + (feature === 'LeadTime' ? 1 : isOfLot ? 0 : 2);
}

/**
 * What is late or lost usually follows from the lots. But it can pay to hold stock back on purpose, so the file's own
 * figures for that are tried as well.
 */
export function bestReading(problem: Problem, { lots, decisions }: GivenPlan): Verdict {
  const shortages = planTablesOf(problem).filter(({ shortage }) => shortage);
  const lotsAlone = { ...decisions, ...Object.fromEntries(shortages.map(({ name }) => [name, undefined])) };
  const [own, plain] = [decisions, lotsAlone].map((reading) => checkPlan(problem, literalPlan(problem, lots, reading)));
  if (own.violations.length !== plain.violations.length)
    return own.violations.length < plain.violations.length ? own : plain;
  // At a tie a valid plan stays as it was saved, so that the same orders are late.
  return own.totalCost < plain.totalCost * (own.violations.length === 0 ? 1 + TIE : 1) ? own : plain;
}

export function breachLine({ item, resource, operation, period, message }: Breach, noun: string): string {
  const places = Object.entries({ period, [noun]: resource, ...(operation ? { operation } : { item }) }).flatMap(
    ([axis, label]) => (label === null ? [] : `${axis} ${shortened(label)}`),
  );
  return `${places.join(', ')}: ${message}`;
}
