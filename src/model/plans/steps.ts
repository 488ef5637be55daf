import { withoutNoise } from '../../base/rounding.js';
import { timesOf } from '../core/operation.js';
import { NO_ITEM, runOf } from '../core/sequence.js';
import type { Problem } from '../problem.js';
import type { Plan } from '../result.js';
import { lotsOf } from './public-plan.js';

/** One thing that a machine does in a period: a setup and its run, or a run of the item that it starts with. */
export interface Step {
  readonly item: number;
  readonly operation: number;
  /** From 1 for the setups, and 0 for the item that is carried in. */
  readonly position: number;
  readonly quantity: number;
  /** The changeover is included. */
  readonly setupTime: number;
  readonly setupCost: number;
  readonly runTime: number;
}

/** By period. If an item comes twice, its lot stands at its setup. The plan must have a sequence. */
export function stepsOf(problem: Problem, plan: Plan, machine: number): Step[][] {
  const { itemCount, periodCount, changeoverCost, changeoverTime } = problem;
  let state = problem.initialSetup[machine];
  return (plan.sequence?.[machine] ?? []).map((items, period) => {
    if (!problem.carriesOver) state = NO_ITEM;
    const positions = positionsOf(items);
    return [state, ...items].flatMap((item, position): Step[] => {
      const [pair, changes] = [
        (machine * itemCount + state) * itemCount + item,
        problem.hasChangeovers && state !== NO_ITEM,
      ];
      state = item;
      if (item === NO_ITEM) return [];
      const run = runOf(machine * periodCount + period, item, problem);
      const [operation, [unitTime, setupTime]] = [Math.floor(run / periodCount), timesOf(run, machine, problem)];
      const quantity = positions.get(item)?.some((later) => later > position)
        ? 0
        : lotsOf(problem, plan, operation)[period];
      const making = { item, operation, position, quantity, runTime: withoutNoise(quantity * unitTime) };
      if (position === 0) return quantity > 0 ? [{ ...making, setupTime: 0, setupCost: 0 }] : [];
      const setupCost = problem.setupCost[run] + (changes ? changeoverCost[pair] : 0);
      return [{ ...making, setupTime: setupTime + (changes ? changeoverTime[pair] : 0), setupCost }];
    });
  });
}

/** By item: its places in a period's sequence, from 1. */
export function positionsOf(items: readonly number[]): Map<number, number[]> {
  const positions = new Map<number, number[]>();
  for (const [rank, item] of items.entries()) positions.set(item, [...(positions.get(item) ?? []), rank + 1]);
  return positions;
}
