import type { MethodOutcome, Run } from '../runtime/method.js';
import { runEngineFirst } from './engine-first.js';
import { heuristicObstacles } from './obstacles.js';

export async function runAuto(run: Run): Promise<MethodOutcome> {
  const { problem } = run.tracker;
  if (heuristicObstacles(problem).length > 0) return (await import('./mip.js')).runMip(run);
  if (problem.hasChangeovers) return (await import('./changeovers.js')).runWithChangeovers(run);
  return runEngineFirst(run);
}
