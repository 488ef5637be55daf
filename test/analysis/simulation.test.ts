import { expect, it } from 'vitest';
import { normalQuantile } from '../../src/base/normal.js';
import { simulate } from '../../src/commands/plans.js';
import { solve } from '../../src/commands/solve.js';
import { SHOP } from '../support/reviews.js';

const runs = 200_000;
const ONE = { demand: [100, 100, 100, 100], setupCost: 0, holdingCost: 1, demandStdDev: 10, serviceLevel: 0.5 };

it('meets a service level in each period', async () => {
  const instance = { ...ONE, serviceLevel: 0.9 };
  const { noShortage } = await simulate(instance, (await solve(instance)).plan, { runs });
  for (const share of noShortage[0]) expect(Math.abs(share - 0.9)).toBeLessThan(0.003);
});

it('agrees with the normal loss function on the fill rate, the cost and its spread', async () => {
  // With a stock of z deviations, the mean shortage is σ·(φ(z) − z·(1 − Φ(z))).
  const z = normalQuantile(0.8);
  const density = Math.exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);
  const short = 10 * (density - z * 0.2);
  const instance = { ...ONE, demand: [100], lostSaleCost: 1 };
  const { fillRate, cost, unpricedShortage } = await simulate(instance, { production: [[100 + 10 * z]] }, { runs });
  expect(fillRate).toBeCloseTo(1 - short / 100, 3);
  // Both prices are 1, so the cost is the distance of the demand from the lot.
  const mean = 10 * z + 2 * short;
  expect([
    cost.mean / mean,
    cost.standardDeviation / Math.sqrt(100 * (1 + z * z) - mean ** 2),
    unpricedShortage,
  ]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2), 0]);
});

it('gives the planned cost where demand does not vary', async () => {
  const { plan, totalCost } = await solve(SHOP);
  expect(await simulate(SHOP, plan, { variation: 0 })).toMatchObject({
    fillRate: expect.closeTo(2 / 3, 9),
    cost: { planned: totalCost, mean: totalCost, standardDeviation: 0 },
    noShortage: [[1, 1, 0, 1], expect.anything(), expect.anything()],
  });
});

it("keeps for a parent's lot what it needs", async () => {
  const bom = [
    [0, 0],
    [1, 0],
  ];
  const demand = [
    [0, 50],
    [10, 0],
  ];
  const production = [
    [0, 50],
    [60, 0],
  ];
  const { noShortage } = await simulate(
    { bom, demand, setupCost: 0, holdingCost: 1 },
    { production },
    { variation: 0.1 },
  );
  expect(noShortage[1][0]).toBeCloseTo(0.5, 1);
});

it('repeats with a seed, and needs to know how demand varies', async () => {
  const plan = { production: [ONE.demand] };
  const [one, same, other] = await Promise.all([1, 1, 2].map((seed) => simulate(ONE, plan, { seed, runs: 50 })));
  expect([same, other.fillRate === one.fillRate]).toEqual([one, false]);
  await expect(simulate({ demand: [1], setupCost: 0, holdingCost: 1 }, { production: [[1]] })).rejects.toThrow(
    '--variation',
  );
});
