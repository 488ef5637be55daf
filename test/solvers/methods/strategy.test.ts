import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generatePlant } from '../../../src/commands/generate-plant.js';
import { solve } from '../../../src/commands/solve.js';
import { PHASES } from '../../../src/solvers/methods/strategy.js';
import { TINY } from '../../support/instances.js';

it('is the table of the manual', () => {
  const [table] = /^\| phase .*\n(\|.*\n)+/m.exec(
    readFileSync(new URL('../../../docs/methods.md', import.meta.url), 'utf8'),
  );
  const names = table
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => line.split('|')[1].trim());
  expect(names).toEqual(PHASES.map(({ name }) => name));
});

it('shows each phase that ran, with gains that add up', async () => {
  const recipe = {
    items: 8,
    periods: 5,
    utilisation: 0.7,
    seed: 1,
    demandVariation: 'low',
    orderInterval: 2,
    setupTime: 11,
  };
  const { status, objective, bound, seconds, statistics } = await solve(generatePlant(recipe), { threads: 1 });
  const { phases } = statistics;
  const total = (name) => phases.reduce((all, phase) => all + phase[name], 0);
  expect(status).toBe('optimal');
  expect(phases.map(({ name }) => name)).toEqual(['first plans', 'first cuts and nodes']);
  expect(phases.at(-1)).toMatchObject({ objective, bound });
  expect(phases[0].objective - total('planGain')).toBeCloseTo(objective, 6);
  expect(total('seconds')).toBeLessThanOrEqual(seconds);
});

it('shows any other method as one phase', async () => {
  expect((await solve(TINY, { method: 'mip' })).statistics.phases).toMatchObject([{ name: 'mip', objective: 180 }]);
});
