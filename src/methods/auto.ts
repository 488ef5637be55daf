import { runEngineStages } from './branch-and-price.js';
import type { Outcome, Run } from './method.js';

// Where one or two items fill the line, an item's own capacity is the whole difficulty. HiGHS has cuts for that and the
// engine has none, so on such an instance the engine gets only this much work.
const FEW_ITEMS = 2;
const FEW_ITEMS_WORK = 1e7;

/** The engine; then HiGHS, if few items, a very long horizon or rounding error has left the engine without a proof. */
export async function runAuto(run: Run): Promise<Outcome> {
  const { tracker, clock } = run;
  const outcome = await runEngineStages(run, tracker.problem.itemCount <= FEW_ITEMS ? FEW_ITEMS_WORK : Infinity);
  if (tracker.settled || clock.stopReason) return outcome;
  const { MAX_MIP_CELLS, runMip } = await import('./mip.js');
  if (tracker.problem.demand.length > MAX_MIP_CELLS) return outcome;
  return runMip(run).catch((error: unknown) => {
    // HiGHS aborts when it runs out of memory, and that must not lose the engine's plan.
    if (!tracker.plan) throw error;
    return { ...outcome, unproved: 'finished' };
  });
}
