import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { Sweep } from '../../../../src/solvers/engine/tree/sweep.js';
import { contextFor } from '../../../support/engine.js';
import { generated } from '../../../support/instances.js';
import { solveExactly } from '../../../support/results.js';

function sweptCost(instance, passCount) {
  const { model, tracker, meter } = contextFor(instance);
  const goal = { cutoff: () => Math.min(model.ceiling, tracker.cutoff()), offer: (lots) => tracker.offer(lots) };
  const sweep = new Sweep(model, goal, meter);
  sweep.plantRoot();
  while (sweep.passCount < passCount && !sweep.isExhausted) finish(sweep.step());
  return tracker.cost;
}

it.each([1, 2, 3])('comes within a percent of the optimum of a tight instance by itself (seed %i)', async (seed) => {
  const instance = generated(6, 9, { utilisation: 0.9, orderInterval: 3, seed });
  const { totalCost } = await solveExactly(instance, 'auto');
  const cost = sweptCost(instance, 6);
  expect(cost).toBeGreaterThan(totalCost - 1e-6);
  expect(cost).toBeLessThan(1.01 * totalCost);
});

it('ends with no plan where there is none', () => {
  const demand = [
    [0, 5],
    [0, 5],
    [0, 5],
  ];
  expect(sweptCost({ demand, setupCost: 1, holdingCost: 1, setupTime: 10, capacity: 24 }, Infinity)).toBe(Infinity);
});
