import { sum } from '../../../base/arrays.js';
import { itemOf, rowOf } from '../../../model/core/axes.js';
import { type CoreProblem, softCostOf } from './core-problem.js';
import { termsOf } from './links.js';
import { isSetupVariable, itemOfVariable } from './variables.js';

/** Decay over a long horizon can overflow the sum, and the engine needs a finite one. */
const HIGHEST = 1e100;

/**
 * Above the cost of every plan: twice that of setting up in every period and serving each demand in the dearest way, all
 * in overtime. A bound that reaches it proves that there is no plan.
 */
export function costCeiling(problem: CoreProblem): number {
  const { itemCount, periodCount, demand, holdingCost, backlogCost, decay, surplus, fixedCost } = problem;
  const setupCost = withOvertime(problem, problem.setupCost, problem.setupTime);
  const unitCost = withOvertime(problem, problem.unitCost, problem.unitTime);
  let total = fixedCost < Infinity ? Math.abs(fixedCost) : 0;
  for (let item = 0, first = 0; item < itemCount; item++, first += periodCount) {
    let dearestEarly = 0;
    for (let cell = first; cell < first + periodCount; cell++) {
      dearestEarly = Math.max(dearestEarly, unitCost[cell]);
      total += Math.max(0, setupCost[cell]) + dearestEarly * demand[cell];
      dearestEarly = Math.min(HIGHEST, (dearestEarly + Math.max(0, holdingCost[cell])) / (1 - decay[item]));
    }
    total += dearestEarly * surplus[item];
    for (let cell = first + periodCount - 2, dearestLate = 0; cell >= first; cell--) {
      const cost = Math.max(0, backlogCost[cell]);
      dearestLate = cost < Infinity ? cost + Math.max(dearestLate, unitCost[cell + 1]) : 0;
      total += dearestLate * demand[cell];
    }
  }
  total += softCeiling(problem);
  return total > 0 ? 2 * total : 1;
}

/** The most that soft levels and soft links can cost. */
function softCeiling(problem: CoreProblem): number {
  const { links, layout, periodCount, decay, surplus, softPrice } = problem;
  if (softPrice.length === 0 && !links.price.some(Number.isFinite)) return 0;
  const due = surplus.map((_, item) => sum(rowOf(problem.demand, item, problem)));
  const mostOf = (item: number): number =>
    Math.min(HIGHEST, (due[item] + surplus[item]) / (1 - decay[item]) ** periodCount);
  let total = sum(softPrice.map((_, cell) => softCostOf(problem, cell, -due[itemOf(cell, problem)])));
  links.price.forEach((price, link) => {
    if (price === Infinity) return;
    const terms = termsOf(links, link).map(
      ([variable, coefficient]) =>
        Math.max(0, coefficient) * (isSetupVariable(variable, layout) ? 1 : mostOf(itemOfVariable(variable, layout))),
    );
    total += price * Math.max(0, sum(terms) - links.limit[link]);
  });
  return total;
}

function withOvertime(problem: CoreProblem, costs: Float64Array, times: Float64Array): Float64Array {
  const { periodCount, overtimeCost } = problem;
  if (!overtimeCost.some(Number.isFinite)) return costs;
  return costs.map((cost, cell) => {
    let total = cost;
    for (
      let slot = cell % periodCount, place = cell;
      place < times.length;
      slot += periodCount, place += costs.length
    ) {
      if (overtimeCost[slot] < Infinity) total += overtimeCost[slot] * times[place];
    }
    return total;
  });
}
