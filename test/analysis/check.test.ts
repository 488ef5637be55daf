import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkGiven } from '../../src/analysis/check.js';
import { solve } from '../../src/commands/solve.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { TINY } from '../support/instances.js';
import { mixes } from '../support/mixes.js';

const checked = (instance, ...lots) => checkGiven(toProblem(instance), { lots: Float64Array.from(lots.flat()) });

it('prices a plan that is feasible', () => {
  expect(checked({ ...TINY, unitCost: 1 }, [10, 20, 0], [10, 0, 10])).toMatchObject({
    feasible: true,
    costs: { setup: 210, holding: 10, production: 50 },
    objective: 220,
    totalCost: 270,
  });
});

it.each([
  [{}, [30, 0, 0], [20, 0, 0], [['capacity', null, '1', 10]]],
  [{}, [15, 0, 15], [10, 0, 10], [['demand', '1', '2', 5]]],
  [{}, [30, 0, 0], [10, 0, 12], [['final-stock', '2', '3', 2]]],
  [{ backlogCost: 1 }, [0, 0, 29], [10, 0, 10], [['demand', '1', '3', 1]]],
  [
    { minLot: 15, maxLot: 25 },
    [30, 0, 0],
    [10, 0, 15],
    [
      ['max-lot', '1', '1', 5],
      ['min-lot', '2', '1', 5],
    ],
  ],
  [{ batchSize: [0, 4] }, [10, 10, 10], [10, 0, 12], [['batch-size', '2', '1', 2]]],
  [
    { finalStock: [0, 3], maxStock: 15 },
    [30, 0, 0],
    [10, 0, 11],
    [
      ['max-stock', '1', '1', 5],
      ['safety-stock', '2', '3', 2],
    ],
  ],
  [{ leadTime: [0, 1], initialStock: [0, 20] }, [30, 0, 0], [0, 0, 5], [['lead-time', '2', '3', 5]]],
  [
    {
      bom: [
        [0, 0],
        [1, 0],
      ],
    },
    [10, 10, 10],
    [20, 0, 30],
    [['demand', '2', '2', 10]],
  ],
])('lists what is broken, and by how much (%#)', (extension, first, second, broken) => {
  const { violations } = checked({ ...TINY, ...extension }, first, second);
  expect(violations.map(({ rule, item, period, amount }) => [rule, item, period, amount])).toEqual(broken);
});

it("gives each solved plan the solver's own cost", async () => {
  const property = fc.asyncProperty(mixes([1, 3], [2, 5]), async (instance) => {
    const { plan, objective } = await solve(instance, { gap: 0, threads: 1 });
    fc.pre(plan !== null);
    const [lots, backlog, lostSales] = [plan.production, plan.backlog, plan.lostSales].map(
      (table) => table && Float64Array.from(table.flat()),
    );
    expect(checkGiven(toProblem(instance), { lots, decisions: { backlog, lostSales } })).toMatchObject({
      violations: [],
      objective: expect.closeTo(objective, 4),
    });
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
});

it('takes a shortage for lost sales where they are allowed, and loses at once what could never be made up', () => {
  const instance = { demand: [10, 10, 10], setupCost: 5, holdingCost: 0, backlogCost: 1, lostSaleCost: 7 };
  expect(checkGiven(toProblem(instance), { lots: Float64Array.of(0, 0, 24) })).toMatchObject({
    feasible: true,
    costs: { lostSales: 42, backlog: 4 + 14 },
  });
});
