import { largest, sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import { longestLeadOf } from '../../../model/core/bom.js';
import { withoutFeatures } from '../../../model/plant/validate.js';
import type { Problem } from '../../../model/problem.js';
import {
  byStart,
  grossDemand,
  hasReceipts,
  inBatches,
  netOut,
  stockRulesOf,
  wantedStockOf,
} from '../../../model/requirements/requirements.js';
import { JustInTime } from '../../presolve/just-in-time.js';

/** What a backward schedule must make, apart from what parents use. */
export interface Needs {
  /** By cell, in the period in which it must start. It is negative where receipts serve the parents. */
  readonly own: Float64Array;
  /** By item: all that is to be made, opening stock having the earliest uses. Infinite where decay leaves it open. */
  readonly total: Float64Array;
  /** By item: a price for a unit that is not made, above what making and holding it could cost. */
  readonly penalty: Float64Array;
  /** By cell: the cost of each unit that the period leaves to earlier lots, and how many there is room for. */
  readonly waitingCost: Float64Array;
  readonly waitingRoom: Float64Array;
  /** By cell: the receipts that are in stock before the period, and that the parents may use sooner. */
  readonly credit: Float64Array;
}

export function needsOf(problem: Problem): Needs {
  const { bom, itemCount, periodCount, initialStock, leadTime, decay } = problem;
  const [own, credit] = Array.from({ length: 2 }, () => new Float64Array(problem.demand.length));
  const justInTime = new JustInTime(withoutFeatures(problem, ['BacklogCost']));
  const longestLead = longestLeadOf(problem.bom, problem.leadTime);
  const [made, total, penalty] = Array.from({ length: 3 }, () => new Float64Array(itemCount));
  for (const item of bom.order) {
    const uses = bom.parentsOf[item];
    // A component's opening stock depends on when its parents are made, so it comes off the total instead.
    const opening = uses.length > 0 ? 0 : initialStock[item];
    // A soft safety stock is kept as soon as every lot can have arrived.
    const minStock = wantedStockOf(problem, item).map((wanted, period) =>
      period > longestLead ? wanted : problem.minStock[item * periodCount + period],
    );
    const rules = { ...stockRulesOf(problem, item), opening, minStock };
    const hasCredit = uses.length > 0 && hasReceipts(problem, item);
    const receipts = hasCredit ? new Float64Array(periodCount) : rules.receipts;
    const { net } = netOut(rowOf(problem.demand, item, problem), { ...rules, receipts });
    const received = hasCredit ? useOfReceipts(problem, item, justInTime.lots) : new Float64Array(periodCount);
    const gross = sum(net) + sum(uses.map(({ parent, quantity }) => quantity * made[parent]));
    const needed = Math.max(0, gross - sum(received) - (initialStock[item] - opening));
    const minLot = largest(rowOf(problem.minLot, item, problem));
    made[item] = needed > 0 ? inBatches(Math.max(needed, minLot), problem.batchSize[item]) : 0;
    net[periodCount - 1] += made[item] - needed;
    own.set(byStart(net, leadTime[item]), item * periodCount);
    for (let period = 0, inStock = 0; period < periodCount && hasCredit; period++) {
      const start = item * periodCount + period - leadTime[item];
      if (period >= leadTime[item]) [own[start], credit[start]] = [own[start] - received[period], inStock];
      inStock += rules.receipts[period] - received[period];
    }
    total[item] = decay[item] > 0 || uses.some(({ parent }) => total[parent] === Infinity) ? Infinity : made[item];
  }
  for (const item of bom.order.toReversed()) {
    const [holding, setups] = [problem.holdingCost, problem.setupCost].map((costs) => sum(rowOf(costs, item, problem)));
    const components = sum(bom.componentsOf[item].map(({ component, quantity }) => quantity * penalty[component]));
    penalty[item] =
      components + holding + largest(rowOf(problem.unitCost, item, problem)) + (setups + 1) / (made[item] || 1);
  }
  return { own, total, penalty, credit, ...waitingOf(problem) };
}

/** By period: the needs that an item's receipts cover, if its parents start these lots. */
function useOfReceipts(problem: Problem, item: number, lots: Float64Array): Float64Array {
  const [gross, rules] = [grossDemand(problem, item, lots), stockRulesOf(problem, item)];
  const { net } = netOut(gross, rules);
  return netOut(gross, { ...rules, receipts: new Float64Array(gross.length) }).net.map(
    (all, period) => all - net[period],
  );
}

function waitingOf(problem: Problem): Pick<Needs, 'waitingCost' | 'waitingRoom'> {
  const { itemCount, periodCount, holdingCost, minStock, maxStock, leadTime, decay } = problem;
  const waitingCost = new Float64Array(holdingCost.length);
  const waitingRoom = new Float64Array(holdingCost.length).fill(Infinity);
  for (let item = 0; item < itemCount; item++) {
    for (let period = 1, cell = item * periodCount + 1; period + leadTime[item] < periodCount; period++, cell++) {
      const held = cell - 1 + leadTime[item];
      waitingCost[cell] = holdingCost[held] / (1 - decay[item]);
      waitingRoom[cell] = (maxStock[held] - minStock[held]) * (1 - decay[item]);
    }
  }
  return { waitingCost, waitingRoom };
}
