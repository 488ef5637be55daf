// Runs and sequences, between a plan and the variables of the standard model.

import type { FlatPlan } from '../../model/core/feature.js';
import { flatSequence } from '../../model/core/sequence.js';
import { itemsIn, sequenceOf } from '../../model/plans/shop-floor.js';
import type { Problem } from '../../model/problem.js';
import { mayBeCarried } from './lot-limits.js';

export function setupsByRun(problem: Problem, { runs, sequence }: FlatPlan): (run: number) => number {
  const inSequence = new Set(sequence);
  return (run) => Number(mayBeCarried(problem, run) ? inSequence.has(run) : runs[run] > 0);
}

/** `tableOf` gives the values of a family of variables. */
export function sequenceIn(problem: Problem, tableOf: (name: string) => Float64Array): Float64Array {
  const { periodCount } = problem;
  const markedIn = (table: Float64Array, slot: number): number[] => itemsIn(problem, slot, (run) => table[run] > 0.5);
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
