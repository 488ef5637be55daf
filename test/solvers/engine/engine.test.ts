import { expect, it, onTestFinished } from 'vitest';
import { MAX_TREE_SLOTS } from '../../../src/solvers/engine/engine.js';
import { solve } from '../../../src/solvers/solve.js';
import { generated, hardInstance, paperFile } from '../../support/instances.js';

it('gives the same plan and bound each time', async () => {
  const instance = generated(8, 15, { utilisation: 0.95 });
  const [first, second] = [await solve(instance, { threads: 1 }), await solve(instance, { threads: 1 })];
  expect(first.status).toBe('optimal');
  expect({ ...first, seconds: 0 }).toEqual({ ...second, seconds: 0 });
});

it('starts threads for a hard instance only', async () => {
  const stop = new AbortController();
  const onWorker = () => stop.abort();
  process.on('worker', onWorker);
  onTestFinished(() => void process.off('worker', onWorker));
  expect((await solve(paperFile(2), { threads: 2, signal: stop.signal })).stopReason).toBe('gap');
  expect((await solve(hardInstance(), { threads: 2, signal: stop.signal })).stopReason).toBe('interrupted');
});

it('finds a plan where a little overtime is cheaper than any setup', async () => {
  const result = await solve(generated(6, 12, { utilisation: 0.95, orderInterval: 3, seed: 3 }), {
    gap: 0.5,
    threads: 1,
  });
  expect(result).toMatchObject({ status: 'optimal', method: 'branch-and-price' });
});

it('gives a plan and a bound on a horizon too long for the tree', async () => {
  const result = await solve(generated(3, MAX_TREE_SLOTS + 1, { utilisation: 0.7 }), { gap: 0.03 });
  expect(result.status).toBe('optimal');
});

it('solves a very long horizon with no capacity', async () => {
  const result = await solve({ demand: Array(30_000).fill(10), setupCost: 45, holdingCost: 1 });
  // A lot every three periods.
  expect(result).toMatchObject({ status: 'optimal', objective: 10_000 * (45 + 30) });
});
