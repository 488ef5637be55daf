import { sum } from '../../base/arrays.js';
import { withoutNoise } from '../../base/rounding.js';
import { timesOf } from '../core/operation.js';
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
  const users = problem.usersOf[resource].map((operation) => ({ operation, lots: lotsOf(problem, plan, operation) }));
  const steps = plan.sequence && stepsOf(problem, plan, resource);
  const familyTimes = families.map(({ setupTimes }) => setupTimes.find((own) => own.resource === resource)?.time ?? 0);
  const members = [...operations.keys()].filter((operation) => familyTimes[operations[operation].family] > 0);
  return Array.from({ length: count }, (_, period) => {
    const making = users.reduce(
      (time, { operation, lots }) =>
        time + lots[period] * timesOf(operation * periodCount + period, resource, problem)[0],
      0,
    );
    let settingUp = sum(steps?.[period].map((step) => step.setupTime) ?? []);
    for (const { operation, lots } of users) {
      const { item, machine } = operations[operation];
      if (steps && machine === resource) continue;
      const setups = plan.sequence?.[machine]?.[period].filter((own) => own === item).length ?? Math.sign(lots[period]);
      settingUp += setups * timesOf(operation * periodCount + period, resource, problem)[1];
    }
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
