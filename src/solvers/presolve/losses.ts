// A lost sale is like a lot that needs no setup and takes no time. Like a lot it has components, which are then lost as well.
// So the balance of every item stays as it is, and a component's own stock is not touched.

import { largest } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import type { Problem } from '../../model/problem.js';
import { dependentDemand, losableOf, mayLoseSales, startCount } from '../../model/requirements/requirements.js';
import type { CoreProblem } from '../engine/core/core-problem.js';
import type { LinkList, LinkTerm } from '../engine/core/links.js';
import { backlogVariable, stockVariable } from '../engine/core/variables.js';

/** What may be lost of each item, by the cell in which its lot would start. The problem must have its earlier start. */
export interface Losses {
  readonly most: Float64Array;
  /** For a unit, less what is charged for its components. */
  readonly cost: Float64Array;
}

/** By item: whether it may lose sales, or goes into an item that may. */
export function mayBeLost(problem: Problem): boolean[] {
  const isLost: boolean[] = [];
  for (const item of problem.bom.order)
    isLost[item] = mayLoseSales(problem, item) || problem.bom.parentsOf[item].some(({ parent }) => isLost[parent]);
  return isLost;
}

/** By cell, in the period in which its lot would start: these lost sales, and what those of the parents take. */
export function withComponents(problem: Problem, lostSalesOf: (item: number) => Float64Array): Float64Array {
  const lost = new Float64Array(problem.demand.length);
  for (const item of problem.bom.order) {
    const own = lostSalesOf(item);
    const all = dependentDemand(problem, item, lost).map((taken, period) => taken + own[period]);
    lost.set(all.subarray(problem.leadTime[item]), item * problem.periodCount);
  }
  return lost;
}

/** The reverse, for one item. */
export function lostSalesIn(problem: Problem, lost: Float64Array, item: number): Float64Array {
  const [taken, losable] = [dependentDemand(problem, item, lost), losableOf(problem, item)];
  const first = item * problem.periodCount - problem.leadTime[item];
  return losable.map((most, period) => (most > 0 ? Math.min(most, lost[first + period] - taken[period]) : 0));
}

export function lossesOf(problem: Problem): Losses {
  const { bom, periodCount, leadTime, lostSaleCost, demand } = problem;
  const most = withComponents(problem, (item) => losableOf(problem, item));
  const cost = new Float64Array(most.length);
  // By cell of arrival. Where a component has no sale to lose any price is exact, and a share of its parent's is a good start.
  const shares = new Float64Array(most.length).fill(Infinity);
  for (const item of bom.order) {
    for (let start = 0, cell = item * periodCount; start < startCount(problem, item); start++, cell++) {
      if (most[cell] === 0) continue;
      const due = cell + leadTime[item];
      cost[cell] = demand[due] > 0 && lostSaleCost[due] < Infinity ? lostSaleCost[due] : shares[due];
      for (const { parent, quantity } of bom.parentsOf[item])
        cost[parent * periodCount + start + leadTime[item]] -= quantity * cost[cell];
      for (const { component, quantity } of bom.componentsOf[item]) {
        const [used, share] = [
          component * periodCount + start,
          cost[cell] / quantity / (1 + bom.componentsOf[item].length),
        ];
        shares[used] = Math.min(shares[used], share);
      }
    }
  }
  return { most, cost };
}

/** Ties what is lost of each component to what its parents lose. `core` has the losses in its last lane. */
export function addLossLinks(list: LinkList, problem: Problem, core: CoreProblem, { most }: Losses): void {
  const { bom, periodCount, leadTime } = problem;
  const laneCount = core.periodCount / periodCount;
  const netStock = (item: number, period: number, factor: number): LinkTerm[] => [
    [stockVariable(item, period, core.layout), factor],
    ...(core.backlogCost[item * core.periodCount + period] < Infinity
      ? [[backlogVariable(item, period, core.layout), -factor] as const]
      : []),
  ];
  for (const item of bom.order.filter((own) => bom.parentsOf[own].length > 0)) {
    const [losable, scale] = [losableOf(problem, item), largest(rowOf(most, item, problem))];
    for (let start = 0, due = leadTime[item]; due < periodCount; start++, due++) {
      const parents = bom.parentsOf[item].filter(({ parent }) => most[parent * periodCount + due] > 0);
      if (parents.length === 0) continue;
      const terms: LinkTerm[] = [];
      let constant = 0;
      // A loss is the rise in stock over its lane, plus the demand.
      for (const [own, period, factor] of [
        [item, start, 1],
        ...parents.map(({ parent, quantity }) => [parent, due, -quantity]),
      ]) {
        const last = (period + 1) * laneCount - 1;
        terms.push(...netStock(own, last, factor), ...netStock(own, last - 1, -factor));
        constant += factor * core.demand[own * core.periodCount + last];
      }
      terms.sort(([one], [other]) => one - other);
      list.addAsRow(terms, losable[due] - constant, scale);
      list.addAsRow(
        terms.map(([variable, factor]) => [variable, -factor]),
        constant,
        scale,
      );
    }
  }
}
