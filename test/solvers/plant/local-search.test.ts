import { expect, it } from 'vitest';
import { explainInfeasibility } from '../../../src/analysis/infeasibility.js';
import { Clock } from '../../../src/base/clock.js';
import { generatePlant } from '../../../src/commands/generate-plant.js';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { generated } from '../../support/instances.js';

const plantOf = (items, periods, more = {}) => ({
  ...generatePlant({
    items,
    periods,
    seed: 1,
    utilisation: 0.8,
    demandVariation: 'low',
    orderInterval: 2,
    setupTime: 11,
  }),
  ...more,
});
const LOT_RULES = { minLot: 60, batchSize: 10 };

it.each([
  ['no more rules', {}],
  ['rules on lots', LOT_RULES],
  ['carry-over', { ...LOT_RULES, setupCarryOver: 1 }],
  ['backlog', { backlogCost: 5, finalBacklogCost: 50 }],
])('plans and bounds a whole plant with %s, and needs no other method', async (_, more) => {
  const { status, method, statistics } = await solve(plantOf(100, 24, more), { gap: 0.2, threads: 1 });
  expect([status, method]).toEqual(['optimal', 'local-search']);
  expect(statistics.phases[0]).toMatchObject({ name: 'constructed plan', objective: expect.any(Number) });
});

it('repeats a run for the same seed', async () => {
  const planFor = async (seed) =>
    (await solve(plantOf(16, 8, LOT_RULES), { method: 'local-search', threads: 1, seed })).plan;
  expect(await planFor(1)).toEqual(await planFor(1));
});

it('joins the periods of two threads into a plan that is better than its first one', async () => {
  const instance = plantOf(70, 26, { ...LOT_RULES, setupCarryOver: 1 });
  const { objective, statistics } = await solve(instance, { threads: 2, timeLimit: 3 });
  expect(objective).toBeLessThan(statistics.phases[0].objective);
});

it('finds the optimum of a tight line with backlog, where quantities must move together', async () => {
  const instance = { ...generated(3, 10, { utilisation: 0.97 }), backlogCost: 3 };
  const [found, best] = [await solve(instance, { method: 'local-search', threads: 1 }), await solve(instance)];
  expect(found.objective).toBeLessThan(1.02 * best.objective);
});

it('starts from an earlier plan of a whole plant, and keeps its frozen lots', async () => {
  const instance = plantOf(100, 24, LOT_RULES);
  const from = await solve(instance, { gap: 0.2, threads: 1 });
  const demand = instance.demand.map((row) => row.map((due, period) => (period > 5 ? 1.1 * due : due)));
  const { plan } = await solve({ ...instance, demand }, { gap: 0.3, threads: 1, from, freeze: 3 });
  const frozenOf = ({ productionByOperation }) => productionByOperation.map((lots) => lots.slice(0, 3));
  expect(frozenOf(plan)).toEqual(frozenOf(from.plan));
});

it('shows that a whole plant has too little capacity, and says which cost would allow a plan', async () => {
  const { lostSaleCost: _, capacity, ...rest } = plantOf(100, 24);
  const instance = {
    ...rest,
    capacity: capacity.map((time) => (Array.isArray(time) ? time.map((own) => own / 10) : time / 10)),
  };
  const { status, method } = await solve(instance, { threads: 1 });
  expect([status, method]).toEqual(['infeasible', 'local-search']);
  const { costs, extraCapacity } = await explainInfeasibility(toProblem(instance), new Clock(performance.now() + 3000));
  expect(costs).toContain('LostSaleCost');
  expect(extraCapacity).toBeGreaterThan(0);
});
