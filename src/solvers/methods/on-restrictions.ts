// The phases that find plans by giving the engine a simpler problem.

import { hasAny } from '../../model/problem.js';
import { type EngineOptions, runEngine } from '../engine/engine.js';
import { withSpareSetups } from '../presolve/plain-shop.js';
import { type Run, stageOf } from '../runtime/method.js';
import { engineContextOf, hasTimeForEngine } from './engine-context.js';
import { LevelAnnealing } from './level-annealing.js';
import { engineObstacles, hasManyCarryLanes } from './obstacles.js';
import { raiseBoundBy } from './relaxed-bound.js';
import { carryingNothing, onHomeMachines, withoutLostSales } from './restriction.js';

/** The most that one restriction may have of the time left. */
const SHARE = 0.3;
/** The most pivots for a simpler shop. */
const SHOP_PIVOTS = 30_000;

/** The engine is far faster with either alternative machines or carry-over than with both. */
export async function planOnSimplerShops(run: Run): Promise<void> {
  for (const simpler of [onHomeMachines(run), carryingNothing(run)]) {
    const { problem, effort } = simpler.tracker;
    const clock = run.clock.stage(SHARE, () => effort.pivots > SHOP_PIVOTS || run.tracker.settled);
    if (engineObstacles(problem).length === 0 && hasTimeForEngine(problem, clock))
      await runEngine(engineContextOf({ ...simpler, threads: 1 }), clock);
  }
}

/** Plans that lose no sale, and plans that carry no setup. With spare setups, the second kind gives a bound too. */
export async function planOnRestrictions(run: Run): Promise<void> {
  const fits = (simpler: Run): boolean => simpler !== run && engineObstacles(simpler.tracker.problem).length === 0;
  const [firmer, uncarried] = [withoutLostSales(run), carryingNothing(run)];
  if (fits(firmer)) await planOnEngine({ ...firmer, clock: stageOf(run, SHARE) });
  if (!fits(uncarried)) return;
  await planOnEngine({ ...uncarried, clock: stageOf(run, SHARE) });
  await raiseBoundBy(...withSpareSetups(run.tracker.problem), { ...run, clock: stageOf(run, SHARE) });
}

/** Finds plans for a problem that stands in for another one, and that the engine can take. */
export async function planOnEngine(run: Run, options?: EngineOptions): Promise<void> {
  const { tracker, clock } = run;
  if (hasAny(tracker.problem, 'BOM')) await new LevelAnnealing({ ...run, clock: stageOf(run, 0.7) }).anneal('thorough');
  else if (hasManyCarryLanes(tracker.problem)) await planOnSimplerShops(run);
  if (hasTimeForEngine(tracker.problem, clock)) await runEngine(engineContextOf(run), clock, options);
}
