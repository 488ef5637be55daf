// Between a flat plan and the `Plan` of a result, which is in the notation of its instance.

import { flatTable, inChunks, toRows } from '../../base/arrays.js';
import { NONE, rowOf } from '../core/axes.js';
import type { FlatPlan } from '../core/feature.js';
import { flatSequence, sequencesOf } from '../core/sequence.js';
import { hasSequences, listedOperations, type Problem, planTablesOf } from '../problem.js';
import type { Plan } from '../result.js';
import { onShopFloor, usualSequence } from './shop-floor.js';

export function toPlan(problem: Problem, plan: FlatPlan): Plan {
  const rowsOf = (table: Float64Array | undefined): number[][] => toRows(table ?? [], problem.periodCount);
  const lotsOfOperation = (operation: number): number[] => [...rowOf(plan.runs, operation, problem)];
  const byMachine = (): number[][][] =>
    problem.onMachine.map((own) =>
      problem.operationsOf.map((_, item) =>
        own.has(item) ? lotsOfOperation(own.get(item) as number) : new Array(problem.periodCount).fill(0),
      ),
    );
  const isListed = problem.notation === 'operations';
  return {
    production: rowsOf(plan.production),
    setup: rowsOf(plan.setup),
    stock: rowsOf(plan.stock),
    ...Object.fromEntries(planTablesOf(problem).map(({ name }) => [name, rowsOf(plan[name])])),
    ...(isListed && { productionByOperation: listedOperations(problem).map(lotsOfOperation) }),
    ...(hasSequences(problem) && {
      ...(!isListed && { productionByMachine: byMachine() }),
      sequence: inChunks(sequencesOf(plan.sequence ?? usualSequence(problem, plan.runs), problem), problem.periodCount),
    }),
  };
}

/** By period: the lots of one operation. */
export function lotsOf(problem: Problem, plan: Plan, operation: number): readonly number[] {
  const { item, machine, rank } = problem.operations[operation];
  if (rank === NONE) return new Array(problem.periodCount).fill(0);
  return plan.productionByOperation?.[rank] ?? plan.productionByMachine?.[machine]?.[item] ?? plan.production[item];
}

/** A plan's lots, by run. */
export function runsIn(problem: Problem, plan: Plan): Float64Array {
  return flatTable(problem.operations.map((_, operation) => lotsOf(problem, plan, operation)));
}

/** The lots and the setups of a plan. Its stock is only copied. */
export function toFlatPlan(problem: Problem, plan: Plan): FlatPlan {
  const sequence = plan.sequence && flatSequence(plan.sequence.flat(), problem);
  return { ...onShopFloor(problem, runsIn(problem, plan), sequence), stock: flatTable(plan.stock) };
}
