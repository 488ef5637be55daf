// What a plan says of operations and sequences, and a usual choice where it says nothing.

import { roundAt, snap } from '../../base/rounding.js';
import { itemOf, NONE, resourceOf } from '../core/axes.js';
import type { FlatPlan, PlanTables } from '../core/feature.js';
import { byCell, hasAlternatives, operationAt, type ResourceUse, runsOfCell } from '../core/operation.js';
import { flatSequence, NO_ITEM, runOf, runsOfSlot } from '../core/sequence.js';
import { haveOneRecipe } from '../features/alternatives.js';
import { MAX_VALUE } from '../limits.js';
import type { Problem } from '../problem.js';

/** The lots by run. Where the decisions have none, each lot of `production` goes to a usual operation. */
export function runsFor(problem: Problem, production: Float64Array, { runs }: PlanTables): Float64Array {
  return hasAlternatives(problem) ? (runs ?? usualRuns(problem, production)) : production;
}

/** The tables that follow from the lots by run, and from the sequence if there is one. */
export function onShopFloor(
  problem: Problem,
  runs: Float64Array,
  given?: Float64Array,
): Pick<FlatPlan, 'runs' | 'production' | 'setup'> & PlanTables {
  const total = byCell(runs, problem);
  const production = total === runs ? runs : total.map((lot) => roundAt(lot, lot, 14));
  if (!problem.carriesOver) return { runs, production, setup: production.map(Math.sign), sequence: undefined };
  const sequence = given ?? usualSequence(problem, runs);
  const setups = runs.map((lot, run) => (operationAt(run, problem).machine === NONE ? Math.sign(lot) : 0));
  for (const run of sequence) setups[run] = 1;
  return { runs, production, setup: byCell(setups, problem).map(Math.sign), sequence };
}

/** A solver's noisy lots by run, made to add up to the tidied `production`. The largest of a cell takes the difference. */
export function addingUpTo(problem: Problem, noisy: Float64Array, production: Float64Array): Float64Array {
  const lots = new Float64Array(noisy.length);
  production.forEach((total, cell) => {
    if (total === 0) return;
    const runs = runsOfCell(cell, problem);
    let [largestRun, left] = [cell, total];
    for (const run of runs) {
      lots[run] = Math.max(0, snap(noisy[run], total, 13));
      left -= lots[run];
      if (noisy[run] > noisy[largestRun]) largestRun = run;
    }
    for (const run of runs) {
      const cut = run === largestRun || lots[largestRun] + left >= 0 ? 0 : Math.min(lots[run], -left);
      if (cut > 0) lots[run] = roundAt(lots[run] - cut, total, 14);
      left += cut;
    }
    lots[largestRun] = roundAt(lots[largestRun] + left, total, 14);
  });
  return lots;
}

/** Of the operations that have the recipe of the main one, each lot goes to the one that has the most time left after it. */
function usualRuns(problem: Problem, production: Float64Array): Float64Array {
  const { periodCount, operations, operationsOf, timePerUnit, timePerSetup } = problem;
  const lots = new Float64Array(problem.operationCount * periodCount);
  const left = problem.capacity.map((time) => Math.min(time, MAX_VALUE));
  const choices = operationsOf.map((own, item) =>
    own.filter((operation) => problem.features.has('Machines') || haveOneRecipe(item, operation, problem)),
  );
  const longestFirst = [...production.keys()]
    .filter((cell) => production[cell] > 0)
    .sort((a, b) => production[b] - production[a]);
  for (const cell of longestFirst) {
    const [item, period] = [itemOf(cell, problem), cell % periodCount];
    const leftAfter = ({ resource, row }: ResourceUse): number =>
      left[resource * periodCount + period] -
      timePerSetup[row * periodCount + period] -
      timePerUnit[row * periodCount + period] * production[cell];
    let best = { operation: item, left: -Infinity };
    for (const operation of choices[item]) {
      const least = Math.min(...operations[operation].uses.map(leftAfter));
      if (least > best.left) best = { operation, left: least };
    }
    lots[best.operation * periodCount + period] = production[cell];
    for (const use of operations[best.operation].uses) left[use.resource * periodCount + period] = leftAfter(use);
  }
  return lots;
}

/** A period ends with the dearest setup that the next one needs too. */
export function usualSequence(problem: Problem, lots: Float64Array): Float64Array {
  const { periodCount, setupCost } = problem;
  return sequenceOf(problem, (slot, start) => {
    const items = itemsIn(problem, slot, (run) => lots[run] > 0).filter((item) => item !== start);
    const savingOf = (item: number): number => {
      const next = runOf(slot, item, problem) + 1;
      return next % periodCount > 0 && lots[next] > 0 ? setupCost[next] : -1;
    };
    const last = problem.carriesOver
      ? items.filter((item) => savingOf(item) >= 0).sort((a, b) => savingOf(b) - savingOf(a))[0]
      : undefined;
    return { items, last };
  });
}

/** The items on a slot's machine whose runs pass a test. */
export function itemsIn(problem: Problem, slot: number, passes: (run: number) => boolean): number[] {
  return runsOfSlot(slot, problem)
    .filter(passes)
    .map((run) => operationAt(run, problem).item);
}

/** What a machine sets up in a period, in any order; and the one of them that it must end with. */
export interface Setups {
  readonly items: readonly number[];
  readonly last?: number;
}

/** Puts each slot's setups in order, with the cheapest changeover next. It drops one for the item that a slot starts with, if it can. */
export function sequenceOf(problem: Problem, setupsIn: (slot: number, start: number) => Setups): Float64Array {
  const { periodCount, itemCount, capacity, initialSetup, changeoverCost, changeoverTime } = problem;
  let state = NO_ITEM;
  const bySlot = Array.from(capacity, (_, slot) => {
    const machine = resourceOf(slot, problem);
    if (slot % periodCount === 0 || !problem.carriesOver) state = initialSetup[machine];
    const { items, last } = setupsIn(slot, state);
    const waiting = items.filter((item) => item !== state && item !== last);
    const order: number[] = [];
    while (waiting.length > 0 && problem.hasChangeovers) {
      const from = (machine * itemCount + state) * itemCount;
      const isNearer = (one: number, other: number): boolean =>
        state !== NO_ITEM &&
        (changeoverCost[from + one] - changeoverCost[from + other] ||
          changeoverTime[from + one] - changeoverTime[from + other]) < 0;
      state = waiting.reduce((nearest, item) => (isNearer(item, nearest) ? item : nearest));
      order.push(...waiting.splice(waiting.indexOf(state), 1));
    }
    const all = order.concat(waiting);
    state = all.at(-1) ?? state;
    if (last !== undefined && last !== state) all.push(last);
    state = last ?? state;
    return all;
  });
  return flatSequence(bySlot, problem);
}
