import { hasAny } from '../../model/problem.js';
import { FULL_ASCENT } from '../engine/core/tuning.js';
import { EngineSearch } from '../engine/engine.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { engineContextOf } from './engine-context.js';
import { LevelAnnealing } from './level-annealing.js';
import { hasManyCarryLanes } from './obstacles.js';

export async function runLagrangian(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const [hasLevels, hasLanes] = [hasAny(tracker.problem, 'BOM'), hasManyCarryLanes(tracker.problem)];
  const engine = new EngineSearch(engineContextOf(run), clock, { sharesTime: hasLevels || hasLanes });
  if (hasLanes && !hasLevels) await (await import('./on-restrictions.js')).planOnSimplerShops(run);
  await engine.priceFirst();
  if (hasLevels && !tracker.plan) await new LevelAnnealing(run).anneal('quick');
  await engine.ascend(FULL_ASCENT);
  await engine.close();
  return { method: 'lagrangian', unproved: 'finished' };
}
