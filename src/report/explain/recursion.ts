// The recursion of Wagner and Whitin in its textbook form, which is for reading. The engine's are for speed.

import { briefDecimal } from '../../base/text/numbers.js';
import type { Result } from '../../model/result.js';
import type { CoreProblem } from '../../solvers/engine/core/core-problem.js';
import { netted } from '../../solvers/presolve/netting.js';
import type { Page } from '../terminal/page.js';

export const MAX_EXPLAINED_PERIODS = 120;

/** The cheapest single lot for a run of periods. */
interface Lot {
  readonly period: number;
  readonly quantity: number;
  readonly cost: number;
}

/** For each item: the cost of every lot, the recursion from the last period back, and the lots that it gives. */
export function explainRecursion(page: Page, result: Result): string {
  const problem = netted(page.problem);
  const { fixedCost } = problem;
  const counted = result.objectiveIncludesProduction
    ? problem
    : { ...problem, unitCost: problem.unitCost.map(() => 0) };
  const remarks = [
    'wagner-whitin: C(t,j) is the cost of one lot that covers periods t to j-1, and f(t) the least cost from period t on.',
    `So f(${problem.periodCount + 1}) = 0, and f(t) is the least C(t,j) + f(j) over j > t.`,
    result.objectiveIncludesProduction ? '' : 'Production cost is left out, as it is of OBJ.',
    problem.demand === page.problem.demand
      ? ''
      : 'Demand is net of stock, and moved to the period in which its lot must start.',
    fixedCost > 0 && fixedCost < Infinity
      ? `Stock and backlog that no plan avoids add ${briefDecimal(fixedCost)}.`
      : '',
  ];
  const items = page.items.map((label, item) =>
    explainItem(page, counted, item, label, result.plan?.production[item] ?? []),
  );
  return [page.sentence(remarks.filter((remark) => remark !== '').join(' ')), ...items].join('\n\n');
}

function explainItem(
  page: Page,
  problem: CoreProblem,
  item: number,
  label: string,
  planned: readonly number[],
): string {
  const periods = Array.from({ length: problem.periodCount }, (_, period) => period);
  // `lots[t][last]` covers periods `t` to `last`.
  const lots = periods.map((first) =>
    periods.map((last) => (last >= first ? bestLot(problem, item, first, last) : undefined)),
  );
  const toGo: number[] = new Array(periods.length + 1).fill(0);
  const next: number[] = [];
  const steps = periods.toReversed().map((first) => {
    const totals = lots[first].map((lot, last) => (lot?.cost ?? Infinity) + toGo[last + 1]);
    toGo[first] = Math.min(...totals);
    const ties = periods.slice(first).filter((last) => totals[last] <= toGo[first] * (1 + 1e-12));
    // Among equals, the one that the plan has.
    const last = ties.find((tie) => planned[tie + 1] > 0 || tie === periods.length - 1) ?? ties[0];
    next[first] = last + 1;
    return [String(first + 1), String(last + 2), ...[lots[first][last]?.cost, toGo[last + 1], toGo[first]].map(figure)];
  });
  const made: string[] = [];
  for (let first = 0; first < periods.length && toGo[0] < Infinity; first = next[first]) {
    const lot = lots[first][next[first] - 1];
    if (first === 0 && lot?.period && certainLot(problem, item) > 0)
      made.push(`${briefDecimal(certainLot(problem, item))} in period 1`);
    if (lot?.quantity) made.push(`${briefDecimal(lot.quantity)} in period ${lot.period + 1}`);
  }
  const costRows = lots.map((row, first) => [String(first + 1), ...row.map((lot) => figure(lot?.cost))]);
  return [
    page.table(`Item ${label}, step 1: C(t,j)`, ['t \\ j', ...periods.map((last) => String(last + 2))], costRows),
    page.table(`Item ${label}, steps 2 to 4: f(t), from the end`, ['t', 'best j', 'C(t,j)', 'f(j)', 'f(t)'], steps),
    page.sentence(
      `Step 5: follow j from t = 1, and make ${made.join(', ') || 'nothing'}. The cost is f(1) = ${figure(toGo[0])}.`,
    ),
  ].join('\n');
}

/** The lot is in the first period; or in a later one, if the demand until then may wait. */
function bestLot(problem: CoreProblem, item: number, first: number, last: number): Lot {
  const { periodCount, demand, setupCost, unitCost, holdingCost, backlogCost, maxLot, decay } = problem;
  const row = item * periodCount;
  const certain = first === 0 ? certainLot(problem, item) : 0;
  let best: Lot = { period: first, quantity: 0, cost: Infinity };
  for (let cell = row + first, owed = 0, lateCost = 0; cell <= row + last; cell++) {
    let stock = 0;
    let cost = lateCost;
    for (let later = row + last; later > cell; later--) {
      stock = (stock + demand[later]) / (1 - decay[item]);
      cost += holdingCost[later - 1] * stock;
    }
    const quantity = owed + demand[cell] + stock;
    if (quantity > 0) cost += maxLot[cell] > 0 ? setupCost[cell] + unitCost[cell] * quantity : Infinity;
    if (cost < best.cost) best = { period: cell - row, quantity, cost };
    if (backlogCost[cell] === Infinity) break;
    owed += demand[cell];
    if (cell === row && certain > 0) {
      owed -= certain;
      lateCost += maxLot[cell] > 0 ? setupCost[cell] + unitCost[cell] * certain : Infinity;
    }
    lateCost += backlogCost[cell] * owed;
  }
  return best;
}

/** The safety stock that must be made in the first period, even if that period's demand waits. */
function certainLot({ periodCount, demand, minStock }: CoreProblem, item: number): number {
  return Math.max(0, minStock[item * periodCount] + demand[item * periodCount]);
}

function figure(value: number | undefined): string {
  return value === undefined ? '' : value < Infinity ? briefDecimal(value) : 'infinite';
}
