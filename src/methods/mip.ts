import { type Formulation, standardFormulation } from '../formulations/standard.js';
import type { MipListener } from '../mip/highs.js';
import { solveMip } from '../mip/solve-mip.js';
import { InputError } from '../problem/errors.js';
import { COST_TOLERANCE } from '../search/tracker.js';
import type { Outcome, Run } from './method.js';

/** HiGHS's heap stops at 2 GiB, which a larger model would pass. */
export const MAX_MIP_CELLS = 600_000;

/** HiGHS's default, then a tighter one for when rounding its setups has spoilt the proof. */
const INTEGRALITY_TOLERANCES: readonly number[] = [1e-6, 1e-9];

/** The textbook model on HiGHS, starting from the tracker's plan if it has one. */
export async function runMip(run: Run): Promise<Outcome> {
  const { tracker, clock } = run;
  if (tracker.problem.demand.length > MAX_MIP_CELLS) {
    throw new InputError(`the mip method takes at most ${MAX_MIP_CELLS} item-periods; use auto or branch-and-price`);
  }
  const formulation = await clock.run(standardFormulation(tracker.problem));
  for (const tolerance of INTEGRALITY_TOLERANCES) {
    if (formulation && !tracker.settled && !clock.stopReason) await attempt(run, formulation, tolerance);
  }
  return { method: 'mip', unproved: 'numerical' };
}

async function attempt({ tracker, clock }: Run, formulation: Formulation, integralityTolerance: number): Promise<void> {
  const { model, costUnit } = formulation;
  const listener: MipListener = {
    solution: (values) => tracker.offer(formulation.lotsOf(values)),
    // On an infeasible model the bound may grow past any cost before HiGHS says so.
    bound: (bound) => bound * costUnit < tracker.ceiling && tracker.raiseBound(bound * costUnit),
  };
  // Just inside the gap, so that cleaning the plan does not carry it out again.
  const relativeGap = Math.max(0, 0.999 * tracker.gap - COST_TOLERANCE);
  const absoluteGap = (relativeGap * tracker.objective.offset) / costUnit;
  const start = tracker.plan && formulation.valuesOf(tracker.plan);
  const status = await solveMip({ model, relativeGap, absoluteGap, integralityTolerance, start }, listener, clock);
  if (status === 'infeasible' && !tracker.plan) tracker.raiseBound(Infinity);
}
