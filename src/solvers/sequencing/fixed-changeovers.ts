// Problems in which a setup's changeover does not depend on the item before it.

import { largest, sum, toRows } from '../../base/arrays.js';
import { NONE, rowOf } from '../../model/core/axes.js';
import { ANY_ITEM, NO_ITEM } from '../../model/core/sequence.js';
import { type Problem, withFeatures } from '../../model/problem.js';

/** The same problem with plain carry-over, and an amount to take off its costs. No plan of the problem is cheaper than that. */
export function withCheapestChangeovers(problem: Problem): [relaxed: Problem, excess: number] {
  const { itemCount, changeoverCost, changeoverTime } = problem;
  const costIn = cheapestInto(changeoverCost, problem);
  // What is left of a changeover after that is charged to the item before, which the last one of a machine does not pay.
  const costOut = leastOverOthers(
    problem,
    (to, from, pair, machine) => changeoverCost[pair(from, to)] - costIn[machine * itemCount + to],
  );
  const timeIn = cheapestInto(changeoverTime, problem);
  const initialSetup = problem.initialSetup.map((item) => (item === NO_ITEM ? ANY_ITEM : item));
  const relaxed = withDearerSetups(
    { ...problem, initialSetup },
    costIn.map((cost, place) => cost + costOut[place]),
    timeIn,
  );
  return [relaxed, sum(toRows(costOut, itemCount).map(largest))];
}

/** By machine and item: the least entry of a table of changeovers that leads to it. */
export function cheapestInto(table: Float64Array, problem: Problem): Float64Array {
  return leastOverOthers(problem, (from, to, pair) => table[pair(from, to)]);
}

type Pair = (from: number, to: number) => number;

/** By machine and item: the least of the figures that it has with each other item there. */
function leastOverOthers(
  problem: Problem,
  figureOf: (other: number, item: number, pair: Pair, machine: number) => number,
): Float64Array {
  const { itemCount, resourceCount, onMachine } = problem;
  const figures = new Float64Array(resourceCount * itemCount);
  for (let machine = 0; machine < resourceCount; machine++) {
    const items = [...onMachine[machine].keys()];
    const pair: Pair = (from, to) => (machine * itemCount + from) * itemCount + to;
    for (const item of items.length > 1 ? items : []) {
      figures[machine * itemCount + item] = least(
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
  const [setupCost, timePerSetup] = [problem.setupCost.slice(), problem.timePerSetup.slice()];
  const raise = (row: Float64Array, extra: number): void => row.set(row.map((value) => value + extra));
  problem.operations.forEach(({ item, machine, uses }, operation) => {
    if (machine === NONE) return;
    raise(rowOf(setupCost, operation, problem), costs[machine * problem.itemCount + item]);
    const use = uses.find(({ resource }) => resource === machine);
    if (use) raise(rowOf(timePerSetup, use.row, problem), times[machine * problem.itemCount + item]);
  });
  return withFeatures({ ...problem, setupCost, timePerSetup, hasChangeovers: false });
}
