// Runs and sequences, between a plan and the variables of the standard model.

import { resourceOf, runAt } from '../../model/core/axes.js';
import type { FlatPlan } from '../../model/core/feature.js';
import type { DraftRuns } from '../../model/core/mip-draft.js';
import { flatSequence, runOf } from '../../model/core/sequence.js';
import { itemsIn, sequenceOf } from '../../model/plans/shop-floor.js';
import { homeOf, type Problem } from '../../model/problem.js';

export function slotsOfRuns(problem: Problem): Pick<DraftRuns, 'slotOf' | 'runsIn'> {
  const { periodCount, resourceCount, canRun, hasMachines, demand } = problem;
  return {
    slotOf: (run) => {
      const [machine, item, period] = runAt(run, problem);
      return (hasMachines ? machine : homeOf(problem, item)) * periodCount + period;
    },
    runsIn: (slot) =>
      itemsIn(
        problem,
        slot,
        (run) => hasMachines || canRun[runAt(run, problem)[1] * resourceCount + resourceOf(slot, problem)] === 1,
      ).map((item) => runOf(slot, item, problem) % (hasMachines ? Infinity : demand.length)),
  };
}

export function setupsByRun({ hasMachines }: Problem, { setup, sequence }: FlatPlan): (run: number) => number {
  const runs = new Set(hasMachines ? sequence : []);
  return (run) => (hasMachines ? Number(runs.has(run)) : setup[run]);
}

/** `tableOf` gives the values of a family of variables. */
export function sequenceIn(problem: Problem, tableOf: (name: string) => Float64Array): Float64Array {
  const { periodCount, resourceCount, canRun } = problem;
  const markedIn = (table: Float64Array, slot: number): number[] =>
    itemsIn(problem, slot, (run) => table[run % table.length] > 0.5).filter(
      (item) => canRun[item * resourceCount + resourceOf(slot, problem)],
    );
  const [setups, states] = [tableOf('setup'), tableOf('state')];
  if (!problem.hasChangeovers) {
    return sequenceOf(problem, (slot) => {
      const items = markedIn(setups, slot);
      const [next] = (slot + 1) % periodCount > 0 ? markedIn(states, slot + 1) : [];
      return { items, last: items.includes(next) ? next : undefined };
    });
  }
  const [changes, firsts] = [tableOf('changeover'), tableOf('firstSetup')];
  const bySlot = Array.from(problem.capacity, (_, slot) => {
    const first = markedIn(firsts, slot);
    const [start] = [...first, ...markedIn(states, slot)];
    return start === undefined
      ? []
      : [...first, ...trailFrom(start, (from) => successorsOf(problem, changes, slot, from))];
  });
  return flatSequence(bySlot, problem);
}

function successorsOf(
  { itemCount, periodCount }: Problem,
  changes: Float64Array,
  slot: number,
  from: number,
): number[] {
  const first = (Math.floor(slot / periodCount) * itemCount + from) * itemCount * periodCount + (slot % periodCount);
  return Array.from({ length: itemCount }, (_, to) => to).filter((to) => changes[first + to * periodCount] > 0.5);
}

/** Only the start can be left twice, and then the way that comes back to it is the first. */
function trailFrom(start: number, nextOf: (item: number) => number[]): number[] {
  const ways = nextOf(start).map((first) => {
    const way = new Set([first]);
    for (const item of way) if (item !== start) for (const next of nextOf(item)) way.add(next);
    return [...way];
  });
  return ways.sort((one, other) => Number(other.includes(start)) - Number(one.includes(start))).flat();
}
