import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { TINY } from '../../support/instances.js';
import { DYNAMIC } from '../../support/textbook.js';

it.each(DYNAMIC)('gives the published answer to $name', async ({ instance, totalCost, orders }) => {
  const result = await solve(instance, { method: 'wagner-whitin' });
  expect(result).toMatchObject({ status: 'optimal', totalCost });
  if (orders) expect(result.plan.production).toEqual([orders]);
  expect(await solve(instance, { method: 'mip', gap: 0 })).toMatchObject({ status: 'optimal', totalCost });
});

it('takes a long horizon with no holding cost, on which the plain recursion is quadratic', async () => {
  const result = await solve(
    { demand: Array(300_000).fill(2), setupCost: 45, holdingCost: 0 },
    { method: 'wagner-whitin' },
  );
  expect(result).toMatchObject({ status: 'optimal', objective: 45 });
});

it('takes a capacity that no plan could reach', async () => {
  expect((await solve({ ...TINY, capacity: 54 }, { method: 'wagner-whitin' })).objective).toBe(160);
});
