// What a plan says of machines and sequences, and a usual choice where it says nothing.

import { roundAt, snap } from '../../base/rounding.js';
import { itemOf, resourceOf, rowOf, timePlace } from '../core/axes.js';
import type { FlatPlan } from '../core/feature.js';
import { flatSequence, NO_ITEM, runOf } from '../core/sequence.js';
import { MAX_VALUE } from '../limits.js';
import { hasSequences, homeOf, type Problem } from '../problem.js';

/** Gives a plan its lots by machine and its sequence, and the setups that follow from that. */
export function onShopFloor(problem: Problem, plan: FlatPlan): FlatPlan {
  if (!hasSequences(problem)) return plan;
  const productionByMachine = problem.hasMachines
    ? (plan.productionByMachine ?? usualMachines(problem, plan.production))
    : undefined;
  const sequence = plan.sequence ?? usualSequence(problem, productionByMachine ?? atHome(problem, plan.production));
  const setup = new Float64Array(plan.production.length);
  for (const run of sequence) setup[run % setup.length] = 1;
  return { ...plan, setup, productionByMachine, sequence };
}

/** By run, for a problem in which each item has one resource. */
export function atHome(problem: Problem, production: Float64Array): Float64Array {
  const lots = new Float64Array(problem.unitTime.length);
  for (let item = 0; item < problem.itemCount; item++) {
    lots.set(rowOf(production, item, problem), timePlace(item * problem.periodCount, homeOf(problem, item), problem));
  }
  return lots;
}

/** By cell. */
export function overMachines({ demand }: Problem, byRun: Float64Array): Float64Array {
  const total = new Float64Array(demand.length);
  for (let run = 0; run < byRun.length; run++) total[run % total.length] += byRun[run];
  return total;
}

/** A solver's noisy lots by machine, made to add up to the tidied `production`. The largest of a cell takes the difference. */
export function addingUpTo(problem: Problem, noisy: Float64Array, production: Float64Array): Float64Array {
  const lots = new Float64Array(noisy.length);
  production.forEach((total, cell) => {
    const size = problem.batchSize[itemOf(cell, problem)];
    let [largestRun, left] = [cell, total];
    for (let run = cell; run < lots.length && total > 0; run += production.length) {
      lots[run] = size > 0 ? size * Math.round(noisy[run] / size) : Math.max(0, snap(noisy[run], total, 13));
      left -= lots[run];
      if (noisy[run] > noisy[largestRun]) largestRun = run;
    }
    for (let run = cell; run < lots.length && lots[largestRun] + left < 0; run += production.length) {
      const cut = run === largestRun ? 0 : Math.min(lots[run], -left);
      lots[run] = roundAt(lots[run] - cut, total, 14);
      left += cut;
    }
    lots[largestRun] = roundAt(lots[largestRun] + left, total, 14);
  });
  return lots;
}

/** Each lot goes to the machine that has the most time left after it. */
function usualMachines(problem: Problem, production: Float64Array): Float64Array {
  const { resourceCount, periodCount, canRun, unitTime, setupTime } = problem;
  const lots = new Float64Array(unitTime.length);
  const left = problem.capacity.map((time) => Math.min(time, MAX_VALUE));
  const longestFirst = [...production.keys()]
    .filter((cell) => production[cell] > 0)
    .sort((a, b) => production[b] - production[a]);
  for (const cell of longestFirst) {
    let best = { machine: 0, left: -Infinity };
    for (let machine = 0, run = cell; machine < resourceCount; machine++, run += production.length) {
      const after =
        left[machine * periodCount + (cell % periodCount)] - setupTime[run] - unitTime[run] * production[cell];
      if (canRun[itemOf(cell, problem) * resourceCount + machine] && after > best.left) best = { machine, left: after };
    }
    lots[timePlace(cell, best.machine, problem)] = production[cell];
    left[best.machine * periodCount + (cell % periodCount)] = best.left;
  }
  return lots;
}

/** A period ends with the dearest setup that the next one needs too. */
function usualSequence(problem: Problem, lots: Float64Array): Float64Array {
  const { periodCount, setupCost, demand } = problem;
  return sequenceOf(problem, (slot, start) => {
    const items = itemsIn(problem, slot, (run) => lots[run] > 0).filter((item) => item !== start);
    const savingOf = (item: number): number => {
      const next = runOf(slot, item, problem) + 1;
      return next % periodCount > 0 && lots[next] > 0 ? setupCost[next % demand.length] : -1;
    };
    const last = problem.carriesOver
      ? items.filter((item) => savingOf(item) >= 0).sort((a, b) => savingOf(b) - savingOf(a))[0]
      : undefined;
    return { items, last };
  });
}

/** The items of a slot whose runs pass a test. */
export function itemsIn(problem: Problem, slot: number, passes: (run: number) => boolean): number[] {
  const items: number[] = [];
  for (let item = 0, run = runOf(slot, 0, problem); item < problem.itemCount; item++, run += problem.periodCount)
    if (passes(run)) items.push(item);
  return items;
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
