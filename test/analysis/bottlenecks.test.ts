import { expect, it } from 'vitest';
import { priceBottlenecks } from '../../src/analysis/bottlenecks.js';
import { Clock } from '../../src/base/clock.js';
import { solve } from '../../src/commands/solve.js';
import { toProblem } from '../../src/model/plant/validate.js';

// Period 2 cannot make all of its demand, and each unit made early costs 3 to hold.
it.each([
  ['an hour makes two units', { capacity: [20, 10] }, 6],
  ['only half of the hour is needed', { capacity: [20, 14.5] }, 3],
  ['it just fits', { capacity: [20, 15] }, 0],
  ['it replaces overtime', { capacity: [20, 10], overtimeCost: 4 }, 4],
])('prices one more hour where %s', async (_, limits, worth) => {
  const instance = { demand: [10, 30], setupCost: 1, holdingCost: 3, unitTime: 0.5, ...limits };
  const [problem, result] = [toProblem(instance), await solve(instance)];
  const bottlenecks = await priceBottlenecks(problem, result, new Clock(Infinity));
  expect(bottlenecks).toMatchObject([{ period: 1, worth, isExact: true }]);
});
