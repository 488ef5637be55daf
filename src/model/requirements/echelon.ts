import { rowOf } from '../core/axes.js';
import type { Problem } from '../problem.js';
import {
  allowsBacklog,
  byStart,
  grossDemand,
  hasReceipts,
  mayLoseSales,
  netOut,
  netOutLate,
  stockRulesOf,
} from './requirements.js';

/**
 * Each item as a single-item problem that every plan solves (Clark and Scarf, 1960): the lots started up to a period
 * cover the *echelon demand* up to it, less what is late or lost. The excess is the item's *echelon stock*, which includes the
 * units already built into its parents.
 */
export interface Echelons {
  /** By cell, in the period in which it must start. */
  readonly demand: Float64Array;
  /** By cell: the closing stock that goes with meeting that demand just in time. */
  readonly idleStock: Float64Array;
  /** By item: whether it, or anything that it goes into, may be late or lose sales. */
  readonly mayBeLate: readonly boolean[];
  /** By item: its decay, or 0 where a plan could avoid some of it by using stock sooner or later. */
  readonly decay: Float64Array;
}

export function echelonsOf(problem: Problem): Echelons {
  const { bom, periodCount, itemCount, leadTime } = problem;
  const demand = new Float64Array(problem.demand.length);
  const idleStock = new Float64Array(demand.length);
  const mayBeLate: boolean[] = new Array(itemCount).fill(false);
  const decay = new Float64Array(itemCount);
  for (const item of bom.order) {
    const isLate =
      allowsBacklog(problem, item) ||
      mayLoseSales(problem, item) ||
      bom.parentsOf[item].some(({ parent }) => mayBeLate[parent]);
    const standsAlone = bom.parentsOf[item].length + bom.componentsOf[item].length === 0;
    mayBeLate[item] = isLate;
    decay[item] = standsAlone && !isLate ? problem.decay[item] : 0;
    // Stock that is set aside or rounded up can later serve what is late, so then only the final stock counts.
    const minStock = rowOf(problem.minStock, item, problem).slice();
    if (isLate) minStock.fill(0, 0, -1);
    const batchSize = isLate || decay[item] > 0 ? 0 : problem.batchSize[item];
    const rules = { ...stockRulesOf(problem, item), minStock, decay: decay[item], batchSize };
    const { net, stock } = (isLate && hasReceipts(problem, item) ? netOutLate : netOut)(
      grossDemand(problem, item, demand),
      rules,
    );
    demand.set(byStart(net, leadTime[item]), item * periodCount);
    idleStock.set(stock, item * periodCount);
  }
  return { demand, idleStock, mayBeLate, decay };
}
