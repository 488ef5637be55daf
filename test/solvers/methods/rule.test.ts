import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { TINY } from '../../support/instances.js';
import { mixes } from '../../support/mixes.js';
import { plainOptimum } from '../../support/plain-mip.js';
import { DYNAMIC } from '../../support/textbook.js';

const { instance: TEXTBOOK, ruleCosts } = DYNAMIC.find((example) => example.ruleCosts);
const lotsOf = async (instance, method) => (await solve(instance, { method })).plan.production;

it.each(Object.entries(ruleCosts))(
  '%s costs %d on the textbook example, and proves nothing',
  async (method, totalCost) => {
    const result = await solve(TEXTBOOK, { method });
    expect(result).toMatchObject({ status: 'feasible', method, totalCost, bound: null, gap: null });
    expect(result).not.toHaveProperty('repair');
  },
);

it('part-period takes the nearest balance, even past the setup cost', async () => {
  // Holding is 10 for two periods and 110 for three, against a setup of 100.
  expect(await lotsOf({ demand: [10, 10, 50, 90], setupCost: 100, holdingCost: 1 }, 'part-period')).toEqual([
    [70, 0, 0, 90],
  ]);
});

it('nets stock, rounds lots, and passes them down the bill of materials with its lead time', async () => {
  const instance = {
    demand: [
      [0, 10, 10, 10],
      [0, 0, 0, 0],
    ],
    setupCost: 1,
    holdingCost: 1,
    bom: [
      [0, 0],
      [2, 0],
    ],
  };
  const rules = { initialStock: [12, 5], batchSize: [15, 0], leadTime: [0, 1] };
  expect(await lotsOf({ ...instance, ...rules }, 'lot-for-lot')).toEqual([
    [0, 0, 15, 15],
    [0, 25, 30, 0],
  ]);
});

it('says that it has repaired a plan that broke the capacity', async () => {
  const result = await solve({ ...TINY, setupCost: 500 }, { method: 'silver-meal' });
  expect(result).toMatchObject({ status: 'feasible', repair: 'breaks Capacity, first in period 1' });
});

it('ends with a plan whenever there is one, and with a proof when there is none', () =>
  fc.assert(
    fc.asyncProperty(mixes([1, 3], [2, 5]), async (instance) => {
      const { status, plan } = await solve(instance, { method: 'least-unit-cost' });
      expect(plan ? 'a plan' : status).toBe(plainOptimum(instance) < Infinity ? 'a plan' : 'infeasible');
    }),
    { numRuns: 50 },
  ));
