import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { LONGEST_RUN } from '../core/tuning.js';
import type { Cut } from './cut.js';
import { Knapsack, type Rounding } from './knapsack.js';

/** A fractional solution, and the duals of its slots. */
export interface Point {
  readonly fixings: Uint8Array;
  readonly values: Float64Array;
  readonly duals: Float64Array;
  /** How far the values of setups may be off. */
  readonly tolerance: number;
}

interface Candidate extends Rounding {
  readonly resource: number;
  readonly start: number;
  readonly end: number;
}

/** The cuts need hard limits on capacity, setups that take their time, and stock that is carried whole and never negative. */
export function admitsCuts({ problem, layout }: EngineModel): boolean {
  return (
    !layout.hasBacklog &&
    !layout.hasCarries &&
    !problem.decay.some(Boolean) &&
    !problem.overtimeCost.some(Number.isFinite)
  );
}

/** The cuts that a point breaks most, up to `count` of them. Each comes from a run of periods that ends in a full one. */
export function* knapsackCuts(
  model: EngineModel,
  { fixings, values, duals, tolerance }: Point,
  count: number,
  meter: Meter,
): Task<Cut[]> {
  const { periodCount, itemCount, slotCount, problem } = model;
  const knapsack = new Knapsack(model, fixings, values, tolerance);
  const candidates: Candidate[] = [];
  for (let slot = 0; slot < slotCount; slot++) {
    if (!(duals[slot] > 0)) continue;
    const [resource, end] = [Math.floor(slot / periodCount), slot % periodCount];
    for (let start = end; start >= 0; start--) {
      if (end - start >= LONGEST_RUN) start = 0;
      knapsack.build(resource, start, end);
      const rounding = knapsack.bestRounding();
      // The times of different resources compare only by their prices.
      const worth = problem.resourceCount > 1 ? duals[slot] / model.timePerLoad[slot] : 1;
      if (rounding) candidates.push({ resource, start, end, ...rounding, efficacy: worth * rounding.efficacy });
      meter.work += (itemCount * (5 + end - start)) / problem.resourceCount;
    }
    if (meter.shouldPause()) yield;
  }
  const best = candidates.sort((a, b) => b.efficacy - a.efficacy).slice(0, count);
  return best.map(({ resource, start, end, divisor }) => {
    knapsack.build(resource, start, end);
    return knapsack.toCut(divisor);
  });
}
