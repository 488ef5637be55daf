import { FULL_ASCENT } from '../engine/core/tuning.js';
import { Lagrangian } from '../engine/lagrangian/lagrangian.js';
import { relaxAndCut } from '../engine/lagrangian/relax-and-cut.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { engineContextOf } from './branch-and-price.js';
import { planFinderFor } from './plan-finder.js';

export async function runLagrangian(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const { model, meter } = engineContextOf(run);
  const lagrangian = new Lagrangian(model, tracker, meter);
  await clock.run(lagrangian.planAt(lagrangian.duals));
  if (!tracker.plan) await planFinderFor(run)?.('quick');
  await clock.run(lagrangian.ascend(FULL_ASCENT));
  if (model.hasManyLinks) await clock.run(relaxAndCut(lagrangian, model, tracker, meter));
  return { method: 'lagrangian', unproved: 'finished' };
}
