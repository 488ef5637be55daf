import { FULL_ASCENT } from '../engine/core/tuning.js';
import { runAscent } from '../engine/engine.js';
import { Lagrangian } from '../engine/lagrangian/lagrangian.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { engineContextOf } from './engine-context.js';
import { planFinderFor } from './plan-finder.js';

export async function runLagrangian(run: Run): Promise<MethodOutcome> {
  const context = engineContextOf(run);
  const lagrangian = new Lagrangian(context.model, context.tracker, context.meter);
  await runAscent(context, lagrangian, FULL_ASCENT, run.clock, planFinderFor(run));
  lagrangian.relaxation.release();
  return { method: 'lagrangian', unproved: 'finished' };
}
