// The engine's proof for a recognised model, under the rule in `base/tolerance.ts`.

import { sum } from '../../base/arrays.js';
import type { Clock } from '../../base/clock.js';
import { Meter } from '../../base/task.js';
import { EASING, hasFineDigits } from '../../base/tolerance.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import { itemOf, rowOf } from '../../model/core/axes.js';
import { type CoreProblem, coreOf } from '../engine/core/core-problem.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine } from '../engine/engine.js';
import type { SearchContext } from '../engine/search/context.js';
import { CoreScoreboard } from '../engine/search/core-scoreboard.js';
import { isEnginesBest } from '../engine/trial.js';

/** Whether some row or bound has digits so fine that the tolerance could decide whether it holds. */
export function hasFineFigures({ lower, upper, rowLower, rowUpper, coefficients }: SparseModel): boolean {
  return [lower, upper, rowLower, rowUpper, coefficients].some((figures) => hasFineDigits(figures));
}

/** A bound that also holds for the plans that miss a limit by the tolerance. The context must hold an ended search. */
export async function easedBound(context: SearchContext, clock: Clock): Promise<number> {
  const { model, tracker } = context;
  const problem = easedCore(model.problem);
  const board = new CoreScoreboard(problem, tracker.target);
  if (tracker.lots) board.keep(tracker.lots, tracker.cost);
  const eased = { ...context, model: new EngineModel(problem), tracker: board, meter: new Meter(tracker.effort) };
  await runEngine(eased, clock, { isOnTrial: !isEnginesBest(model) });
  return Math.min(board.bound, board.cost);
}

function easedCore(problem: CoreProblem): CoreProblem {
  const { links, demand, surplus } = problem;
  const times = (table: Float64Array, factor: number): Float64Array => table.map((value) => factor * value);
  // Opening stock has been netted out, so the demand of a period may be far less than the flows in its balance.
  const slack = surplus.map((_, item) => EASING * sum(rowOf(demand, item, problem)));
  const slackAt = (cell: number): number => slack[itemOf(cell, problem)];
  return coreOf({
    ...problem,
    demand: demand.map((due, cell) => (due > slackAt(cell) ? (1 - EASING) * due : 0)),
    surplus: surplus.map((left, item) => (problem.batchSize[item] > 0 ? left + slack[item] : left)),
    capacity: times(problem.capacity, 1 + EASING),
    minLot: times(problem.minLot, 1 - EASING),
    maxLot: problem.maxLot.map((most, cell) => (most > 0 ? (1 + EASING) * most + slackAt(cell) : 0)),
    minStock: problem.minStock.map((least, cell) => least - slackAt(cell)),
    maxStock: problem.maxStock.map((most, cell) => (1 + EASING) * most + slackAt(cell)),
    links: { ...links, limit: links.limit.map((limit) => limit + EASING * (1 + Math.abs(limit))) },
  });
}
