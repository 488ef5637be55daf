// Simpler forms of a problem with machines or carry-over, for the methods that cannot take them.

import { sum, toRows } from '../../base/arrays.js';
import { itemOf, rowOf, runAt, timePlace } from '../../model/core/axes.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import { type Problem, withFeatures } from '../../model/problem.js';
import { echelonsOf } from '../../model/requirements/echelon.js';
import { withoutFeatures } from '../../model/validate.js';

export function withoutShop(problem: Problem): Problem {
  return withoutCarryOver(problem.hasMachines ? onOneMachineEach(problem) : problem);
}

export function withoutCarryOver(problem: Problem): Problem {
  return withFeatures({ ...problem, carriesOver: false, initialSetup: problem.initialSetup.map(() => NO_ITEM) });
}

/** A relaxation with no carry-over, in which each slot has time for one more setup; and the most that those setups can cost. */
export function withSpareSetups(problem: Problem): [relaxed: Problem, excess: number] {
  const { periodCount, resourceCount, setupCost, setupTime, machineSetupCost } = problem;
  const [times, costs] = [0, 1].map(() => new Float64Array(problem.capacity.length));
  setupTime.forEach((time, run) => {
    const [machine, item, period] = runAt(run, problem);
    const [slot, route] = [machine * periodCount + period, item * resourceCount + machine];
    if (!problem.canRun[route]) return;
    times[slot] = Math.max(times[slot], time);
    costs[slot] = Math.max(costs[slot], setupCost[run % setupCost.length] + machineSetupCost[route]);
  });
  const capacity = problem.capacity.map((time, slot) => time + times[slot]);
  return [withoutFeatures(withoutCarryOver({ ...problem, capacity }), ['MinLot']), sum(costs)];
}

/**
 * An item stays on a machine that starts set up for it. The others each take the machine that is then least full,
 * and those with most to make choose first.
 */
export function onOneMachineEach(problem: Problem): Problem {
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
    const setUp = problem.initialSetup.indexOf(item);
    const machine = setUp >= 0 ? setUp : usedWith.indexOf(Math.min(...usedWith));
    used[machine] = usedWith[machine];
    canRun[item * resourceCount + machine] = 1;
  }
  const onRoutes = (times: Float64Array): Float64Array =>
    times.map(
      (time, run) =>
        time * canRun[(itemOf(run, problem) % itemCount) * resourceCount + Math.floor(run / problem.demand.length)],
    );
  return withFeatures({
    ...problem,
    hasMachines: false,
    canRun,
    initialSetup: problem.initialSetup.map((item, machine) =>
      canRun[item * resourceCount + machine] ? item : NO_ITEM,
    ),
    unitTime: onRoutes(problem.unitTime),
    setupTime: onRoutes(problem.setupTime),
  });
}
