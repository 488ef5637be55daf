// Restrictions of a problem with machines or carry-over, for the methods that know neither.

import { sum, toRows } from '../../base/arrays.js';
import { itemOf, rowOf, timePlace } from '../../model/core/axes.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import { type Problem, withFeatures } from '../../model/problem.js';
import { echelonsOf } from '../../model/requirements/echelon.js';

export function withoutShop(problem: Problem): Problem {
  const initialSetup = problem.initialSetup.map(() => NO_ITEM);
  return withFeatures({
    ...(problem.hasMachines ? onOneMachineEach(problem) : problem),
    carriesOver: false,
    initialSetup,
  });
}

/** The items with most to make choose first, each the machine that is then least full. */
function onOneMachineEach(problem: Problem): Problem {
  const { itemCount, periodCount, resourceCount } = problem;
  const needs = toRows(echelonsOf(problem).demand, periodCount).map(sum);
  const used = new Float64Array(resourceCount);
  const canRun = new Uint8Array(problem.canRun.length);
  for (const item of [...needs.keys()].sort((one, other) => needs[other] - needs[one])) {
    const usedWith = used.map((share, machine) => {
      const run = timePlace(item * periodCount, machine, problem);
      const time = needs[item] * problem.unitTime[run] + (periodCount * problem.setupTime[run]) / 2;
      return problem.canRun[item * resourceCount + machine]
        ? share + (time / sum(rowOf(problem.capacity, machine, problem)) || 0)
        : Infinity;
    });
    const machine = usedWith.indexOf(Math.min(...usedWith));
    used[machine] = usedWith[machine];
    canRun[item * resourceCount + machine] = 1;
  }
  const onRoutes = (times: Float64Array): Float64Array =>
    times.map(
      (time, run) =>
        time * canRun[(itemOf(run, problem) % itemCount) * resourceCount + Math.floor(run / problem.demand.length)],
    );
  return {
    ...problem,
    hasMachines: false,
    canRun,
    unitTime: onRoutes(problem.unitTime),
    setupTime: onRoutes(problem.setupTime),
  };
}
