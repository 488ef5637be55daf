import { hasAny } from '../../model/problem.js';
import type { PlanFinder, Thoroughness } from '../engine/engine.js';
import type { Run } from '../runtime/method.js';

/** The most that annealing may have of the time left. */
const SHARES: Readonly<Record<Thoroughness, number>> = { quick: 0.1, thorough: 0.93 };

/** On several levels a change must reach many items at once, which annealing does far better than the engine's repair. */
export function planFinderFor(run: Run): PlanFinder | undefined {
  if (!hasAny(run.tracker.problem, 'BOM')) return undefined;
  let tried = 0;
  return async (thoroughness) => {
    const [{ runAnnealing }, { restrictionsOf }] = await Promise.all([
      import('./annealing.js'),
      import('./restriction.js'),
    ]);
    const restrictions = restrictionsOf(run);
    // The first that has given a plan is kept to.
    for (tried = Math.min(tried, restrictions.length - 1); tried < restrictions.length; tried++) {
      await runAnnealing(restrictions[tried], SHARES[thoroughness], thoroughness);
      if (restrictions[tried].tracker.plan) return;
    }
    // Where every sale may be lost, making nothing is a plan.
    run.tracker.offer(new Float64Array(run.tracker.problem.demand.length));
  };
}
