import type { Clock } from '../../base/clock.js';
import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { type PlanFinder, runEngine } from '../engine/engine.js';
import type { SearchContext } from '../engine/search/searcher.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { planFinderFor } from './plan-finder.js';

export async function runBranchAndPrice(run: Run): Promise<MethodOutcome> {
  return {
    ...(await runEngineStages(engineContextOf(run), run.clock, planFinderFor(run))),
    method: 'branch-and-price',
  };
}

export function engineContextOf({ tracker, threads, seed }: Run): SearchContext {
  return { model: new EngineModel(netted(tracker.problem)), tracker, meter: new Meter(tracker.effort), threads, seed };
}

/** The engine, with the last stage that it needed as the method that did the work. */
export async function runEngineStages(
  context: SearchContext,
  clock: Clock,
  findPlans?: PlanFinder,
): Promise<MethodOutcome> {
  const stage = await runEngine(context, clock, findPlans);
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
