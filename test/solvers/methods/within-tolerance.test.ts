import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../src/commands/plans.js';
import { solve } from '../../../src/commands/solve.js';
import { plainOptimum } from '../../support/plain-mip.js';
import { expectProof, solveExactly } from '../../support/results.js';
import { fractionalMix, rolled } from '../../support/rolling.js';
import { sandbox } from '../../support/shell.js';

const instances = fc.noBias(fc.nat()).map(fractionalMix);
const RUNS = { numRuns: Number(process.env.RUNS ?? 40) };
const hasFractions = (plan, period) => plan?.stock.some((row) => row[period] !== Number(row[period].toPrecision(6)));

it('keeps the cost of a best plan when its first periods are frozen', () =>
  fc.assert(
    fc.asyncProperty(instances, fc.integer({ min: 1, max: 4 }), async (instance, freeze) => {
      const from = await solve(instance, { gap: 0, threads: 1 });
      fc.pre(from.plan !== null);
      expectProof(await solve(instance, { gap: 0, threads: 1, from, freeze }), from.objective);
    }),
    RUNS,
  ));

it('agrees with the plain MIP after the horizon has rolled on, and has no bound over the rest of the old plan', () =>
  fc.assert(
    fc.asyncProperty(instances, fc.integer({ min: 6, max: 10 }), async (instance, digits) => {
      const { plan } = await solveExactly(instance, 'auto');
      fc.pre(hasFractions(plan, 0) === true && !plan.backlog);
      const next = rolled(instance, plan, 1).instance;
      expectProof(await solveExactly(next, 'auto'), plainOptimum(next));
      const rounded = rolled(instance, plan, 1, digits);
      const verdict = await check(rounded.instance, { production: rounded.production }, { objective: 'total' });
      const { status, bound } = await solveExactly(rounded.instance, 'auto');
      if (verdict.feasible)
        expect(status === 'infeasible' ? Infinity : bound).toBeLessThanOrEqual(verdict.objective * (1 + 1e-6));
    }),
    { numRuns: RUNS.numRuns / 2 },
  ));

// One lot of 70/3 fills the second period. With less stock than 20/3, another setup is needed.
const tied = (initialStock) => ({
  demand: [[0, 30]],
  initialStock,
  unitTime: 3,
  capacity: 70,
  setupCost: 50,
  holdingCost: 0,
});

it.each([
  ['auto', 6.66666666666, 50],
  ['auto', 6.6666666, 50],
  ['auto', 6.66666, 100],
  ['mip', 6.6666666, 50],
  ['mip', 6.66666, 100],
])('%s agrees with check on a stock of %d', async (method, stock, optimum) => {
  expectProof(await solveExactly(tied(stock), method), optimum);
  expect((await check(tied(stock), { production: [[0, 30 - stock]] })).feasible).toBe(optimum === 50);
});

it('does not lose a small order beside a large one', async () => {
  const instance = { demand: [[1e9, 1]], initialStock: 1e9, setupCost: 50, holdingCost: 0 };
  expect((await solveExactly(instance, 'auto')).objective).toBe(50);
  expect((await check(instance, { production: [[0, 0]] })).feasible).toBe(false);
});

it.each(['auto', 'mip'])('%s takes a vast stock of a free component for one that never runs out', async (method) => {
  const instance = {
    demand: [[8.01], [0], [0]],
    bom: [
      [0, 0, 0],
      [2, 0, 0],
      [0, 1, 0],
    ],
    initialStock: [0, 18.78, 1e15],
    setupCost: 70,
    holdingCost: [1, 4, 0],
  };
  // Making 1.38 too many uses up the dear component.
  expectProof(await solveExactly(instance, method), 71.38);
});

it("holds the engine's proof for a user's model to the same rule", () => {
  const { run } = sandbox({
    'model.mod': `dvar float+ x[1..2]; dvar float+ s[0..2]; dvar boolean y[1..2];
      minimize sum(t in 1..2) 50 * y[t];
      subject to { s[0] == 6.66666666666;
        forall(t in 1..2) { s[t-1] + x[t] == 30 * (t - 1) + s[t]; x[t] <= 99 * y[t]; 3 * x[t] <= 70; } }`,
  });
  expect(run('run model.mod')).toMatchObject({
    stdout: expect.stringContaining('OBJECTIVE: 50\n'),
    stderr: expect.stringContaining('recognised'),
  });
});
