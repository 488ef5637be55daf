import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine } from '../engine/engine.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

export async function runBranchAndPrice(run: Run): Promise<MethodOutcome> {
  return { ...(await runEngineStages(run)), method: 'branch-and-price' };
}

/** The engine, with the last stage that it needed as the method that did the work. */
export async function runEngineStages(
  { tracker, clock, threads, seed }: Run,
  workLimit?: number,
): Promise<MethodOutcome> {
  const stage = await runEngine(
    { model: new EngineModel(netted(tracker.problem)), tracker, meter: new Meter(tracker.effort), threads, seed },
    clock,
    workLimit,
  );
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
