import { itemOf, NONE, type PlantSize, type Size } from './axes.js';
import { type Bom, bomOf, type Input } from './bom.js';

export const KINDS = ['make', 'buy', 'move'] as const;

/** The time that an operation takes on one resource. Its times are a row of `timePerUnit` and of `timePerSetup`. */
export interface ResourceUse {
  readonly resource: number;
  readonly row: number;
}

/** One way to get an item. Its costs and its rules on lots are in the tables by operation and by run. */
export interface Operation {
  readonly item: number;
  readonly kind: (typeof KINDS)[number];
  /** They are taken in the period in which a lot starts. */
  readonly inputs: readonly Input[];
  readonly uses: readonly ResourceUse[];
  /** The resource on which its setup is carried over and sequenced, or `NONE`. */
  readonly machine: number;
  readonly family: number;
  /** Its place among the operations of the instance. It is `NONE` for a *placeholder*, whose largest lot is 0. */
  readonly rank: number;
}

/**
 * Operation `i` is the *main operation* of item `i`, and the others follow those. So a table by run starts with a table by
 * cell, and where each item has one operation, a run is a cell. An item with no operation of its own has a placeholder.
 */
export interface Routing extends PlantSize {
  readonly operations: readonly Operation[];
  /** By item, with the main one first. */
  readonly operationsOf: readonly (readonly number[])[];
  /** By resource: the operations that take time on it, or have it as their machine. */
  readonly usersOf: readonly (readonly number[])[];
  /** By resource: each item's operation on that machine, in the order of the items. */
  readonly onMachine: readonly ReadonlyMap<number, number>[];
  /** The inputs of the main operations, which form no cycle. */
  readonly bom: Bom;
  /** By use and period. */
  readonly timePerUnit: Float64Array;
  readonly timePerSetup: Float64Array;
}

/** What follows from a list of operations that starts with the main ones. */
export function linksAmong(
  operations: readonly Operation[],
  { itemCount, resourceCount }: Size,
): Omit<Routing, keyof Size | 'familyCount' | 'timePerUnit' | 'timePerSetup'> {
  const operationsOf = Array.from({ length: itemCount }, (): number[] => []);
  const usersOf = Array.from({ length: resourceCount }, (): number[] => []);
  const onMachine = usersOf.map(() => new Map<number, number>());
  for (const [operation, { item }] of operations.entries()) operationsOf[item].push(operation);
  for (const own of operationsOf) {
    for (const operation of own) {
      const { item, machine, uses } = operations[operation];
      if (machine !== NONE) onMachine[machine].set(item, operation);
      if (machine !== NONE) usersOf[machine].push(operation);
      for (const { resource } of uses) if (resource !== machine) usersOf[resource].push(operation);
    }
  }
  const bom = bomOf(operations.slice(0, itemCount).map(({ inputs }) => inputs));
  return { operations, operationCount: operations.length, operationsOf, usersOf, onMachine, bom };
}

export function hasAlternatives({ operationCount, itemCount }: PlantSize): boolean {
  return operationCount > itemCount;
}

export function operationAt(run: number, { operations, periodCount }: Routing): Operation {
  return operations[Math.floor(run / periodCount)];
}

export function cellOfRun(run: number, routing: Routing): number {
  return operationAt(run, routing).item * routing.periodCount + (run % routing.periodCount);
}

/** The runs that can make an item in a period. */
export function runsOfCell(cell: number, routing: Routing): number[] {
  const { operationsOf, periodCount } = routing;
  return operationsOf[itemOf(cell, routing)].map((operation) => operation * periodCount + (cell % periodCount));
}

/** A table by run, added up by cell. */
export function byCell(byRun: Float64Array, routing: Routing): Float64Array {
  if (!hasAlternatives(routing)) return byRun;
  const total = byRun.slice(0, routing.itemCount * routing.periodCount);
  for (let run = total.length; run < byRun.length; run++) total[cellOfRun(run, routing)] += byRun[run];
  return total;
}

/** The times that a run takes on a resource, for a unit and for a setup. */
export function timesOf(run: number, resource: number, routing: Routing): [unitTime: number, setupTime: number] {
  const use = operationAt(run, routing).uses.find((own) => own.resource === resource);
  const place = use ? use.row * routing.periodCount + (run % routing.periodCount) : NONE;
  return use ? [routing.timePerUnit[place], routing.timePerSetup[place]] : [0, 0];
}

export function hasItemsOffMachine({ operations }: Routing): boolean {
  return operations.some(({ machine, rank }) => machine === NONE && rank !== NONE);
}
