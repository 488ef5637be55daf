import { itemOf, rowOf } from '../../../model/core/axes.js';
import { NO_ITEM, timesOnMachines } from '../../../model/core/sequence.js';
import type { FeatureName } from '../../../model/declared.js';
import { hasOnly, type Problem } from '../../../model/problem.js';
import { netOut, stockRulesOf } from '../../../model/requirements/requirements.js';

/**
 * A problem in which one machine makes one batch in a period, or nothing. The machine's *state* in a period is the item that it
 * makes next, or `itemCount` after its last batch. Plain data.
 */
export interface DiscreteProblem {
  readonly itemCount: number;
  readonly periodCount: number;
  /** By item: the period in which each of its batches is due. */
  readonly due: readonly (readonly number[])[];
  /** By cell: what a batch costs to make, and to hold to the end. */
  readonly batchCost: Float64Array;
  /** From each state to each, row by row. */
  readonly changeCost: Float64Array;
  /** By the state in the first period. */
  readonly firstCost: Float64Array;
  /** It takes off the holding of what has been delivered. */
  readonly fixedCost: number;
}

export const OF_DISCRETE: readonly FeatureName[] = ['Capacity', 'SetupCarryOver', 'Changeovers', 'BatchSize', 'MinLot'];
/** In periods times batches: the size of the items' tables. */
const MAX_SIZE = 4e6;

/** The discrete form of a problem; undefined if it has none. */
export function discreteProblemOf(problem: Problem): DiscreteProblem | undefined {
  if (!isDiscrete(problem)) return undefined;
  const { itemCount, periodCount, demand, batchSize, holdingCost, unitCost, setupCost, changeoverCost } = problem;
  const batchCost = new Float64Array(demand.length);
  let fixedCost = 0;
  for (let cell = demand.length - 1, toEnd = 0; cell >= 0; cell--) {
    toEnd = holdingCost[cell] + ((cell + 1) % periodCount > 0 ? toEnd : 0);
    batchCost[cell] = batchSize[itemOf(cell, problem)] * (unitCost[cell] + toEnd);
    fixedCost -= demand[cell] * toEnd;
  }
  const costOf = (from: number, to: number): number => {
    if (from === to || to === itemCount) return 0;
    return from === itemCount
      ? Infinity
      : setupCost[to * periodCount] + (from === NO_ITEM ? 0 : changeoverCost[from * itemCount + to]);
  };
  const stateCount = itemCount + 1;
  return {
    itemCount,
    periodCount,
    due: Array.from(batchSize, (_, item) => dueBatches(problem, item)),
    batchCost,
    changeCost: new Float64Array(stateCount ** 2).map((_, pair) =>
      costOf(Math.floor(pair / stateCount), pair % stateCount),
    ),
    firstCost: new Float64Array(stateCount).map((_, state) => costOf(problem.initialSetup[0], state)),
    fixedCost,
  };
}

/** A least lot rules out a setup that makes nothing. */
function isDiscrete(problem: Problem): boolean {
  const { periodCount, capacity, batchSize, minLot, setupCost, timePerSetup, changeoverTime } = problem;
  if (!problem.hasChangeovers || !hasOnly(problem, OF_DISCRETE) || periodCount ** 2 > MAX_SIZE) return false;
  const unitTime = timesOnMachines(problem.timePerUnit, problem);
  const fillsPeriod = (cell: number): boolean => {
    const [size, time] = [batchSize[itemOf(cell, problem)], capacity[cell % periodCount]];
    return (
      minLot[cell] > 0 && minLot[cell] <= size && unitTime[cell] * size <= time && 1.99 * unitTime[cell] * size > time
    );
  };
  const isUsual = (cost: number, cell: number): boolean =>
    fillsPeriod(cell) && cost === setupCost[cell - (cell % periodCount)];
  return setupCost.every(isUsual) && !timePerSetup.some(Boolean) && !changeoverTime.some(Boolean);
}

/** Past one more than the horizon can hold, the rest is left out. */
function dueBatches(problem: Problem, item: number): number[] {
  const { net } = netOut(rowOf(problem.demand, item, problem), {
    ...stockRulesOf(problem, item),
    batchSize: problem.batchSize[item],
  });
  const due: number[] = [];
  net.forEach((quantity, period) => {
    for (let left = Math.round(quantity / problem.batchSize[item]); left > 0 && due.length <= net.length; left--)
      due.push(period);
  });
  return due;
}
