// Between the plans of the model and those of the search's kernel.

import { roundAt } from '../../../base/rounding.js';
import { NONE } from '../../../model/core/axes.js';
import type { FlatPlan } from '../../../model/core/feature.js';
import { operationAt } from '../../../model/core/operation.js';
import { runOf, sequencesOf, startStatesOf } from '../../../model/core/sequence.js';
import { onShopFloor } from '../../../model/plans/shop-floor.js';
import { hasAny, type Problem } from '../../../model/problem.js';
import type { Chain, Snapshot } from './chain.js';

/** The chain's plan as it is, with the stock and the shortages that the kernel has worked out. */
export function planOf(chain: Chain, problem: Problem): FlatPlan {
  const { lots, visits } = chain.snapshot();
  const tableOf = (name: string): Float64Array => chain.kernel.reals(name, problem.demand.length);
  const states = problem.initialSetup.slice();
  const sequence = Float64Array.from(visits).filter((run) => {
    const { machine, item } = operationAt(run, problem);
    const isSetUp = states[machine] !== item;
    states[machine] = item;
    return isSetUp;
  });
  return {
    ...onShopFloor(
      problem,
      lots.map((lot) => roundAt(lot, lot, 13)),
      sequence,
    ),
    stock: tableOf('stock').map((stock) => Math.max(0, stock)),
    ...(hasAny(problem, 'BacklogCost') && { backlog: tableOf('backlog') }),
    ...(hasAny(problem, 'LostSaleCost') && { lostSales: tableOf('lostSales') }),
    ...(hasAny(problem, 'ShelfLife') && { waste: tableOf('waste') }),
  };
}

/** An item that is carried into a period and also set up there keeps only the setup. */
export function snapshotOf({ runs, sequence }: FlatPlan, problem: Problem): Snapshot {
  if (!problem.carriesOver) return { lots: runs, visits: new Int32Array(0) };
  const bySlot = sequencesOf(sequence, problem);
  const starts = startStatesOf(bySlot, problem.initialSetup);
  const visits = bySlot.flatMap((items, slot) => {
    const carried = starts[slot] === NONE || items.includes(starts[slot]) ? NONE : runOf(slot, starts[slot], problem);
    const own = items
      .filter((item, rank) => items.lastIndexOf(item) === rank)
      .map((item) => runOf(slot, item, problem));
    return runs[carried] > 0 ? [carried, ...own] : own;
  });
  return { lots: runs, visits: Int32Array.from(visits) };
}
