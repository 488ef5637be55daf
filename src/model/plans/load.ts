import { sum } from '../../base/arrays.js';
import { withoutNoise } from '../../base/rounding.js';
import { NONE } from '../core/axes.js';
import type { Problem } from '../problem.js';
import type { Plan } from '../result.js';
import { lotsOf } from './public-plan.js';
import { stepsOf } from './steps.js';

/** As a share of the capacity. What is left is then often too little for one more setup. */
export const NEARLY_FULL = 0.95;

/** Times on one resource in one period. */
export interface Load {
  readonly making: number;
  readonly settingUp: number;
  readonly total: number;
  readonly capacity: number;
}

/** By period, for the first `count` of them. */
export function loadsOf(problem: Problem, plan: Plan, resource: number, count: number = problem.periodCount): Load[] {
  const { periodCount, operations, families, capacity } = problem;
  const steps = plan.sequence && stepsOf(problem, plan, resource);
  const [makingTimes, setupTimes] = [new Float64Array(periodCount), new Float64Array(periodCount)];
  for (const operation of problem.usersOf[resource]) {
    const [{ item, machine, uses }, lots] = [operations[operation], lotsOf(problem, plan, operation)];
    const use = uses.find((own) => own.resource === resource);
    for (let period = 0; use && period < count; period++) {
      makingTimes[period] += lots[period] * problem.timePerUnit[use.row * periodCount + period];
      if (steps && machine === resource) continue;
      const setups = plan.sequence?.[machine]?.[period].filter((own) => own === item).length ?? Math.sign(lots[period]);
      setupTimes[period] += setups * problem.timePerSetup[use.row * periodCount + period];
    }
  }
  const familyTimes = families.map(({ setupTimes }) => setupTimes.find((own) => own.resource === resource)?.time ?? 0);
  const members = familyTimes.some(Boolean)
    ? [...operations.keys()].filter(
        (operation) => operations[operation].family !== NONE && familyTimes[operations[operation].family] > 0,
      )
    : [];
  return Array.from({ length: count }, (_, period) => {
    const making = makingTimes[period];
    let settingUp = setupTimes[period] + sum(steps?.[period].map((step) => step.setupTime) ?? []);
    const active = members.filter((operation) => lotsOf(problem, plan, operation)[period] > 0);
    for (const family of new Set(active.map((operation) => operations[operation].family)))
      settingUp += familyTimes[family];
    return {
      making: withoutNoise(making),
      settingUp: withoutNoise(settingUp),
      total: withoutNoise(making + settingUp),
      capacity: capacity[resource * periodCount + period],
    };
  });
}

/** Empty where there is no capacity to take a share of. */
export function shareUsed({ total, capacity }: Load): string {
  return capacity > 0 && capacity < Infinity ? `${((100 * total) / capacity).toFixed(1)}%` : '';
}
