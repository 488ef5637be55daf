// What limits one lot, whatever it is needed for.

import { NONE } from '../../model/core/axes.js';
import { cellOfRun, operationAt } from '../../model/core/operation.js';
import type { Problem } from '../../model/problem.js';
import { inBatches } from '../../model/requirements/requirements.js';

/** Decay compounds without end, and a solver's coefficients cannot. No lot is this many times what it serves. */
export const MOST_GROWTH = 1e6;

/** The lot that gives a wanted quantity under the rules on lots, or the largest that fits. */
export function allowedLotFor(problem: Problem, run: number, wanted: number, affordable: number): number {
  const size = problem.batchSize[Math.floor(run / problem.periodCount)];
  const allowed = Math.min(problem.maxLot[run], fittingLot(problem, run), affordable);
  const fitting = size > 0 ? size * Math.floor(allowed / size + 1e-9) : allowed;
  return Math.min(fitting, inBatches(Math.max(wanted, problem.minLot[run]), size));
}

/** A larger lot would cost more than a whole known plan, just to make it and to hold for a period what cannot be used. */
export function affordableLot(problem: Problem, run: number, totalUse: number, knownCost: number): number {
  const arrival = cellOfRun(run, problem) + problem.leadTime[Math.floor(run / problem.periodCount)];
  const holdingCost = totalUse < Infinity ? problem.holdingCost[arrival] : 0;
  const perUnit = problem.unitCost[run] + holdingCost;
  return perUnit > 0 ? (1.01 * (knownCost + (holdingCost * totalUse || 0))) / perUnit : Infinity;
}

/** Whether a run may have a lot without a setup of its own. */
export function mayBeCarried(problem: Problem, run: number): boolean {
  return problem.carriesOver && operationAt(run, problem).machine !== NONE;
}

/** What every resource has time for after the setup, unless that may be carried in. */
function fittingLot(problem: Problem, run: number): number {
  const { periodCount, timePerUnit, timePerSetup, capacity, maxOvertime } = problem;
  let lot = Infinity;
  for (const { resource, row } of operationAt(run, problem).uses) {
    const [slot, place] = [resource * periodCount + (run % periodCount), row * periodCount + (run % periodCount)];
    const room = capacity[slot] + maxOvertime[slot] - (mayBeCarried(problem, run) ? 0 : timePerSetup[place]);
    lot = Math.min(lot, room < 0 ? 0 : timePerUnit[place] > 0 ? room / timePerUnit[place] : Infinity);
  }
  return lot;
}
