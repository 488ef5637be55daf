import { Meter } from '../../base/task.js';
import { hasAny } from '../../model/problem.js';
import { EngineModel } from '../engine/core/model.js';
import { type PlanFinder, runEngine, type Thoroughness } from '../engine/engine.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

/** The most that annealing may have of the time left. */
const ANNEALING_SHARES: Readonly<Record<Thoroughness, number>> = { quick: 0.1, thorough: 0.85 };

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
  // On several levels a change must reach many items at once, which annealing does far better than the engine's repair.
  const findPlans: PlanFinder = async (thoroughness) => {
    await (await import('./annealing.js')).runAnnealing(run, ANNEALING_SHARES[thoroughness], thoroughness);
  };
  const anneals = hasAny(tracker.problem, 'BOM') && workLimit === Infinity;
  const stage = await runEngine(context, clock, workLimit, anneals ? findPlans : undefined);
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
