import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { objectiveOf } from '../../../../src/model/costs/objective.js';
import { checkPlan } from '../../../../src/model/plans/checker.js';
import { toProblem } from '../../../../src/model/plant/validate.js';
import { plantDataOf } from '../../../../src/solvers/plant/bridge/tables.js';
import { Chain } from '../../../../src/solvers/plant/search/chain.js';
import { planOf, snapshotOf } from '../../../../src/solvers/plant/search/plans.js';
import { searchDataOf } from '../../../../src/solvers/plant/search/tables.js';
import { Tracker } from '../../../../src/solvers/runtime/tracker.js';
import { mixes, shopMixes } from '../../../support/mixes.js';
import { networks } from '../../../support/networks.js';

const chainOf = (problem) => new Chain(searchDataOf(problem, plantDataOf(problem)), 1);
const near = (cost) => expect.closeTo(cost, 7 - Math.log10(1 + cost));

it.each([
  ['networks', networks([2, 5], [2, 9])],
  ['shops', shopMixes([2, 4], [2, 9])],
  ['rules on lots and stock', mixes([1, 4], [2, 12])],
])('keeps its cost and its faults as the checker has them, after each move on %s', (_, instances) => {
  let priced = 0;
  const holds = (instance) => {
    const problem = toProblem(instance);
    const chain = chainOf(problem);
    finish(chain.construct());
    for (let move = 0; move < 60; move++) {
      // The least work is that of one move.
      chain.calls.anneal(chain.calls.work() + 1, 1, 0.3, 1.5);
      chain.calls.adaptFloors(0, 1.3, 1, 1);
      chain.calls.adaptPenalties(1.1, 1);
      const { violations, totalCost } = checkPlan(problem, planOf(chain, problem));
      // A surplus is no fault to the search. It is cut off when the plan is offered.
      expect(violations.some(({ rule }) => rule !== 'final-stock')).toBe(chain.calls.faults() > 0);
      if (chain.calls.faults() > 0) continue;
      expect(chain.calls.cost()).toEqual(near(totalCost));
      priced++;
    }
  };
  fc.assert(fc.property(instances, holds), { numRuns: 60 });
  expect(priced).toBeGreaterThan(1000);
});

it('loads a lot in batches that is under the minimum because its setup is carried in', () => {
  const problem = toProblem({
    ...{ demand: [[30, 10]], setupCost: 100, holdingCost: 1, capacity: 100 },
    ...{ minLot: 30, batchSize: 10, setupCarryOver: true },
  });
  const chain = chainOf(problem);
  chain.load({ lots: Float64Array.of(30, 10), visits: Int32Array.of(0, 1) });
  expect([[...chain.snapshot().lots], chain.calls.cost()]).toEqual([[30, 10], 100]);
});

it('has the same cost when a plan is offered, and loaded again', () => {
  const holds = (instance) => {
    const problem = toProblem(instance);
    const [chain, other] = [chainOf(problem), chainOf(problem)];
    finish(chain.construct());
    finish(chain.anneal({ work: 2e4, heat: 0.1, mending: 0.3, rise: 2 }));
    fc.pre(chain.calls.faults() === 0);
    const plan = planOf(chain, problem);
    other.load(snapshotOf(plan, problem));
    expect([other.calls.cost(), other.calls.faults()]).toEqual([near(chain.calls.cost()), 0]);
    const tracker = new Tracker(objectiveOf(problem, 'total'), 0);
    tracker.offer(plan.production, plan);
    expect(tracker.cost + tracker.objective.offset).toBeLessThanOrEqual(chain.calls.cost() * (1 + 1e-9));
  };
  fc.assert(fc.property(networks([2, 5], [2, 9]), holds), { numRuns: 100 });
});
