import { Tracker } from '../runtime/tracker.js';
import { withFirstLots } from './first-lots.js';
import { netted } from './netting.js';

/** A tracker for the netted form of a tracker's problem. It passes its plans and bounds on to the original. */
export function nettedTracker(original: Tracker): Tracker {
  const { problem, fixedCost } = netted(original.problem);
  if (problem === original.problem) return original;
  const tracker = new NettedTracker(original, problem, fixedCost < Infinity ? fixedCost : 0);
  if (fixedCost === Infinity) tracker.raiseBound(Infinity);
  return tracker;
}

class NettedTracker extends Tracker {
  constructor(
    private readonly original: Tracker,
    problem: Tracker['problem'],
    private readonly fixedCost: number,
  ) {
    super(
      { ...original.objective, problem, offset: original.objective.offset + fixedCost },
      original.gap,
      original.effort,
    );
  }

  override offer(lots: Float64Array): boolean {
    const isBest = this.bound < Infinity && super.offer(lots);
    if (isBest && this.plan) this.original.offer(withFirstLots(this.original.problem, this.plan.production, 1));
    return isBest;
  }

  override raiseBound(bound: number): void {
    super.raiseBound(bound);
    const isInfeasible = !this.plan && this.settled;
    this.original.raiseBound(isInfeasible ? Infinity : Math.min(Math.max(0, bound), this.cost) + this.fixedCost);
  }
}
