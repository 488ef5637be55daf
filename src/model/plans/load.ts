import { sum } from '../../base/arrays.js';
import { withoutNoise } from '../../base/rounding.js';
import { timePlace } from '../core/axes.js';
import type { Problem } from '../problem.js';
import type { Plan } from '../result.js';
import { stepsOf } from './steps.js';

/** Times on one resource in one period. */
export interface Load {
  readonly making: number;
  readonly settingUp: number;
  readonly total: number;
  readonly capacity: number;
}

/** By period, for the first `count` of them. */
export function loadsOf(problem: Problem, plan: Plan, resource: number, count: number = problem.periodCount): Load[] {
  const { itemCount, periodCount, unitTime, setupTime, capacity } = problem;
  const steps = plan.sequence && stepsOf(problem, plan, resource);
  return Array.from({ length: count }, (_, period) => {
    let making = sum(steps?.[period].map(({ runTime }) => runTime) ?? []);
    let settingUp = sum(steps?.[period].map((step) => step.setupTime) ?? []);
    for (let item = 0; item < itemCount && !steps; item++) {
      const place = timePlace(item * periodCount + period, resource, problem);
      making += unitTime[place] * plan.production[item][period];
      settingUp += setupTime[place] * plan.setup[item][period];
    }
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
