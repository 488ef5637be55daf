import { noteOf, type Remark } from '../../base/remarks.js';
import { timePlace } from '../../model/core/axes.js';
import type { PlanTables } from '../../model/core/feature.js';
import { homeOf, type Problem } from '../../model/problem.js';

/** An item in a period of a machine, which is undefined if the file names none. */
export interface GivenRun {
  readonly machine: number | undefined;
  readonly item: number;
  readonly period: number;
}

/** What a plan file says of machines and sequences. */
export interface GivenShop {
  readonly runs?: readonly (GivenRun & { readonly lot: number })[];
  /** In their order. */
  readonly setups?: readonly GivenRun[];
}

/** The same as tables of a plan. */
export function shopDecisions(problem: Problem, { runs, setups }: GivenShop = {}): PlanTables {
  const runIn = ({ machine, item, period }: GivenRun): number =>
    timePlace(item * problem.periodCount + period, machine ?? homeOf(problem, item), problem);
  const productionByMachine = problem.hasMachines && runs ? new Float64Array(problem.unitTime.length) : undefined;
  if (productionByMachine) for (const run of runs ?? []) productionByMachine[runIn(run)] += run.lot;
  return {
    ...(productionByMachine && { productionByMachine }),
    ...(problem.carriesOver && setups && { sequence: Float64Array.from(setups, runIn) }),
  };
}

/** For what a file leaves to a usual choice. */
export function remarksOnShop(name: string, problem: Problem, { runs, setups }: GivenShop = {}): Remark[] {
  return [
    ...(problem.hasMachines && !runs
      ? [noteOf(`${name} names no machines, so each lot goes to the one with most time left`)]
      : []),
    ...(problem.carriesOver && !setups
      ? [noteOf(`${name} has no sequence, so a usual one is taken, which may not be the best`)]
      : []),
  ];
}
