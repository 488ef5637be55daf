// Netting, as in material requirements planning: what must be made, and by when. It goes by each item's main operation.

import { sum } from '../../base/arrays.js';
import { ShortageAllowance, TOLERANCE } from '../../base/tolerance.js';
import { rowOf } from '../core/axes.js';
import type { Problem } from '../problem.js';

/** Relative to the quantities of a period: the rounding error of a sum of them. */
export const NEGLIGIBLE_SHORTAGE = 1e-11;

/** What an item's stock does when nothing is made before it is needed. */
export interface Netting {
  /** By period: what must arrive, and the closing stock. */
  readonly net: Float64Array;
  readonly stock: Float64Array;
}

export interface StockRules {
  readonly opening: number;
  /** By period. */
  readonly receipts: Float64Array;
  readonly minStock: Float64Array;
  readonly decay: number;
  readonly batchSize: number;
  readonly tolerance: number;
}

/** An item's rules on stock, for lots of any size. */
export function stockRulesOf(problem: Problem, item: number): StockRules {
  return {
    opening: problem.initialStock[item],
    receipts: rowOf(problem.scheduledReceipts, item, problem),
    minStock: rowOf(problem.minStock, item, problem),
    decay: problem.decay[item],
    batchSize: 0,
    tolerance: problem.isEased ? 0 : TOLERANCE,
  };
}

/** By period: the stock under which a plan breaks a rule or pays for a shortfall. */
export function wantedStockOf(problem: Problem, item: number): Float64Array {
  const [hard, soft] = [rowOf(problem.minStock, item, problem), rowOf(problem.targetStock, item, problem)];
  return problem.features.has('ShortfallCost') ? hard.map((least, period) => Math.max(least, soft[period])) : hard;
}

/** By period: the demand that may go unmet. */
export function losableOf(problem: Problem, item: number): Float64Array {
  const cost = rowOf(problem.lostSaleCost, item, problem);
  return rowOf(problem.demand, item, problem).map((demand, period) => (cost[period] < Infinity ? demand : 0));
}

export function mayLoseSales(problem: Problem, item: number): boolean {
  return problem.features.has('LostSaleCost') && losableOf(problem, item).some(Boolean);
}

export function totalReceipts(problem: Problem, item: number): number {
  // Where frozen lots use a component, its receipts are negative.
  return rowOf(problem.scheduledReceipts, item, problem).reduce((total, quantity) => total + Math.max(0, quantity), 0);
}

export function hasReceipts(problem: Problem, item: number): boolean {
  return problem.features.has('ScheduledReceipts') && rowOf(problem.scheduledReceipts, item, problem).some(Boolean);
}

export function netOut(gross: Float64Array, rules: StockRules): Netting {
  const { opening, receipts, minStock, decay, batchSize } = rules;
  const allowance = new ShortageAllowance(1 - decay, rules.tolerance);
  const net = new Float64Array(gross.length);
  const stock = new Float64Array(gross.length);
  for (let period = 0, carried = opening; period < gross.length; carried = stock[period++]) {
    const needed = gross[period] + minStock[period];
    const shortage = needed - (1 - decay) * carried - receipts[period];
    allowance.addNeed(gross[period]);
    const error = NEGLIGIBLE_SHORTAGE * (needed + Math.abs(receipts[period]));
    if (!allowance.forgives(shortage - error, gross[period], minStock[period]))
      net[period] = inBatches(shortage, batchSize);
    stock[period] = minStock[period] + Math.max(0, net[period] - shortage);
  }
  return { net, stock };
}

/**
 * The same for an item whose needs can wait for a receipt, so that less must be made. Until that receipt the stock is
 * under its minimum, and may be negative. Nothing may decay.
 */
