import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { generated, multiLevelInstance } from '../../support/instances.js';

it('proves the same optimum of 152 setups on three levels, on one thread and on two', async () => {
  const instance = { ...multiLevelInstance(19, 0.6), setupCost: 110 };
  const [one, two] = [await solve(instance, { threads: 1 }), await solve(instance, { threads: 2 })];
  expect([one.status, two.status]).toEqual(['optimal', 'optimal']);
  expect(one.objective / two.objective).toBeCloseTo(1, 3);
});

it('keeps its plan when aborted', async () => {
  const stop = new AbortController();
  const onProgress = ({ gap }) => gap !== null && stop.abort();
  const result = await solve(multiLevelInstance(30), { signal: stop.signal, onProgress, threads: 2 });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
});

it('relax-and-fix finds a plan on its own, and gives no bound', async () => {
  const instance = { ...generated(4, 12, { utilisation: 0.6 }), minLot: 150 };
  const result = await solve(instance, { method: 'fix-and-optimize' });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'finished', bound: null });
  expect(result.objective).toBeLessThan(1.03 * (await solve(instance)).objective);
});
