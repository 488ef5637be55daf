import { largest, sum } from '../../base/arrays.js';
import { rowOf, runAt } from '../../model/core/axes.js';
import { hasAny, hasOnly, type Problem } from '../../model/problem.js';
import {
  allowsBacklog,
  grossDemand,
  inBatches,
  startCount,
  wantedStockOf,
} from '../../model/requirements/requirements.js';
import { isBurden, lotRounding, NEEDS_ARE_KNOWN, usefulSurplus } from '../../model/requirements/surplus.js';

/** Decay compounds without end, and a solver's coefficients cannot. No lot is this many times what it serves. */
const MOST_GROWTH = 1e6;

/**
 * By cell: the `M` of `X ≤ M·Y`. Some cheapest plan has no larger lot, given that some plan costs `knownCost`.
 * Under a feature that this does not know, M is infinite, and the solver works out its own bounds from the rows.
 */
export function largestLots(problem: Problem, knownCost: number): Float64Array {
  if (!hasOnly(problem, NEEDS_ARE_KNOWN)) return problem.demand.map(() => Infinity);
  const { periodCount, minLot, maxLot, batchSize, decay } = problem;
  const surplus = usefulSurplus(problem);
  const largestLot = new Float64Array(problem.demand.length);
  // The most that is started from a period on is the sum of these from that period on.
  const latestLots = new Float64Array(problem.demand.length);
  for (const item of problem.bom.order) {
    const gross = grossDemand(problem, item, latestLots);
    const [useful, totalUse] = [usefulArrivals(problem, item, gross), sum(gross)];
    // Every lot's rounding may go to waste where stock decays, or a setup is only a step to another. Elsewhere just the last one's may.
    const rounding = lotRounding(problem, item) * (decay[item] > 0 || problem.hasChangeovers ? periodCount : 1);
    let later = 0;
    for (let start = startCount(problem, item) - 1, cell = item * periodCount + start; start >= 0; start--, cell--) {
      const wanted = useful[start + problem.leadTime[item]] + surplus[item];
      latestLots[cell] = Math.max(0, wanted + rounding - later);
      later += latestLots[cell];
      if (wanted === 0 && !problem.hasChangeovers) continue;
      const affordable = decay[item] > 0 ? affordableLot(problem, cell, totalUse, knownCost) : Infinity;
      const allowed = Math.min(maxLot[cell], problem.hasMachines ? Infinity : fittingLot(problem, cell), affordable);
      const fitting = batchSize[item] > 0 ? batchSize[item] * Math.floor(allowed / batchSize[item] + 1e-9) : allowed;
      largestLot[cell] = Math.min(fitting, inBatches(Math.max(wanted, minLot[cell]), batchSize[item]));
    }
  }
  return largestLot;
}

/** The problem with no more of a free component in stock than could be used. More would drown HiGHS's tolerances. */
export function withUsableStock(problem: Problem): Problem {
  if (!hasAny(problem, 'BOM') || !hasAny(problem, 'InitialStock') || !hasOnly(problem, NEEDS_ARE_KNOWN)) return problem;
  const largestLot = largestLots(problem, Infinity);
  const initialStock = problem.initialStock.map((stock, item) => {
    if (problem.decay[item] > 0 || isBurden(problem, item)) return stock;
    const runCount = problem.hasMachines ? problem.resourceCount : 1;
    const used =
      runCount * sum(grossDemand(problem, item, largestLot)) -
      sum(rowOf(problem.scheduledReceipts, item, problem).map((quantity) => Math.min(0, quantity)));
    return Math.min(stock, 1000 * (used + largest(wantedStockOf(problem, item))));
  });
  return { ...problem, initialStock };
}

/** By period: the most that can be put to use of what arrives then. */
function usefulArrivals(problem: Problem, item: number, gross: Float64Array): Float64Array {
  const [demand, minStock] = [rowOf(problem.demand, item, problem), wantedStockOf(problem, item)];
  const kept = 1 - problem.decay[item];
  const useful = new Float64Array(gross.length);
  const mayBeLate = allowsBacklog(problem, item);
  let earlierDemand = sum(demand);
  for (let period = gross.length - 1, toUse = 0, toKeep = 0, undecayed = 0; period >= 0; period--) {
    toUse = toUse / kept + gross[period];
    toKeep = Math.max(toKeep / kept, minStock[period]);
    undecayed += gross[period] + minStock[period];
    earlierDemand -= demand[period];
    useful[period] = Math.min(toUse + toKeep, MOST_GROWTH * undecayed) + (mayBeLate ? Math.max(0, earlierDemand) : 0);
  }
  return useful;
}

/** A larger lot would cost more than a whole known plan, just to make and to hold for a period. */
function affordableLot(problem: Problem, cell: number, totalUse: number, knownCost: number): number {
  const holdingCost = problem.holdingCost[cell + problem.leadTime[Math.floor(cell / problem.periodCount)]];
  const perUnit = problem.unitCost[cell] + holdingCost;
  return perUnit > 0 ? (1.01 * (knownCost + holdingCost * totalUse)) / perUnit : Infinity;
}

/** What every resource has time for. */
function fittingLot(problem: Problem, cell: number): number {
  let lot = Infinity;
  for (let run = cell; run < problem.unitTime.length; run += problem.demand.length)
    lot = Math.min(lot, fittingRun(problem, run));
  return lot;
}

/** What one resource has time for after the setup, unless that may be carried in. */
export function fittingRun(problem: Problem, run: number): number {
  const { periodCount, unitTime, setupTime, capacity, maxOvertime, carriesOver } = problem;
  const [resource, , period] = runAt(run, problem);
  const slot = resource * periodCount + period;
  const room = capacity[slot] + maxOvertime[slot] - (carriesOver ? 0 : setupTime[run]);
  return room < 0 ? 0 : unitTime[run] > 0 ? room / unitTime[run] : Infinity;
}