export function netOutLate(gross: Float64Array, rules: StockRules): Netting {
  const { net, stock } = netOut(gross, rules);
  // By period: how much less can have been made so far.
  const spared = new Float64Array(gross.length);
  let made = sum(net);
  for (let period = gross.length - 1, later = Infinity; period >= 0; made -= net[period--]) {
    later = Math.min(later, Math.max(0, made - (stock[period] - rules.minStock[period])));
    spared[period] = made - later > NEGLIGIBLE_SHORTAGE * made ? made - later : 0;
  }
  const least = (quantity: number, period: number): number => {
    const left = quantity - spared[period] + (period > 0 ? spared[period - 1] : 0);
    return left > NEGLIGIBLE_SHORTAGE * (quantity + spared[period]) ? left : 0;
  };
  return { net: net.map(least), stock: stock.map((held, period) => held - spared[period]) };
}

/** Rounds up to a multiple, unless the size is 0. */
export function inBatches(quantity: number, batchSize: number): number {
  return batchSize > 0 ? batchSize * Math.ceil((quantity / batchSize) * (1 - NEGLIGIBLE_SHORTAGE)) : quantity;
}

/** By period: what an item's parents use of it, if they start these lots. */
export function dependentDemand(problem: Problem, item: number, lots: Float64Array): Float64Array {
  const { periodCount } = problem;
  const used = new Float64Array(periodCount);
  for (const { parent, quantity } of problem.bom.parentsOf[item]) {
    for (let period = 0; period < periodCount; period++) used[period] += quantity * lots[parent * periodCount + period];
  }
  return used;
}

/** By period: external and dependent demand together. */
export function grossDemand(problem: Problem, item: number, lots: Float64Array): Float64Array {
  const gross = dependentDemand(problem, item, lots);
  for (let period = 0; period < gross.length; period++) gross[period] += problem.demand[item * gross.length + period];
  return gross;
}

/** Moves arrivals to the periods in which they start. What is due too soon starts in the first. */
export function byStart(arrivals: Float64Array, leadTime: number): Float64Array {
  const starts = new Float64Array(arrivals.length);
  for (let period = 0; period < arrivals.length; period++) starts[Math.max(0, period - leadTime)] += arrivals[period];
  return starts;
}

/** The number of periods, from the first, in which an operation's lot can start and still arrive. */
export function startCount({ periodCount, leadTime }: Problem, operation: number): number {
  return Math.max(0, periodCount - leadTime[operation]);
}

export function allowsBacklog(problem: Problem, item: number): boolean {
  return rowOf(problem.backlogCost, item, problem)
    .subarray(0, -1)
    .some((cost) => cost < Infinity);
}

/** By item: its demand and all that its parents use, if there were no stock and each item made this much extra. */
export function explodedTotals(problem: Problem, extraOf: (item: number) => number): Float64Array {
  const totals = new Float64Array(problem.itemCount);
  for (const item of problem.bom.order) {
    const uses = problem.bom.parentsOf[item].map(({ parent, quantity }) => quantity * totals[parent]);
    totals[item] = sum(rowOf(problem.demand, item, problem)) + sum(uses) + extraOf(item);
  }
  return totals;
}

/** What an item's operations bring into stock in a period, if they start these lots by run. */
export function arrivalsOf(
  { operationsOf, leadTime, periodCount }: Pick<Problem, 'operationsOf' | 'leadTime' | 'periodCount'>,
  item: number,
  period: number,
  runs: Float64Array,
): number {
  const operations = operationsOf[item];
  let total = 0;
  for (let rank = 0; rank < operations.length; rank++) {
    const start = period - leadTime[operations[rank]];
    if (start >= 0) total += runs[operations[rank] * periodCount + start];
  }
  return total;
}

/** By cell: what these lots by run take as their inputs. */
export function inputsTaken(
  { operations, demand, periodCount }: Pick<Problem, 'operations' | 'demand' | 'periodCount'>,
  runs: Float64Array,
): Float64Array {
  const taken = new Float64Array(demand.length);
  operations.forEach(({ inputs }, operation) => {
    for (const { component, quantity } of inputs) {
      for (let period = 0; period < periodCount; period++)
        taken[component * periodCount + period] += quantity * runs[operation * periodCount + period];
    }
  });
  return taken;
}
