// The part of each cost that every plan pays.

import { sum } from '../base/arrays.js';
import { withoutNoise } from '../base/rounding.js';
import { NONE, rowOf } from '../model/core/axes.js';
import type { Problem } from '../model/problem.js';
import type { Costs } from '../model/result.js';

type Tally = Record<'holding' | 'production' | 'shortfall' | 'backlog' | 'lostSales', number>;

/** No plan has less on any of these lines. The true least may be higher. */
export function fixedCostsOf(problem: Problem): Partial<Costs> {
  const tally: Tally = { holding: 0, production: leastProductionCost(problem), shortfall: 0, backlog: 0, lostSales: 0 };
  const inputs = new Set(problem.operations.flatMap(({ inputs }) => inputs.map(({ component }) => component)));
  for (let item = 0; item < problem.itemCount; item++) {
    tally.holding += leastHoldingCost(problem, item, inputs.has(item) || problem.shelfLife[item] < Infinity);
    addEarlyShortages(problem, item, tally);
  }
  return Object.fromEntries(Object.entries(tally).map(([name, amount]) => [name, withoutNoise(amount)]));
}

/** The safety stock, and the stock that demand does not use up. Parents or waste could take any more than the first. */
function leastHoldingCost(problem: Problem, item: number, hasOtherUse: boolean): number {
  const { periodCount, demand, scheduledReceipts, minStock, holdingCost, decay } = problem;
  let [cost, stock] = [0, problem.initialStock[item]];
  for (let cell = item * periodCount, end = cell + periodCount; cell < end; cell++) {
    stock = (stock > 0 ? 1 - decay[item] : 1) * stock + scheduledReceipts[cell] - demand[cell];
    const held = Math.max(minStock[cell], hasOtherUse ? 0 : stock);
    cost += held * holdingCost[cell];
    // With backlog, stock may be held, and decay, while demand waits.
    if (!problem.features.has('BacklogCost') || problem.backlogCost[cell] === Infinity) stock = held;
    else hasOtherUse ||= decay[item] > 0;
  }
  return cost;
}

/** Before its first lot can arrive, an item has only its opening stock and its receipts. */
function addEarlyShortages(problem: Problem, item: number, tally: Tally): void {
  const { periodCount, demand, targetStock, backlogCost, lostSaleCost, operations, leadTime } = problem;
  const leadTimes = problem.operationsOf[item].map((own) => (operations[own].rank === NONE ? Infinity : leadTime[own]));
  const first = item * periodCount;
  const mayBe = (costs: Float64Array): boolean => rowOf(costs, item, problem).some((cost) => cost < Infinity);
  const [mayWait, mayLose] = [mayBe(backlogCost), mayBe(lostSaleCost)];
  let [supply, due, mostShort, leastLostCost] = [problem.initialStock[item], 0, 0, Infinity];
  for (let cell = first; cell < first + Math.min(periodCount, ...leadTimes); cell++) {
    supply += problem.scheduledReceipts[cell];
    due += demand[cell];
    const mostStock = Math.max(0, supply - (mayWait || mayLose ? 0 : due));
    if (targetStock[cell] > mostStock) tally.shortfall += (targetStock[cell] - mostStock) * problem.shortfallCost[cell];
    if (!mayLose && due > supply && backlogCost[cell] < Infinity) tally.backlog += (due - supply) * backlogCost[cell];
    mostShort = Math.max(mostShort, due - supply);
    leastLostCost = Math.min(leastLostCost, lostSaleCost[cell]);
  }
  if (!mayWait && mostShort > 0 && leastLostCost < Infinity) tally.lostSales += mostShort * leastLostCost;
}

/** What must be made in all, net of stock, at its lowest unit cost. An input counts if every operation takes it. */
function leastProductionCost(problem: Problem): number {
  const { periodCount, operations, operationsOf, bom, demand, lostSaleCost, finalBacklogCost } = problem;
  const needed = new Float64Array(problem.itemCount);
  let cost = 0;
  for (const item of bom.order) {
    const [first, last] = [item * periodCount, (item + 1) * periodCount - 1];
    const mayStayOpen = problem.backlogCost[last] + finalBacklogCost[item] < Infinity;
    for (let cell = first; cell <= last && !mayStayOpen; cell++)
      if (lostSaleCost[cell] === Infinity) needed[item] += demand[cell];
    const supply = problem.initialStock[item] + sum(rowOf(problem.scheduledReceipts, item, problem));
    const made = needed[item] + problem.minStock[last] - supply;
    const own = operationsOf[item].filter((operation) => operations[operation].rank !== NONE);
    if (made <= 0 || own.length === 0) continue;
    const leastOf = (figureOf: (operation: number) => number): number => Math.min(...own.map(figureOf));
    cost += made * leastOf((operation) => rowOf(problem.unitCost, operation, problem).reduce((a, b) => Math.min(a, b)));
    for (const { component } of operations[item].inputs) {
      needed[component] +=
        made *
        leastOf(
          (operation) => operations[operation].inputs.find((input) => input.component === component)?.quantity ?? 0,
        );
    }
  }
  return cost;
}
