import { expect, it, onTestFinished } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { MAX_TREE_ROWS } from '../../../src/solvers/engine/core/tuning.js';
import { contextFor } from '../../support/engine.js';
import { generated, hardInstance, paperFile } from '../../support/instances.js';

const timeless = (result) => ({
  ...result,
  seconds: 0,
  statistics: {
    ...result.statistics,
    bestPlanSeconds: 0,
    phases: result.statistics.phases.map((phase) => ({ ...phase, seconds: 0 })),
  },
});

it('limits the lots of a large item only over a horizon that its recursion can hold', () => {
  const isLimited = (periods) => {
    const instance = { demand: Array(periods).fill(70), setupCost: 400, holdingCost: 1, capacity: 130 };
    return contextFor(instance).model.limits !== undefined;
  };
  expect([isLimited(100), isLimited(30_000)]).toEqual([true, false]);
});

it('gives the same plan and bound each time', async () => {
  const instance = generated(8, 15, { utilisation: 0.95 });
  const [first, second] = [await solve(instance, { threads: 1 }), await solve(instance, { threads: 1 })];
  expect(first.status).toBe('optimal');
  expect(timeless(first)).toEqual(timeless(second));
});

it('takes another path to the same optimum with another seed, and says how the search went', async () => {
  const [usual, other] = [
    await solve(paperFile(2), { threads: 1 }),
    await solve(paperFile(2), { threads: 1, seed: 7 }),
  ];
  expect([usual.objective, other.objective]).toEqual([29290, 29290]);
  expect(other.statistics.pivots).not.toBe(usual.statistics.pivots);
  const { nodes, pivots, rootBound, bestPlanSeconds } = usual.statistics;
  expect([nodes > 1, pivots > nodes, bestPlanSeconds > 0, bestPlanSeconds <= usual.seconds]).not.toContain(false);
  // The master's LP is as strong as the strong formulations.
  const { lpBound } = await solve(paperFile(2), { formulation: 'shortest-path', gap: 0.5 });
  expect(rootBound).toBeCloseTo(lpBound, 2);
});

it('starts threads for a hard instance only', async () => {
  const stop = new AbortController();
  const onWorker = () => stop.abort();
  process.on('worker', onWorker);
  onTestFinished(() => void process.off('worker', onWorker));
  expect((await solve(paperFile(2), { threads: 2, signal: stop.signal })).stopReason).toBe('gap');
  expect((await solve(hardInstance(), { threads: 2, signal: stop.signal })).stopReason).toBe('interrupted');
});

it('meets a wide gap on a tight line', async () => {
  const result = await solve(generated(6, 12, { utilisation: 0.95, orderInterval: 3, seed: 3 }), {
    gap: 0.5,
    threads: 1,
  });
  expect(result).toMatchObject({ status: 'optimal', method: 'branch-and-price' });
  expect(result.bound).toBeGreaterThanOrEqual(0.5 * result.objective);
});

it('gives a plan and a bound on a horizon too long for the tree', async () => {
  const result = await solve(generated(3, MAX_TREE_ROWS + 1, { utilisation: 0.7 }), { gap: 0.03 });
  expect(result).toMatchObject({ status: 'optimal', statistics: { nodes: 0 } });
  expect(result.plan.production.map((lots) => lots.length)).toEqual(Array(3).fill(MAX_TREE_ROWS + 1));
  expect(result.bound).toBeGreaterThanOrEqual(0.97 * result.objective);
  expect(result.bound).toBeLessThanOrEqual(result.objective);
});

it('solves a very long horizon with no capacity', async () => {
  const result = await solve({ demand: Array(30_000).fill(10), setupCost: 45, holdingCost: 1 });
  // A lot every three periods.
  expect(result).toMatchObject({ status: 'optimal', objective: 10_000 * (45 + 30) });
});
