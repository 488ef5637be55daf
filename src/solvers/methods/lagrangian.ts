import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { Lagrangian } from '../engine/lagrangian/lagrangian.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

const PRECISION = 1e-9;

export async function runLagrangian({ tracker, clock }: Run): Promise<MethodOutcome> {
  const lagrangian = new Lagrangian(new EngineModel(netted(tracker.problem)), tracker, new Meter(tracker.effort));
  await clock.run(lagrangian.ascend(PRECISION, 1));
  return { method: 'lagrangian', unproved: 'finished' };
}
