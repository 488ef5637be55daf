import { expect, it } from 'vitest';
import { Clock } from '../../../src/base/clock.js';
import { solve } from '../../../src/commands/solve.js';
import { readInstance } from '../../../src/formats/read-instance.js';
import { HighsSearch } from '../../../src/solvers/highs/highs-search.js';
import { trackerFor } from '../../support/engine.js';
import { generated, multiLevelInstance, paperFile } from '../../support/instances.js';

const STRONG = ['ls-cuts', 'shortest-path', 'facility-location'];

async function lpBound(instance, name, withHeadroomCuts = false) {
  const run = { tracker: trackerFor({ ...instance, unitCost: 0 }), clock: new Clock(Infinity), threads: 1 };
  return (await HighsSearch.open(run, name, withHeadroomCuts)).relax();
}

it.each(STRONG)('%s has the LP bound 34326.5 on clsp1', async (name) => {
  expect(await lpBound(await readInstance(paperFile(1)), name)).toBeCloseTo(34326.5, 1);
});

it('on three levels the strong bounds agree, far over the standard one, and headroom cuts raise them', async () => {
  const instance = multiLevelInstance(8, 0.9);
  const bound = await lpBound(instance, STRONG[0]);
  for (const name of STRONG.slice(1)) expect(await lpBound(instance, name)).toBeCloseTo(bound, 2);
  expect(await lpBound(instance, 'standard')).toBeLessThan(0.95 * bound);
  expect(await lpBound(instance, 'shortest-path', true)).toBeGreaterThan(1.001 * bound);
});

it.each([undefined, ...STRONG])('strong decay over a long horizon misleads no formulation: %s', async (formulation) => {
  const instance = generated(2, 40, { utilisation: 0.4, demandVariation: 'high', seed: 2 });
  const result = await solve({ ...instance, decay: 0.5, unitCost: 1, minLot: 120 }, { formulation, threads: 1 });
  expect(result).toMatchObject({ status: 'optimal', objective: expect.closeTo(22028, -1) });
});
