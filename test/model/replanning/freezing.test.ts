import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { mixes } from '../../support/mixes.js';
import { plainOptimum } from '../../support/plain-mip.js';
import { expectProof } from '../../support/results.js';

const EXACT = { gap: 0, threads: 1, objective: 'total' };
const DATA = {
  items: ['cola', 'soda'],
  demand: [
    [10, 10, 10],
    [10, 0, 10],
  ],
  setupCost: [60, 45],
  holdingCost: 1,
  capacity: 44,
};
const from = (production) => ({ items: DATA.items, periods: ['1', '2', '3'], plan: { production } });

it('agrees with the plain MIP, in which those lots are fixed, after the demand has changed', () =>
  fc.assert(
    fc.asyncProperty(mixes([1, 3], [3, 5]), fc.integer({ min: 1, max: 2 }), async (before, freeze) => {
      const earlier = await solve(before, { ...EXACT, gap: 0.2 });
      if (!earlier.plan) return;
      const instance = {
        ...before,
        demand: before.demand.map((row) => row.map((due, period) => Math.round(due * (period % 2 ? 1.3 : 0.8)))),
      };
      const frozen = earlier.plan.production.map((row) => row.slice(0, freeze));
      const result = await solve(instance, { ...EXACT, from: earlier, freeze });
      expectProof(result, plainOptimum({ ...instance, frozen }));
      if (result.plan) expect(result.plan.production.map((row) => row.slice(0, freeze))).toEqual(frozen);
    }),
    { numRuns: Number(process.env.RUNS ?? 30) },
  ));

it('keeps a frozen lot that is no longer needed in full, and leaves production out of OBJ as before', async () => {
  const result = await solve(
    { ...DATA, capacity: 60, unitCost: 2 },
    {
      from: from([
        [35, 0, 0],
        [10, 0, 10],
      ]),
      freeze: 1,
    },
  );
  expect(result).toMatchObject({
    status: 'optimal',
    objective: 60 + 45 + 90,
    totalCost: 195 + 110,
    plan: {
      stock: [
        [25, 15, 5],
        [0, 0, 0],
      ],
    },
  });
});

it.each([
  [
    { capacity: 35 },
    'The frozen lots (30 of item cola in period 1, 10 of item soda in period 1) no longer fit: in period 1, the load of 40 is 5 over',
  ],
  [
    { maxLot: 25 },
    'The frozen lot of 30 of item cola in period 1 no longer fits: in period 1, for item cola, the lot of 30 is 5 over',
  ],
  [
    {
      demand: [
        [10, 10, 10],
        [12, 0, 10],
      ],
    },
    'The frozen lot of 10 of item soda in period 1 no longer fits: in period 1, for item soda, demand is not met: 2 short',
  ],
  [
    {
      bom: [
        [0, 0],
        [1, 0],
      ],
    },
    'The frozen lots (30 of item cola in period 1, 10 of item soda in period 1) no longer fit: in period 1, for item soda',
  ],
])('names the frozen lots that no longer fit under %j', async (change, start) => {
  const { status, misfits } = await solve(
    { ...DATA, ...change },
    {
      from: from([
        [30, 0, 0],
        [10, 0, 10],
      ]),
      freeze: 1,
    },
  );
  expect([status, misfits.map((text) => text.slice(0, start.length))]).toEqual(['infeasible', [start]]);
});
