import { hasAny } from '../../model/problem.js';
import type { PlanFinder, Thoroughness } from '../engine/engine.js';
import type { Run } from '../runtime/method.js';

/** The most that annealing may have of the time left. */
const SHARES: Readonly<Record<Thoroughness, number>> = { quick: 0.1, thorough: 0.93 };

/** On several levels a change must reach many items at once, which annealing does far better than the engine's repair. */
export function planFinderFor(run: Run): PlanFinder | undefined {
  if (!hasAny(run.tracker.problem, 'BOM')) return undefined;
  return async (thoroughness) => (await import('./annealing.js')).runAnnealing(run, SHARES[thoroughness], thoroughness);
}
