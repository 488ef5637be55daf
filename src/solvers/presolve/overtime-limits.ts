import { rowOf } from '../../model/core/axes.js';
import { type CoreProblem, coreOf } from '../engine/core/core-problem.js';

/** Each resource with a limit on overtime gets a twin that has no overtime, and that much more capacity. */
export function withLimitsAsResources(problem: CoreProblem, maxOvertime: Float64Array): CoreProblem {
  const { resourceCount, periodCount, demand } = problem;
  if (!maxOvertime.some(isLimit)) return problem;
  const all = Array.from({ length: resourceCount }, (_, resource) => resource);
  const limited = all.filter((resource) => rowOf(maxOvertime, resource, problem).some(isLimit));
  const joined = (own: Float64Array, twins: Float64Array, width: number): Float64Array => {
    const table = new Float64Array(own.length + limited.length * width);
    table.set(own);
    limited.forEach((resource, rank) => {
      table.set(twins.subarray(resource * width, (resource + 1) * width), own.length + rank * width);
    });
    return table;
  };
  const { capacity, overtimeCost, unitTime, setupTime } = problem;
  const limits = capacity.map((time, slot) => (maxOvertime[slot] > 0 ? time + maxOvertime[slot] : Infinity));
  const prices = joined(
    overtimeCost,
    overtimeCost.map(() => Infinity),
    periodCount,
  );
  return coreOf({
    ...problem,
    resourceCount: resourceCount + limited.length,
    unitTime: joined(unitTime, unitTime, demand.length),
    setupTime: joined(setupTime, setupTime, demand.length),
    capacity: joined(capacity, limits, periodCount),
    overtimeCost: prices,
  });
}

function isLimit(maxOvertime: number): boolean {
  return maxOvertime > 0 && maxOvertime < Infinity;
}
