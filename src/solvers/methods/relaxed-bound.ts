import { Meter } from '../../base/task.js';
import type { Problem } from '../../model/problem.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine } from '../engine/engine.js';
import { CoreScoreboard } from '../engine/search/core-scoreboard.js';
import { netted } from '../presolve/netting.js';
import type { Run } from '../runtime/method.js';
import { hasTimeForEngine } from './engine-context.js';
import { relaxationObstacles } from './obstacles.js';

/** A relaxation is further from the problem than this, so its search ends early. */
const GAP = 0.002;

/** Solves another problem on the engine, if that can take it. Its costs must be no more than `excess` over those of the run. */
export async function raiseBoundBy(relaxed: Problem, excess: number, { tracker, clock, seed }: Run): Promise<void> {
  if (tracker.settled || relaxationObstacles(relaxed).length > 0 || !hasTimeForEngine(relaxed, clock)) return;
  const model = new EngineModel(netted(relaxed));
  const board = new CoreScoreboard(model.problem, { gap: GAP, absoluteGap: 0, offset: 0 });
  await runEngine({ model, tracker: board, meter: new Meter(tracker.effort), threads: 1, seed }, clock);
  if (board.bound < Infinity || !tracker.plan) tracker.raiseBound(board.bound - excess);
}
