import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { isAtMost } from '../../base/tolerance.js';
import { figureOf, type Stray } from '../../model/core/audit.js';
import { itemOf, NONE } from '../../model/core/axes.js';
import type { PlanTables } from '../../model/core/feature.js';
import { byCell, hasAlternatives } from '../../model/core/operation.js';
import { slotOfRun } from '../../model/core/sequence.js';
import type { Problem } from '../../model/problem.js';

/** An item in a period. Its machine and its operation are undefined if the file names none. */
export interface GivenRun {
  readonly machine?: number;
  readonly operation?: number;
  readonly item: number;
  readonly period: number;
}

/** What a plan file says of machines, operations and sequences. */
export interface GivenShop {
  readonly runs?: readonly (GivenRun & { readonly lot: number })[];
  /** In their order. */
  readonly setups?: readonly GivenRun[];
}

/** The same as tables of a plan, and what does not fit the instance. `lots` are by cell. */
export function shopDecisions(
  problem: Problem,
  lots: Float64Array,
  { runs, setups }: GivenShop = {},
): [PlanTables, Stray[]] {
  const { periodCount, operations, operationsOf } = problem;
  const strays = new Map<string, Stray>();
  const runOfGiven = (given: GivenRun, amount: number): number | undefined => {
    const { item, period, machine: resource } = given;
    const operation = operationOfGiven(problem, given);
    if (operation !== undefined) return operation * periodCount + period;
    const key = `${resource} ${item} ${period}`;
    if (!strays.has(key))
      strays.set(key, { item, resource, period, amount, cause: 'the machine cannot make this item' });
    return undefined;
  };
  const byRun = problem.notation !== 'tables' && runs ? new Float64Array(problem.maxLot.length) : undefined;
  if (byRun) {
    for (const run of runs ?? []) byRun[runOfGiven(run, run.lot) ?? run.item * periodCount + run.period] += run.lot;
    byCell(byRun, problem).forEach((total, cell) => {
      if (isAtMost(total, lots[cell]) && isAtMost(lots[cell], total)) return;
      const [item, period] = [itemOf(cell, problem), cell % periodCount];
      // A list by machine leaves out what needs no machine.
      const elsewhere = operationsOf[item].find((operation) => operations[operation].machine === NONE);
      if (elsewhere !== undefined && total < lots[cell] && runs?.[0]?.operation === undefined) {
        byRun[elsewhere * periodCount + period] += lots[cell] - total;
        return;
      }
      const cause = `the lot is ${figureOf(lots[cell])}, but the ${problem.notation} make ${figureOf(total)}`;
      strays.set(`${cell}`, { item, period, amount: Math.abs(total - lots[cell]), cause });
    });
  }
  const sequence = problem.carriesOver ? setups?.flatMap((setup) => runOfGiven(setup, 0) ?? []) : undefined;
  return [
    {
      ...(byRun && { runs: byRun }),
      ...(sequence && { sequence: Float64Array.from(sequence).filter((run) => slotOfRun(run, problem) !== NONE) }),
    },
    [...strays.values()],
  ];
}

/** The operation that a row of a plan means; undefined if the item has none on that machine. */
export function operationOfGiven(problem: Problem, { operation, machine, item }: GivenRun): number | undefined {
  const { operations, operationsOf } = problem;
  if (machine === undefined) return operation ?? item;
  return (operation === undefined ? operationsOf[item] : [operation]).find(
    (own) => operations[own].machine === machine,
  );
}

/** Remarks on what a file leaves to a usual choice. */
export function remarksOnShop(name: string, problem: Problem, { runs, setups }: GivenShop = {}): Remark[] {
  const lacksOperations = problem.notation === 'operations' && hasAlternatives(problem) && !runs;
  return [
    ...(problem.notation === 'machines' && !runs
      ? [noteOf(`${name} names no machines, so each lot goes to the one with most time left`)]
      : []),
    ...(lacksOperations
      ? [
          warningOf(
            `${name} names no operations, so each lot goes to its item's first, or to one with the same recipe and more time left`,
          ),
        ]
      : []),
    ...(problem.carriesOver && !setups
      ? [noteOf(`${name} has no sequence, so a usual one is taken, which may not be the best`)]
      : []),
  ];
}
