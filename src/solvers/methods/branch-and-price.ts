import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine } from '../engine/engine.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { planFinderFor } from './plan-finder.js';

export async function runBranchAndPrice(run: Run): Promise<MethodOutcome> {
  return { ...(await runEngineStages(run)), method: 'branch-and-price' };
}

/** The engine, with the last stage that it needed as the method that did the work. */
export async function runEngineStages(run: Run, workLimit: number = Infinity): Promise<MethodOutcome> {
  const { tracker, clock, threads, seed } = run;
  const context = {
    model: new EngineModel(netted(tracker.problem)),
    tracker,
    meter: new Meter(tracker.effort),
    threads,
    seed,
  };
  const stage = await runEngine(context, clock, workLimit, workLimit === Infinity ? planFinderFor(run) : undefined);
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
