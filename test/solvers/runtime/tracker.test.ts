import { expect, it } from 'vitest';
import { objectiveOf } from '../../../src/model/costs/objective.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { Tracker } from '../../../src/solvers/runtime/tracker.js';
import { TINY, TINY_OPTIMUM } from '../../support/instances.js';

const newTracker = () => new Tracker(objectiveOf(toProblem(TINY), 'auto'), 0.01);
const BEST = Float64Array.of(30, 0, 0, 10, 0, 10);

it('keeps a plan only if it is feasible and cheaper', () => {
  const tracker = newTracker();
  const [overloaded, lotForLot] = [Float64Array.of(30, 0, 0, 20, 0, 0), tracker.problem.demand];
  expect([overloaded, lotForLot, BEST, lotForLot].map((lots) => tracker.offer(lots))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(tracker.cost).toBe(TINY_OPTIMUM);
});

it('is settled once the bound is within the gap', () => {
  const tracker = newTracker();
  tracker.offer(BEST);
  tracker.raiseBound(0.989 * TINY_OPTIMUM);
  expect(tracker.settled).toBe(false);
  tracker.raiseBound(0.991 * TINY_OPTIMUM);
  expect(tracker.settled).toBe(true);
});
