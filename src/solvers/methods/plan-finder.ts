import { hasAny } from '../../model/problem.js';
import { type PlanFinder, runEngine, type Thoroughness } from '../engine/engine.js';
import { FEW_CARRY_LANES } from '../engine/kernel/constants.js';
import { machineLaneCount } from '../presolve/lanes.js';
import type { Run } from '../runtime/method.js';
import { engineContextOf, hasTimeForEngine } from './engine-context.js';
import { engineObstacles } from './obstacles.js';

/** The most that annealing may have of the time left. */
const SHARES: Readonly<Record<Thoroughness, number>> = { quick: 0.1, thorough: 0.93 };

/** The most that a simpler shop may have of the time left, and of pivots. */
const SHOP_SHARE = 0.3;
const SHOP_PIVOTS = 30_000;

export function planFinderFor(run: Run): PlanFinder | undefined {
  const { problem } = run.tracker;
  if (hasAny(problem, 'BOM')) return byAnnealing(run);
  return problem.carriesOver && machineLaneCount(problem) > FEW_CARRY_LANES ? bySimplerShops(run) : undefined;
}

/** The engine is far faster with either alternative machines or carry-over than with both. */
function bySimplerShops(run: Run): PlanFinder {
  let hasRun = false;
  return async () => {
    if (hasRun) return;
    hasRun = true;
    const { carryingNothing, onHomeMachines } = await import('./restriction.js');
    for (const simpler of [onHomeMachines(run), carryingNothing(run)]) {
      const { problem, effort } = simpler.tracker;
      const clock = run.clock.stage(SHOP_SHARE, () => effort.pivots > SHOP_PIVOTS || run.tracker.settled);
      if (engineObstacles(problem).length === 0 && hasTimeForEngine(problem, clock))
        await runEngine(engineContextOf({ ...simpler, threads: 1 }), clock);
    }
  };
}

/** On several levels a change must reach many items at once, which annealing does far better than the engine's repair. */
function byAnnealing(run: Run): PlanFinder {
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
  };
}
