// A plan's `sequence` lists its setups in order, each as a place in a table of runs.

import { resourceOf, runAt, type Size, timePlace } from './axes.js';

/** In place of an item, for a machine that is not set up. */
export const NO_ITEM = -1;
/** Only in a relaxation: the machine may start with whichever item suits it. */
export const ANY_ITEM = -2;

/** By slot: the items that are set up there, in order. */
export function sequencesOf(sequence: Float64Array | undefined, size: Size): number[][] {
  const bySlot = Array.from({ length: size.resourceCount * size.periodCount }, (): number[] => []);
  for (const run of sequence ?? []) {
    const [machine, item, period] = runAt(run, size);
    bySlot[machine * size.periodCount + period].push(item);
  }
  return bySlot;
}

export function flatSequence(bySlot: readonly (readonly number[])[], size: Size): Float64Array {
  return Float64Array.from(bySlot.flatMap((items, slot) => items.map((item) => runOf(slot, item, size))));
}

export function runOf(slot: number, item: number, size: Size): number {
  return timePlace(item * size.periodCount + (slot % size.periodCount), resourceOf(slot, size), size);
}

/** By slot: the item that a machine which keeps its setups starts the period with. */
export function startStatesOf(bySlot: readonly (readonly number[])[], initialSetup: Int32Array): Int32Array {
  const periodCount = bySlot.length / initialSetup.length;
  const states = new Int32Array(bySlot.length);
  for (let slot = 0; slot < states.length; slot++) {
    states[slot] =
      slot % periodCount === 0 ? initialSetup[slot / periodCount] : (bySlot[slot - 1].at(-1) ?? states[slot - 1]);
  }
  return states;
}
