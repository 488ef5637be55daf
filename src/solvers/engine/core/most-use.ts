import { sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import type { CoreProblem } from './core-problem.js';

/** By period: the time that a resource would need to make all the demand that the period can serve. */
export function mostUse(problem: CoreProblem, resource: number): Float64Array {
  const { itemCount, periodCount, demand, decay, unitTime, setupTime } = problem;
  const most = new Float64Array(periodCount);
  for (let item = 0, first = 0; item < itemCount; item++, first += periodCount) {
    let servable = problem.surplus[item] + (problem.layout.hasBacklog ? sum(rowOf(demand, item, problem)) : 0);
    for (let period = periodCount - 1; period >= 0; period--) {
      const place = resource * demand.length + first + period;
      servable = servable / (1 - decay[item]) + demand[first + period];
      most[period] += setupTime[place] + (unitTime[place] > 0 ? unitTime[place] * servable : 0);
    }
  }
  return most;
}

/** Whether some plan that makes only the demand could run out of capacity. */
export function capacityCanBind(problem: CoreProblem): boolean {
  for (let resource = 0; resource < problem.resourceCount; resource++) {
    const capacity = rowOf(problem.capacity, resource, problem);
    if (!capacity.some(Number.isFinite)) continue;
    if (mostUse(problem, resource).some((time, period) => time > capacity[period])) return true;
  }
  return false;
}
