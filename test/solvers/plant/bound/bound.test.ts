import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Clock } from '../../../../src/base/clock.js';
import { finish } from '../../../../src/base/task.js';
import { objectiveOf } from '../../../../src/model/costs/objective.js';
import { toProblem } from '../../../../src/model/plant/validate.js';
import { SharingBound } from '../../../../src/solvers/plant/bound/bound.js';
import { plantDataOf } from '../../../../src/solvers/plant/bridge/tables.js';
import { Tracker } from '../../../../src/solvers/runtime/tracker.js';
import { mixes, shopMixes } from '../../../support/mixes.js';
import { networks } from '../../../support/networks.js';
import { plainOptimum } from '../../../support/plain-mip.js';

function boundOf(instance, repeats = 1) {
  const tracker = new Tracker(objectiveOf(toProblem(instance), 'total'), 0);
  const bound = new SharingBound(tracker.problem, plantDataOf(tracker.problem));
  for (let count = 0; count < repeats; count++) finish(bound.ascend(tracker, new Clock(Infinity), 'thorough'));
  return tracker.bound + tracker.objective.offset;
}

it.each([
  ['networks', networks([2, 3], [2, 5])],
  ['shops', shopMixes([2, 3], [2, 4])],
  ['rules on lots and stock', mixes([1, 3], [3, 8])],
])('is never over the optimum of the plain MIP, on %s', (_, instances) => {
  const holds = (instance) => {
    expect(boundOf(instance)).toBeLessThanOrEqual(plainOptimum(instance) + 1e-6);
  };
  fc.assert(fc.property(instances, holds), { numRuns: 40 });
});

const ONE_ITEM = { demand: [20, 50, 10, 50, 50, 10], setupCost: 100, holdingCost: 1 };

it.each([
  ['one item', ONE_ITEM, 340],
  ['lost sales that are cheaper than a setup', { ...ONE_ITEM, lostSaleCost: 1 }, 190],
  [
    'a supplier with no setup cost',
    { ...ONE_ITEM, operations: [{ item: '1' }, { item: '1', kind: 'buy', setupCost: 0, unitCost: 2 }] },
    320,
  ],
  ['a minimum lot that is far over all demand', { ...ONE_ITEM, holdingCost: 0, unitCost: 1, minLot: 1000 }, 1100],
  ['batches that leave a rest', { ...ONE_ITEM, setupCost: 1, batchSize: 60 }, 234],
  ['a setup that is carried through all periods', { ...ONE_ITEM, capacity: 500, setupCarryOver: 1 }, 100],
])('comes near the optimum for %s', (_, instance, optimum) => {
  expect(boundOf(instance, 10)).toBeLessThanOrEqual(optimum);
  expect(boundOf(instance, 10)).toBeGreaterThan(0.93 * optimum);
});

it('proves that the capacity is too small, but not where it just suffices', () => {
  expect(boundOf({ ...ONE_ITEM, capacity: 30 }, 10)).toBe(Infinity);
  expect(boundOf({ ...ONE_ITEM, capacity: 36 }, 10)).toBeLessThan(Infinity);
});
