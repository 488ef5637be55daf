import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { Lagrangian } from '../engine/lagrangian/lagrangian.js';
import { nettedTracker } from '../presolve/netted-tracker.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

const PRECISION = 1e-9;

export async function runLagrangian({ tracker: original, clock }: Run): Promise<MethodOutcome> {
  const tracker = nettedTracker(original);
  const lagrangian = new Lagrangian(new EngineModel(tracker.problem), tracker, new Meter(tracker.effort));
  await clock.run(lagrangian.ascend(PRECISION, 1));
  return { method: 'lagrangian', unproved: 'finished' };
}
