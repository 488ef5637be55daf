// Problems in which a setup's changeover does not depend on the item before it.

import { largest, sum, toRows } from '../../base/arrays.js';
import { itemOf } from '../../model/core/axes.js';
import { ANY_ITEM, NO_ITEM } from '../../model/core/sequence.js';
import { homeOf, type Problem, withFeatures } from '../../model/problem.js';

/** The same problem with plain carry-over, and an amount to take off its costs. No plan of the problem is cheaper than that. */
export function withCheapestWays(problem: Problem): [relaxed: Problem, excess: number] {
  const { itemCount, changeoverCost, changeoverTime } = problem;
  const costIn = overWays(problem, (from, to, pair) => changeoverCost[pair(from, to)], least);
  // What is left of a changeover after that is charged to the item before, which the last one of a machine does not pay.
  const costOut = overWays(
    problem,
    (to, from, pair, machine) => changeoverCost[pair(from, to)] - costIn[machine * itemCount + to],
    least,
  );
  const timeIn = overWays(problem, (from, to, pair) => changeoverTime[pair(from, to)], least);
  const initialSetup = problem.initialSetup.map((item) => (item === NO_ITEM ? ANY_ITEM : item));
  const relaxed = withDearerSetups(
    { ...problem, initialSetup },
    costIn.map((cost, place) => cost + costOut[place]),
    timeIn,
  );
  return [relaxed, sum(toRows(costOut, itemCount).map(largest))];
}

/** The same problem with plain carry-over. Each setup takes longer than its shortest changeover, by this share of the way to its longest. */
export function withUsualWays(problem: Problem, caution: number): Problem {
  const between = (table: Float64Array, share: number): Float64Array =>
    overWays(
      problem,
      (from, to, pair) => table[pair(from, to)],
      (values) => (1 - share) * least(values) + share * largest(values),
    );
  return withDearerSetups(problem, between(problem.changeoverCost, 0.1), between(problem.changeoverTime, caution));
}

type Pair = (from: number, to: number) => number;

/** By machine and item: a figure from the values that it has with each other item there. */
function overWays(
  problem: Problem,
  figureOf: (other: number, item: number, pair: Pair, machine: number) => number,
  summaryOf: (values: number[]) => number,
): Float64Array {
  const { itemCount, resourceCount, canRun } = problem;
  const figures = new Float64Array(resourceCount * itemCount);
  for (let machine = 0; machine < resourceCount; machine++) {
    const items = Array.from({ length: itemCount }, (_, item) => item).filter(
      (item) => canRun[item * resourceCount + machine],
    );
    const pair: Pair = (from, to) => (machine * itemCount + from) * itemCount + to;
    for (const item of items.length > 1 ? items : []) {
      figures[machine * itemCount + item] = summaryOf(
        items.filter((other) => other !== item).map((other) => figureOf(other, item, pair, machine)),
      );
    }
  }
  return figures;
}

function least(values: readonly number[]): number {
  return values.reduce((lowest, value) => Math.min(lowest, value));
}

/** `costs` and `times` are by machine and item. */
function withDearerSetups(problem: Problem, costs: Float64Array, times: Float64Array): Problem {
  const { itemCount, resourceCount, hasMachines } = problem;
  const costAt = (item: number, machine: number): number => costs[machine * itemCount + item];
  const setupCost = problem.setupCost.map(
    (cost, cell) => cost + (hasMachines ? 0 : costAt(itemOf(cell, problem), homeOf(problem, itemOf(cell, problem)))),
  );
  const machineSetupCost = problem.machineSetupCost.map(
    (cost, route) => cost + (hasMachines ? costAt(Math.floor(route / resourceCount), route % resourceCount) : 0),
  );
  const setupTime = problem.setupTime.map((time, run) => time + times[itemOf(run, problem)]);
  return withFeatures({ ...problem, setupCost, machineSetupCost, setupTime, hasChangeovers: false });
}
