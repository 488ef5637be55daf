import { expect, it } from 'vitest';
import { fixedCostsOf } from '../../src/analysis/fixed-costs.js';
import { solve } from '../../src/commands/solve.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { strainedPlans } from '../support/reviews.js';

it('counts stock that nothing uses, and demand that no lot can reach', async () => {
  const demand = [
    [0, 5, 0],
    [4, 0, 6],
  ];
  const data = {
    demand,
    initialStock: [20, 0],
    setupCost: 9,
    holdingCost: 2,
    unitCost: 3,
    leadTime: 1,
    backlogCost: 7,
  };
  expect(fixedCostsOf(toProblem(data))).toMatchObject({
    holding: 2 * (20 + 15 + 15),
    backlog: 4 * 7,
    production: 10 * 3,
  });
  expect((await solve({ ...data, setupCost: 0 })).totalCost).toBe(100 + 28 + 30);
});

it('is on no line above a plan', async () => {
  for (const { seed, review, result } of await strainedPlans()) {
    for (const [name, amount] of Object.entries(fixedCostsOf(review.problem)))
      expect(amount, `${name}, seed ${seed}`).toBeLessThanOrEqual((result.costs[name] ?? 0) + 1e-6);
  }
});
