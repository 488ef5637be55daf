import { FULL_ASCENT } from '../engine/core/tuning.js';
import { EngineSearch } from '../engine/engine.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { engineContextOf } from './engine-context.js';
import { LocalSteps } from './local-steps.js';
import { engineNeedsHelp } from './obstacles.js';

export async function runLagrangian(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const needsHelp = engineNeedsHelp(tracker.problem);
  const engine = new EngineSearch(engineContextOf(run), clock, { sharesTime: needsHelp });
  await engine.priceFirst();
  if (needsHelp && !tracker.plan) await new LocalSteps(run).search('quick');
  await engine.ascend(FULL_ASCENT);
  await engine.close();
  return { method: 'lagrangian', unproved: 'finished' };
}
