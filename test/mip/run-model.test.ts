import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../src/commands/solve.js';
import { solveModel } from '../../src/mip/solve-mip.js';
import { randomModel } from '../support/linear-models.js';
import { instanceOf, lotSizingCases, modelOf } from '../support/lot-sizing-mod.js';
import { runText } from '../support/opl.js';

it('has the optimum of solve for every M, in the logical form too, and at every scale', async () => {
  // Whole lots cost more where the capacity is full, and solve does not ask for them.
  const cases = lotSizingCases.map((drawn) => ({ ...drawn, isWhole: drawn.isWhole && !drawn.load }));
  const property = fc.asyncProperty(cases, async (drawn) => {
    const expected = await solve(instanceOf(drawn), { gap: 0, threads: 1 });
    const { objective, warnings } = await runText(modelOf(drawn));
    if (expected.objective === null) expect([objective, warnings]).toEqual([null, ['the model is infeasible']]);
    else {
      expect(warnings).toEqual([]);
      expect(Math.abs(objective - expected.objective)).toBeLessThanOrEqual(1e-6 * expected.objective);
    }
  });
  await fc.assert(property, { numRuns: 30 });
});

const PLAIN = { setupTime: [], scale: 1, endsEmpty: true, bigM: 'maxint', link: 'product', extraRow: '' };

it.each([
  ['that HiGHS alone calls optimal too early', [[0, 106, 51e6, 1e6, 63e6, 0, 53]], [191], [0], {}, 191],
  [
    'with whole lots and an M near 2³¹',
    [
      [1, 1, 1, 3, 1000, 95],
      [3, 33e6, 83e3, 6, 2, 105e6],
      [24e6, 1000, 3e6, 72, 0, 75e3],
    ],
    [345, 155, 509],
    [2, 0.5, 0.5],
    { isWhole: true },
    3592,
  ],
  [
    'with whole lots and an M past 2³¹',
    [
      [1, 62e6, 0, 3e6],
      [0, 73, 55, 53e3],
    ],
    [463, 579],
    [0.5, 3],
    { isWhole: true, bigM: 1e11 },
    2712,
  ],
])('solves demands of very different sizes %s', async (_, demand, setupCost, holdingCost, rest, optimum) => {
  const drawn = { ...PLAIN, demand, setupCost, holdingCost, ...rest };
  expect((await solve(instanceOf(drawn))).objective).toBe(optimum);
  expect(await runText(modelOf(drawn))).toMatchObject({ objective: optimum, warnings: [] });
});

it('proves logic on variables that have no bounds', async () => {
  const run = runText(`dvar float+ x; dvar float+ y; maximize x - y;
    subject to { x <= 5 || y >= x - 7; }`);
  expect(await run).toMatchObject({ objective: 7, warnings: [] });
});

it('says so when a proof would rest on a tolerance', async () => {
  const run = runText('dvar int+ x; dvar int+ y; maximize x + y;\nsubject to { 1e-10 * x + 100 * y <= 0.01; }');
  expect(await run).toMatchObject({
    objective: 1e8,
    warnings: [expect.stringMatching(/rest on a tolerance.*model.mod:2:14: /)],
  });
});

it('solves a model that the presolve of HiGHS calls infeasible', async () => {
  const request = { model: randomModel(14941, [4, 18], 1), timeLimit: Infinity, options: { mip_rel_gap: 0 } };
  expect(await solveModel(request)).toMatchObject({ status: 'optimal', bound: expect.closeTo(9.98889, 4) });
});
