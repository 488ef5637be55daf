import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { generated, multiLevelInstance } from '../../support/instances.js';

// The engine takes no bill of materials with decay.
it.each([
  [10, 'branch-and-cut'],
  [51, 'local-search'],
])(
  'gives plans and bounds that agree on one thread and on two, with %i periods on three levels',
  async (periods, method) => {
    const instance = { ...multiLevelInstance(periods, 0.5), setupCost: 30, decay: 0.01 };
    const [one, two] = [
      await solve(instance, { threads: 1, gap: 0.05 }),
      await solve(instance, { threads: 2, gap: 0.05 }),
    ];
    expect([one, two]).toMatchObject(Array(2).fill({ status: 'optimal', method }));
    expect(Math.max(one.bound, two.bound)).toBeLessThanOrEqual(Math.min(one.objective, two.objective));
  },
);

it('keeps its plan when aborted', async () => {
  const stop = new AbortController();
  const onProgress = ({ gap }) => gap !== null && stop.abort();
  const result = await solve(multiLevelInstance(30), { signal: stop.signal, onProgress, threads: 2 });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
});

it('relax-and-fix finds a plan on its own, and gives no bound', async () => {
  const instance = { ...generated(4, 12, { utilisation: 0.6 }), minLot: 150, backlogCost: 9, decay: 0.01 };
  const result = await solve(instance, { method: 'fix-and-optimize' });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'finished', bound: null });
  expect(result.objective).toBeLessThan(1.03 * (await solve(instance)).objective);
});
