// With carry-over, a plan's `sequence` lists the setups on machines in their order, each as a run.

import { NONE, resourceOf, rowOf } from './axes.js';
import { operationAt, type Routing } from './operation.js';

/** In place of an item, for a machine that is not set up. */
export const NO_ITEM = -1;
/** Only in a relaxation: the machine may start with whichever item suits it. */
export const ANY_ITEM = -2;

/** By slot: the items that are set up there, in order. */
export function sequencesOf(sequence: Float64Array | undefined, routing: Routing): number[][] {
  const bySlot = Array.from({ length: routing.resourceCount * routing.periodCount }, (): number[] => []);
  for (const run of sequence ?? []) bySlot[slotOfRun(run, routing)].push(operationAt(run, routing).item);
  return bySlot;
}

export function flatSequence(bySlot: readonly (readonly number[])[], routing: Routing): Float64Array {
  return Float64Array.from(bySlot.flatMap((items, slot) => items.map((item) => runOf(slot, item, routing))));
}

/** The slot of a run's machine, or `NONE`. */
export function slotOfRun(run: number, routing: Routing): number {
  const { machine } = operationAt(run, routing);
  return machine === NONE ? NONE : machine * routing.periodCount + (run % routing.periodCount);
}

/** The item must have an operation on the slot's machine. */
export function runOf(slot: number, item: number, routing: Routing): number {
  const { onMachine, periodCount } = routing;
  return (onMachine[resourceOf(slot, routing)].get(item) as number) * periodCount + (slot % periodCount);
}

/** The runs that have a slot's resource as their machine. */
export function runsOfSlot(slot: number, routing: Routing): number[] {
  const { onMachine, periodCount } = routing;
  return Array.from(
    onMachine[resourceOf(slot, routing)].values(),
    (operation) => operation * periodCount + (slot % periodCount),
  );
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

/** By run: an operation's times on its own machine. `times` is `timePerUnit` or `timePerSetup`. */
export function timesOnMachines(times: Float64Array, routing: Routing): Float64Array {
  const byRun = new Float64Array(routing.operationCount * routing.periodCount);
  routing.operations.forEach(({ uses, machine }, operation) => {
    const use = uses.find(({ resource }) => resource === machine);
    if (use) byRun.set(rowOf(times, use.row, routing), operation * routing.periodCount);
  });
  return byRun;
}
