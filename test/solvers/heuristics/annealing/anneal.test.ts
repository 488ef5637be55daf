import { expect, it } from 'vitest';
import { Clock } from '../../../../src/base/clock.js';
import { finish } from '../../../../src/base/task.js';
import { anneal } from '../../../../src/solvers/heuristics/annealing/anneal.js';
import { trackerFor } from '../../../support/engine.js';
import { multiLevelInstance } from '../../../support/instances.js';
import { solveExactly } from '../../../support/results.js';

it.each([
  {},
  {
    initialStock: [0, 0, 250, 130, 120, 450, 600, 230],
    leadTime: [0, 0, 1, 1, 1, 1, 1, 1],
    safetyStock: [9, 9, 0, 0, 0, 0, 0, 0],
  },
  { batchSize: 10, minLot: 60, maxStock: 300 },
  { decay: 0.03, overtimeCost: 1, maxOvertime: 40 },
])('comes within a tenth of the optimum on three levels with %j', async (extensions) => {
  const instance = { ...multiLevelInstance(5, 0.7), ...extensions };
  const tracker = trackerFor(instance);
  finish(anneal({ tracker, clock: new Clock(Infinity), seed: 1 }, 2e5));
  const { objective } = await solveExactly(instance, 'mip');
  expect(tracker.cost).toBeLessThan(1.1 * objective);
});
