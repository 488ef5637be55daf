import { expect, it, vi } from 'vitest';
import { compare } from '../../../src/analysis/compare.js';
import { Random } from '../../../src/base/random.js';
import { solve } from '../../../src/commands/solve.js';
import { BranchAndCut } from '../../../src/mip/branch-and-cut/branch-and-cut.js';
import { proveModel } from '../../../src/mip/solve-mip.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { generated, TINY } from '../../support/instances.js';
import { expectProof, solveExactly } from '../../support/results.js';

vi.mock('../../../src/mip/solve-mip.js', { spy: true });

const withoutBranchAndCut = () => vi.spyOn(BranchAndCut, 'open').mockReturnValueOnce(undefined);

it('keeps its plan if HiGHS aborts, and says that it did', async () => {
  withoutBranchAndCut();
  vi.mocked(proveModel).mockRejectedValueOnce(new Error('HiGHS aborted'));
  const result = await solve({ ...generated(3, 8, { utilisation: 0.5 }), batchSize: 7, decay: 0.01 });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'error', error: 'HiGHS aborted' });
});

it('rejects if HiGHS aborts before there is a plan', async () => {
  vi.mocked(proveModel).mockRejectedValueOnce(new Error('HiGHS aborted'));
  await expect(solve(TINY, { method: 'mip' })).rejects.toThrow('HiGHS aborted');
});

it('compares the other methods when one fails', async () => {
  vi.mocked(proveModel).mockRejectedValueOnce(new Error('HiGHS aborted'));
  const contenders = ['mip', 'auto'].map((method) => ({ method, formulation: null }));
  expect((await compare(toProblem(TINY), contenders, {}, () => {})).results).toMatchObject([
    { status: 'no-plan', stopReason: 'error', error: 'HiGHS aborted' },
    { status: 'optimal', objective: 180 },
  ]);
});

it('solves a line that one item fills at the root', async () => {
  const result = await solve(generated(1, 70, { utilisation: 0.5, seed: 3 }));
  expect(result).toMatchObject({ status: 'optimal', method: 'branch-and-price', objective: 11090 });
  expect(result.statistics.nodes).toBeLessThanOrEqual(1);
});

it('hands two items with a long horizon to HiGHS once the gap stops closing', async () => {
  withoutBranchAndCut();
  const stop = new AbortController();
  vi.mocked(proveModel).mockImplementationOnce(async () => stop.abort());
  const result = await solve(generated(2, 90, { utilisation: 0.7, orderInterval: 2 }), {
    signal: stop.signal,
    threads: 1,
  });
  expect(result).toMatchObject({ method: 'mip', stopReason: 'interrupted' });
});

it('hands over an item whose lot limits make it a knapsack, which the engine refuses', async () => {
  const random = new Random(1);
  const sizes = Array.from({ length: 40 }, () => 1000 + 1000 * random.next());
  const demand = sizes.map((_, period) => (period === sizes.length - 1 ? 30_000 : 0));
  const instance = { demand, minLot: [sizes], maxLot: [sizes], setupCost: [sizes], holdingCost: 0 };
  await expect(solve(instance, { method: 'branch-and-price' })).rejects.toThrow(/too intricate for the engine/);
  expect(await solve(instance, { gap: 0.01 })).toMatchObject({ status: 'optimal', method: 'branch-and-cut' });
});

it('makes whole cycles of batches where that leaves no dear component over', async () => {
  const instance = {
    demand: [[12], [7], [5]],
    setupCost: [103, 20, 119],
    holdingCost: [2, 0, 0],
    bom: [
      [0, 1, 0],
      [0, 0, 0],
      [2, 0, 0],
    ],
    safetyStock: [[15], [5], [13]],
    batchSize: [23.5, 15, 14.5],
  };
  for (const method of ['auto', 'mip']) expectProof(await solveExactly(instance, method), 272);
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
  { maxStock: 120, maxLot: 220 },
  { minLot: 130, batchSize: 10, backlogCost: 5 },
  { storageCapacity: 250 },
])('keeps the engine with %o', async (extensions) => {
  const result = await solve({ ...generated(5, 10, { utilisation: 0.8 }), ...extensions });
  expect(result).toMatchObject({ status: 'optimal', method: 'branch-and-price' });
});

it.each([{ maxStock: 150 }, { minLot: 180, backlogCost: 3 }, { batchSize: 25 }, { storageCapacity: 9000 }])(
  'needs only the Lagrangian stage for 200 items with %o',
  async (rule) => {
    const result = await solve({ ...generated(200, 20, { utilisation: 0.8 }), ...rule }, { gap: 0.005 });
    expect(result).toMatchObject({ status: 'optimal', method: 'lagrangian' });
  },
);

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
