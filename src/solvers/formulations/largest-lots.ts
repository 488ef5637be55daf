import { largest, sum } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import { hasAny, hasOnly, type Problem } from '../../model/problem.js';
import {
  allowsBacklog,
  grossDemand,
  inputsTaken,
  startCount,
  wantedStockOf,
} from '../../model/requirements/requirements.js';
import { isBurden, lotRounding, NEEDS_ARE_KNOWN, OF_PLANTS, usefulSurplus } from '../../model/requirements/surplus.js';
import { affordableLot, allowedLotFor, MOST_GROWTH } from './lot-limits.js';
import { largestLotsInNetwork } from './network-lots.js';

/**
 * By run: the `M` of `X ≤ M·Y`. Some cheapest plan has no larger lot, given that some plan costs `knownCost`.
 * Under a feature that this does not know, M is infinite, and the solver works out its own bounds from the rows.
 */
export function largestLots(problem: Problem, knownCost: number): Float64Array {
  if (!hasOnly(problem, OF_PLANTS)) return problem.maxLot.map(() => Infinity);
  if (!hasOnly(problem, NEEDS_ARE_KNOWN)) return largestLotsInNetwork(problem, knownCost);
  const { periodCount, decay } = problem;
  const surplus = usefulSurplus(problem);
  const largestLot = new Float64Array(problem.maxLot.length);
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
      for (const operation of problem.operationsOf[item]) {
        const run = operation * periodCount + start;
        const affordable = decay[item] > 0 ? affordableLot(problem, run, totalUse, knownCost) : Infinity;
        largestLot[run] = allowedLotFor(problem, run, wanted, affordable);
      }
    }
  }
  return largestLot;
}

/** The problem with no more of a free component in stock than could be used. More would drown HiGHS's tolerances. */
export function withUsableStock(problem: Problem): Problem {
  if (!hasAny(problem, 'BOM') || !hasAny(problem, 'InitialStock') || !hasOnly(problem, NEEDS_ARE_KNOWN)) return problem;
  const taken = inputsTaken(problem, largestLots(problem, Infinity));
  const initialStock = problem.initialStock.map((stock, item) => {
    if (problem.decay[item] > 0 || isBurden(problem, item)) return stock;
    const used =
      sum(rowOf(problem.demand, item, problem)) +
      sum(rowOf(taken, item, problem)) -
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
