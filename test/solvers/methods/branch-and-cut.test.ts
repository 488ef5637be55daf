import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { generated } from '../../support/instances.js';
import { EXTENSIONS, mix, SHOPS, shopMix } from '../../support/mixes.js';
import { network } from '../../support/networks.js';
import { solveExactly } from '../../support/results.js';

const SIZE = [
  [2, 4],
  [3, 5],
];

it.each([
  ['rules', (seed) => mix(seed, ...SIZE, Object.keys(EXTENSIONS), 0.3)],
  ['machines', (seed) => shopMix(seed, ...SIZE, SHOPS[seed % SHOPS.length])],
  ['networks', (seed) => network(seed, ...SIZE)],
])('agrees with HiGHS on mixes of %s', async (_, draw) => {
  const property = fc.asyncProperty(fc.noBias(fc.nat()).map(draw), async (instance) => {
    const [own, other] = [await solveExactly(instance, 'branch-and-cut'), await solveExactly(instance, 'mip')];
    // The method gives no bound where it refuses a model's numbers.
    fc.pre(own.bound !== null || own.status === 'infeasible');
    expect(own.status).toBe(other.status);
    expect(Math.abs(own.objective - other.objective)).toBeLessThanOrEqual(2e-6 * other.objective);
  });
  await fc.assert(property, { numRuns: 15 });
});

it('needs no second search where there may be near ties', async () => {
  const instance = { ...generated(3, 6, { utilisation: 0.5 }), batchSize: 7, decay: 0.01, initialStock: 100 / 3 };
  const { status, statistics } = await solve(instance);
  expect([status, statistics.phases.at(-1).name]).toEqual(['optimal', 'first cuts and nodes']);
});

it('refuses a large instance', async () => {
  await expect(solve(generated(30, 40), { method: 'branch-and-cut' })).rejects.toThrow('periods over 1000');
});
