import type { FeatureName } from '../declared.js';
import { hasOnly, type Problem } from '../problem.js';

const SUPPORTED: readonly FeatureName[] = [
  'Capacity',
  'Resources',
  'OvertimeCost',
  'MaxStock',
  'MaxLot',
  'Decay',
  'BacklogCost',
];
/** Decay over a long horizon can overflow the sum, and the engine needs a finite one. */
const HIGHEST = 1e100;

/**
 * Above the cost of every plan: twice that of setting up in every period and serving each demand in the dearest way, all
 * in overtime. Infinite where lots need not follow from the demand alone.
 */
export function costCeiling(problem: Problem): number {
  if (!hasOnly(problem, SUPPORTED)) return Infinity;
  const { itemCount, periodCount, demand, holdingCost, backlogCost, decay } = problem;
  const setupCost = withOvertime(problem, problem.setupCost, problem.setupTime);
  const unitCost = withOvertime(problem, problem.unitCost, problem.unitTime);
  let total = 0;
  for (let item = 0, first = 0; item < itemCount; item++, first += periodCount) {
    for (let cell = first, dearestEarly = 0; cell < first + periodCount; cell++) {
      dearestEarly = Math.max(dearestEarly, unitCost[cell]);
      total += setupCost[cell] + dearestEarly * demand[cell];
      dearestEarly = Math.min(HIGHEST, (dearestEarly + holdingCost[cell]) / (1 - decay[item]));
    }
    for (let cell = first + periodCount - 2, dearestLate = 0; cell >= first; cell--) {
      dearestLate = backlogCost[cell] < Infinity ? backlogCost[cell] + Math.max(dearestLate, unitCost[cell + 1]) : 0;
      total += dearestLate * demand[cell];
    }
  }
  return total > 0 ? 2 * total : 1;
}

function withOvertime(problem: Problem, costs: Float64Array, times: Float64Array): Float64Array {
  const { periodCount, overtimeCost } = problem;
  if (!problem.features.has('OvertimeCost')) return costs;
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
