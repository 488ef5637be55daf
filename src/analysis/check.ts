// Prices given lots, and says what they break.

import { withoutNoise } from '../base/rounding.js';
import { plainDecimal } from '../base/text/numbers.js';
import type { GivenPlan } from '../formats/plans/read-table.js';
import { type ObjectiveKind, objectiveOf, shownCosts } from '../model/costs/objective.js';
import type { Instance } from '../model/instance.js';
import { labelsOf } from '../model/labels.js';
import { checkPlan, type FlatPlan, type Rule, type Verdict, type Violation } from '../model/plans/checker.js';
import { literalPlan } from '../model/plans/replay.js';
import type { Problem } from '../model/problem.js';
import type { Costs } from '../model/result.js';
import { hasResources } from '../model/size.js';
import { toProblem } from '../model/validate.js';

/** Places are given by their labels. Capacity has a resource, and every other rule an item. */
export interface Breach {
  readonly rule: Rule | 'demand';
  readonly item: string | null;
  readonly resource: string | null;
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

interface Judged extends Verdict {
  readonly plan: FlatPlan;
}

export function check(instance: Instance, given: GivenPlan, kind: ObjectiveKind = 'auto'): Check {
  const problem = toProblem(instance);
  const judged = bestReading(problem, given);
  const labels = labelsOf(instance);
  const { includesProduction } = objectiveOf(problem, kind);
  const violations = judged.violations
    .toSorted((left, right) => left.period - right.period)
    .map((violation): Breach => {
      const { item, resource, period } = violation;
      const [rule, amount, message] = detailsOf(violation, problem, judged);
      return {
        rule,
        item: item === undefined ? null : labels.item[item],
        resource: resource === undefined || !hasResources(instance) ? null : labels.resource[resource],
        period: labels.period[period],
        amount: withoutNoise(amount),
        message,
      };
    });
  return {
    instance: instance.name ?? null,
    feasible: violations.length === 0,
    objective: withoutNoise(judged.totalCost - (includesProduction ? 0 : judged.costs.production)),
    totalCost: withoutNoise(judged.totalCost),
    objectiveIncludesProduction: includesProduction,
    costs: shownCosts(problem, judged.costs),
    violations,
  };
}

/** Where stock decays it can pay to deliver late on purpose, so the file's own backlog is tried as well. */
function bestReading(problem: Problem, { lots, backlog }: GivenPlan): Judged {
  const backlogs = backlog && problem.features.has('Decay') ? [undefined, backlog] : [undefined];
  return backlogs
    .map((least) => literalPlan(problem, lots, least))
    .map((plan) => ({ ...checkPlan(problem, plan), plan }))
    .sort((left, right) => left.violations.length - right.violations.length || left.totalCost - right.totalCost)[0];
}

function detailsOf(violation: Violation, problem: Problem, { plan, load }: Judged): [Breach['rule'], number, string] {
  const { rule, item = 0, resource = 0, period } = violation;
  const [cell, slot] = [item, resource].map((row) => row * problem.periodCount + period);
  const [lot, stock, late] = [plan.production[cell], plan.stock[cell], plan.backlog?.[cell] ?? 0];
  const shown = (value: number): string => plainDecimal(withoutNoise(value));
  const beyond = (what: string, value: number, name: string, limit: number): [Rule, number, string] => {
    const distance = `${shown(Math.abs(value - limit))} ${value > limit ? 'over' : 'under'}`;
    return [
      rule,
      Math.abs(value - limit),
      `the ${what} of ${shown(value)} is ${distance} the ${name} of ${shown(limit)}`,
    ];
  };
  switch (rule) {
    case 'capacity': {
      const name = problem.maxOvertime[slot] > 0 ? 'capacity and overtime' : 'capacity';
      return beyond('load', load[slot], name, problem.capacity[slot] + problem.maxOvertime[slot]);
    }
    case 'min-lot':
      return beyond('lot', lot, 'minimum', problem.minLot[cell]);
    case 'max-lot':
      return beyond('lot', lot, 'maximum', problem.maxLot[cell]);
    case 'safety-stock':
      return beyond('stock', stock, 'minimum', problem.minStock[cell]);
    case 'max-stock':
      return beyond('stock', stock, 'maximum', problem.maxStock[cell]);
    case 'batch-size': {
      const size = problem.batchSize[item];
      return [rule, lot % size, `the lot of ${shown(lot)} is not a multiple of the batch size, ${shown(size)}`];
    }
    case 'lead-time':
      return [rule, lot, `the lot of ${shown(lot)} starts too late to arrive`];
    case 'final-stock':
      return [rule, stock, `a stock of ${shown(stock)} is left at the end`];
    case 'backlog':
      return ['demand', late, `demand is not met: ${shown(late)} short`];
    default:
      return [rule, 0, `the ${rule} is not valid`];
  }
}
