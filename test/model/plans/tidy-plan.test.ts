import { expect, it } from 'vitest';
import { tidyPlan } from '../../../src/model/plans/tidy-plan.js';
import { toProblem } from '../../../src/model/plant/validate.js';

it("removes a solver's noise and keeps a split demand", () => {
  const problem = toProblem({ demand: [10, 10, 10], setupCost: 1, holdingCost: 1 });
  const { production, stock } = tidyPlan(problem, Float64Array.of(22.50000000001, 0, 7.49999999998));
  expect([...production]).toEqual([22.5, 0, 7.5]);
  expect([...stock]).toEqual([12.5, 2.5, 0]);
});
