import { Meter } from '../../base/task.js';
import type { Problem } from '../../model/problem.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine } from '../engine/engine.js';
import { CoreScoreboard } from '../engine/search/core-scoreboard.js';
import { netted } from '../presolve/netting.js';
import type { Run } from '../runtime/method.js';
import { withCheapestChangeovers } from '../sequencing/fixed-changeovers.js';
import { hasTimeForEngine } from './engine-context.js';
import { relaxationObstacles } from './obstacles.js';

/** A relaxation is further from the problem than this, so its search ends early. */
const GAP = 0.002;

/** The most that the bound with the cheapest changeovers may have of the time left. */
const SHARE = 0.1;

/** The engine's bound on the problem in which each setup has its cheapest changeover. */
export function boundWithCheapestChangeovers(run: Run): Promise<void> {
  return raiseBoundBy(...withCheapestChangeovers(run.tracker.problem), { ...run, clock: run.clock.stage(SHARE) });
}

/** Solves another problem on the engine, if that can take it. Its costs must be no more than `excess` over those of the run. */
async function raiseBoundBy(relaxed: Problem, excess: number, { tracker, clock, seed }: Run): Promise<void> {
  if (tracker.settled || relaxationObstacles(relaxed).length > 0 || !hasTimeForEngine(relaxed, clock)) return;
  const model = new EngineModel(netted(relaxed));
  const board = new CoreScoreboard(model.problem, { gap: GAP, absoluteGap: 0, offset: 0 });
  await runEngine({ model, tracker: board, meter: new Meter(tracker.effort), threads: 1, seed }, clock);
  if (board.bound < Infinity || !tracker.plan) tracker.raiseBound(board.bound - excess);
}
