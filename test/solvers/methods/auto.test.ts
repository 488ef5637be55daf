import { expect, it, vi } from 'vitest';
import { compare } from '../../../src/analysis/compare.js';
import { solve } from '../../../src/commands/solve.js';
import { proveModel } from '../../../src/mip/solve-mip.js';
import { generated, TINY } from '../../support/instances.js';

vi.mock('../../../src/mip/solve-mip.js', { spy: true });

it("keeps the engine's plan if HiGHS aborts, and says that it did", async () => {
  vi.mocked(proveModel).mockRejectedValueOnce(new Error('HiGHS aborted'));
  const result = await solve(generated(1, 70, { utilisation: 0.5, seed: 3 }));
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'error', error: 'HiGHS aborted' });
});

it('rejects if HiGHS aborts before there is a plan', async () => {
  vi.mocked(proveModel).mockRejectedValueOnce(new Error('HiGHS aborted'));
  await expect(solve(TINY, { method: 'mip' })).rejects.toThrow('HiGHS aborted');
});

it('compares the other methods when one fails', async () => {
  vi.mocked(proveModel).mockRejectedValueOnce(new Error('HiGHS aborted'));
  const contenders = ['mip', 'auto'].map((method) => ({ method, formulation: null }));
  expect((await compare(TINY, contenders, {}, () => {})).results).toMatchObject([
    { status: 'no-plan', stopReason: 'error', error: 'HiGHS aborted' },
    { status: 'optimal', objective: 180 },
  ]);
});

it('hands a line that one item fills to HiGHS', async () => {
  const result = await solve(generated(1, 70, { utilisation: 0.5, seed: 3 }));
  expect(result).toMatchObject({ status: 'optimal', method: 'mip', objective: 11090 });
});

it('needs only the Lagrangian stage for a thousand items', async () => {
  const result = await solve(generated(1000, 52, { utilisation: 0.95 }), { gap: 5e-4 });
  expect(result).toMatchObject({ status: 'optimal', method: 'lagrangian' });
});

it.each([
  { initialStock: 150, finalStock: 20, safetyStock: 10 },
  { initialStock: 150, backlogCost: 2 },
  { initialStock: 5, safetyStock: 20, backlogCost: 2 },
  { initialStock: 250, leadTime: 1, decay: 0.02 },
  { demandStdDev: 3, serviceLevel: 0.9, overtimeCost: 1, maxOvertime: 50 },
  { nbResources: 2, capacity: [800, 700], unitTime: 1, setupTime: 10 },
])('keeps the engine with %o', async (extensions) => {
  const result = await solve({ ...generated(5, 10, { utilisation: 0.8 }), ...extensions });
  expect(result).toMatchObject({ status: 'optimal', method: 'branch-and-price' });
});

it('needs no HiGHS for a limit that the best plan keeps anyway', async () => {
  expect(await solve({ ...TINY, maxStock: 25 })).toMatchObject({ status: 'optimal', method: 'branch-and-price' });
});

it('makes more than the demand where that uses up components that are dear to keep', async () => {
  const result = await solve({
    demand: [
      [1, 0],
      [0, 0],
    ],
    setupCost: 1,
    holdingCost: [1, 5],
    bom: [
      [0, 0],
      [1, 0],
    ],
    initialStock: [0, 10],
  });
  expect(result).toMatchObject({ status: 'optimal', objective: 1 + 2 * 9, objectiveIncludesProduction: true });
});

it('never lets a parent use components that are late', async () => {
  const instance = {
    demand: [
      [5, 0],
      [0, 0],
    ],
    setupCost: 1,
    holdingCost: 1,
    bom: [
      [0, 0],
      [1, 0],
    ],
    leadTime: [0, 1],
  };
  expect((await solve({ ...instance, backlogCost: [Infinity, 1] })).status).toBe('infeasible');
  expect((await solve({ ...instance, backlogCost: [3, Infinity] })).objective).toBe(2 + 15);
});

it('delivers late where that lets a dear surplus decay', async () => {
  const costs = { setupCost: 1, holdingCost: [0, 0, 9, 9, 9, 9], backlogCost: 0 };
  const instance = { ...costs, demand: [0, 10, 0, 0, 0, 0], decay: 0.5, safetyStock: [100, 0, 0, 0, 0, 0] };
  // 25 units are left for period 3, where 10 are delivered: 9 · (15 + 7.5 + 3.75 + 1.875) + 1.
  expect(await solve(instance)).toMatchObject({ status: 'optimal', objective: 254.125 });
});
