import { Meter } from '../../base/task.js';
import { Relaxation } from '../engine/bridge/relaxation.js';
import { EngineModel } from '../engine/core/model.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

/** Each item's cheapest plan. With no limit on capacity, that is the Lagrangian relaxation at no price. */
export async function runWagnerWhitin({ tracker, clock }: Run): Promise<MethodOutcome> {
  const model = new EngineModel(netted(tracker.problem));
  const relaxation = new Relaxation(model, new Meter(tracker.effort));
  const cost = await clock.run(relaxation.solve(model.noDuals()));
  if (cost !== undefined) {
    if (cost < Infinity) tracker.offer(relaxation.lots.slice());
    tracker.raiseBound(cost);
  }
  relaxation.release();
  return { method: 'wagner-whitin', unproved: 'numerical' };
}
