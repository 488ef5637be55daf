import { expect, it } from 'vitest';
import { checkPlan } from '../../../src/model/plans/checker.js';
import { tidyPlan } from '../../../src/model/plans/tidy-plan.js';
import { toProblem } from '../../../src/model/plant/validate.js';

it("removes a solver's noise and keeps a split demand", () => {
  const problem = toProblem({ demand: [10, 10, 10], setupCost: 1, holdingCost: 1 });
  const { production, stock } = tidyPlan(problem, Float64Array.of(22.50000000001, 0, 7.49999999998));
  expect([...production]).toEqual([22.5, 0, 7.5]);
  expect([...stock]).toEqual([12.5, 2.5, 0]);
});

it('does not count a lost sale as stock that a later safety stock can use', () => {
  const problem = toProblem({
    ...{ demand: [[36, 50]], setupCost: 1, holdingCost: 1, initialStock: 22 },
    ...{ safetyStock: [[0, 22]], backlogCost: 5, lostSaleCost: 1 },
  });
  const plan = tidyPlan(problem, new Float64Array(2), { lostSales: Float64Array.of(0, 50) });
  expect(checkPlan(problem, plan).violations).toEqual([]);
});
