import { Meter } from '../../base/task.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine, type Stage } from '../engine/engine.js';
import type { SearchContext } from '../engine/search/searcher.js';
import { boardFor } from '../presolve/lane-board.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { planFinderFor } from './plan-finder.js';

export async function runBranchAndPrice(run: Run): Promise<MethodOutcome> {
  const stage = await runEngine(engineContextOf(run), run.clock, planFinderFor(run));
  return { ...outcomeOfStage(stage), method: 'branch-and-price' };
}

export function engineContextOf({ tracker, threads, seed }: Run): SearchContext {
  return {
    model: new EngineModel(netted(tracker.problem)),
    tracker: boardFor(tracker),
    meter: new Meter(tracker.effort),
    threads,
    seed,
  };
}

/** The last stage that the engine needed is the method that did the work. */
export function outcomeOfStage(stage: Stage): MethodOutcome {
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
