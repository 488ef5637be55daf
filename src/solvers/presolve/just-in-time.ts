import { largest, sum } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import type { Problem } from '../../model/problem.js';
import {
  allowsBacklog,
  byStart,
  explodedTotals,
  grossDemand,
  hasReceipts,
  inBatches,
  type Netting,
  netOut,
  netOutLate,
  type StockRules,
  stockRulesOf,
  totalReceipts,
} from '../../model/requirements/requirements.js';
import { usefulSurplus } from '../../model/requirements/surplus.js';

/**
 * The plan that makes everything as late as it can, with no backlog: material requirements planning.
 * The engine measures each item's stock as the quantity made beyond this plan. That is its *echelon stock*, which
 * includes the units already built into its parents (Clark and Scarf, 1960).
 */
export class JustInTime {
  /** By cell: the lots, in the period in which they start. What is due too soon starts in the first. */
  readonly lots: Float64Array;
  /** By item: what must arrive, and the closing stock. */
  readonly nettings: Netting[] = [];
  readonly rules: StockRules[] = [];
  /** By item: whether its own demand may be late. A component with no such demand never is. */
  readonly hasBacklog: boolean[] = [];
  /** By item: whether it may fall behind this plan, because it or something that it goes into has backlog. */
  readonly mayBeLate: boolean[] = [];

  constructor(private readonly problem: Problem) {
    const { bom, periodCount, leadTime } = problem;
    this.lots = new Float64Array(problem.demand.length);
    for (const item of bom.order) {
      this.hasBacklog[item] = hasBacklog(problem, item);
      this.mayBeLate[item] = this.hasBacklog[item] || bom.parentsOf[item].some(({ parent }) => this.mayBeLate[parent]);
      this.rules[item] = this.rulesOf(item);
      const net = this.mayBeLate[item] && hasReceipts(problem, item) ? netOutLate : netOut;
      this.nettings[item] = net(grossDemand(problem, item, this.lots), this.rules[item]);
      this.lots.set(byStart(this.nettings[item].net, leadTime[item]), item * periodCount);
    }
  }

  /** Whether an item's stock is under its minimum in this plan, since it may wait for a receipt. */
  isWaiting(item: number, period: number): boolean {
    return this.nettings[item].stock[period] < this.rules[item].minStock[period];
  }

  /** By item: the most that some cheapest plan makes beyond this one. */
  surplus(): Float64Array {
    const { problem } = this;
    const { bom, batchSize } = problem;
    const surplus = usefulSurplus(problem);
    const unnetted = explodedTotals(problem, () => 0);
    for (const item of bom.order) {
      const minStock = rowOf(problem.minStock, item, problem);
      // If a parent uses a component early, it may have to be made although its safety stock falls or a receipt comes.
      const freed = largest(minStock) - minStock[minStock.length - 1] + totalReceipts(problem, item);
      const fall = bom.parentsOf[item].length > 0 ? freed : this.mayBeLate[item] ? totalReceipts(problem, item) : 0;
      const toKeep = problem.features.has('ShortfallCost') ? largest(rowOf(problem.targetStock, item, problem)) : 0;
      const forParents = sum(bom.parentsOf[item].map(({ parent, quantity }) => quantity * surplus[parent]));
      const unused =
        bom.parentsOf[item].length > 0 && problem.features.has('LostSaleCost')
          ? Math.min(problem.initialStock[item], unnetted[item])
          : 0;
      const most = surplus[item] + fall + toKeep + unused + forParents + largest(rowOf(problem.minLot, item, problem));
      surplus[item] = inBatches(most, batchSize[item]) + (this.mayBeLate[item] ? batchSize[item] : 0);
    }
    return surplus;
  }

  private rulesOf(item: number): StockRules {
    const { problem } = this;
    const minStock = rowOf(problem.minStock, item, problem).slice();
    // Stock that is set aside or rounded up can later serve what is late, so only what stays is sure to be held.
    for (let period = minStock.length - 2; period >= 0 && this.mayBeLate[item]; period--) {
      minStock[period] = Math.min(minStock[period], minStock[period + 1]);
    }
    return { ...stockRulesOf(problem, item), minStock, batchSize: this.mayBeLate[item] ? 0 : problem.batchSize[item] };
  }
}

export function hasBacklog(problem: Problem, item: number): boolean {
  if (!problem.features.has('BacklogCost') || !allowsBacklog(problem, item)) return false;
  return problem.bom.parentsOf[item].length === 0 || rowOf(problem.demand, item, problem).some(Boolean);
}

/** What a cell's stock pays for each unit under its soft safety stock; 0 if it has none. */
export function shortfallPriceAt({ targetStock, shortfallCost }: Problem, cell: number): number {
  return targetStock[cell] > 0 ? shortfallCost[cell] : 0;
}
