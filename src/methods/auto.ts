import { runBranchAndPrice } from './branch-and-price.js';
import type { Outcome, Run } from './method.js';

/** The engine; then HiGHS, if rounding error or a very long horizon has left the engine without a proof. */
export async function runAuto(run: Run): Promise<Outcome> {
  const outcome = await runBranchAndPrice(run);
  if (run.tracker.settled || run.clock.stopReason) return outcome;
  const { MAX_MIP_CELLS, runMip } = await import('./mip.js');
  return run.tracker.problem.demand.length > MAX_MIP_CELLS ? outcome : runMip(run);
}
