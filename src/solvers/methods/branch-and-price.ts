import { runEngine, type Stage } from '../engine/engine.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { engineContextOf, hasTimeForEngine } from './engine-context.js';
import { planFinderFor } from './plan-finder.js';

export async function runBranchAndPrice(run: Run): Promise<MethodOutcome> {
  if (!hasTimeForEngine(run.tracker.problem, run.clock)) return { method: 'branch-and-price', unproved: 'time-limit' };
  const stage = await runEngine(engineContextOf(run), run.clock, planFinderFor(run));
  return { ...outcomeOfStage(stage), method: 'branch-and-price' };
}

/** The last stage that the engine needed is the method that did the work. */
export function outcomeOfStage(stage: Stage): MethodOutcome {
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
