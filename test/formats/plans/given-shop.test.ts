import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, save } from '../../../src/commands/plans.js';
import { solve } from '../../../src/commands/solve.js';
import { shopMixes } from '../../support/mixes.js';
import { expectProof } from '../../support/results.js';
import { sandbox } from '../../support/shell.js';

const PAINT = {
  items: ['white', 'black'],
  periods: ['W1', 'W2'],
  demand: [
    [10, 10],
    [10, 10],
  ],
  holdingCost: 9,
  changeoverCost: [
    [0, 5],
    [50, 0],
  ],
};

it.each(['json', 'csv', 'xlsx'])(
  'a plan with machines and sequences comes back from .%s at the same cost',
  (format) => {
    const path = sandbox().path(`plan.${format}`);
    return fc.assert(
      fc.asyncProperty(shopMixes([1, 3], [2, 3]), async (instance) => {
        const result = await solve(instance, { gap: 0.3, threads: 1 });
        if (!result.plan) return;
        await save(path, instance, result);
        expect(await check(instance, path)).toMatchObject({
          feasible: true,
          totalCost: expect.closeTo(result.totalCost, 5),
        });
      }),
      { numRuns: Number(process.env.RUNS ?? 8) },
    );
  },
);

it('prices a sequence that was edited, and names a lot with no setup', async () => {
  const path = sandbox().path('plan.csv');
  const checked = (...positions) => {
    const cells = ['white,W1', 'black,W1', 'white,W2', 'black,W2'].map((cell, rank) => `${cell},10,${positions[rank]}`);
    writeFileSync(path, ['item,period,lot,position', ...cells].join('\n'));
    return check(PAINT, path);
  };
  expect(await checked(1, 2, 1, '')).toMatchObject({ feasible: true, objective: 55 });
  expect(await checked(1, 2, 1, 2)).toMatchObject({ feasible: true, objective: 60 });
  expect((await checked(1, 2, '', '')).violations).toMatchObject([
    { item: 'white', period: 'W2', message: 'the lot of 10 has no setup' },
  ]);
  await expect(checked(1, 1, 1, '')).rejects.toThrow('cell D3: row 2 has this position too');
});

it('carries the state of the machine into the next horizon', async () => {
  const from = { ...PAINT, plan: { production: PAINT.demand, sequence: [[[0, 1], [0]]] } };
  const { objective, notes, plan } = await solve({ ...PAINT, periods: ['W2', 'W3'] }, { from, freeze: 1 });
  expect([objective, plan.sequence]).toEqual([55, [[[0], [1]]]]);
  expect(notes.join()).toContain('leaves the machine set up for black');
});

it('keeps the optimum when its own first periods are frozen', () =>
  fc.assert(
    fc.asyncProperty(shopMixes([1, 3], [3, 4]), async (instance) => {
      const options = { gap: 0, threads: 1, objective: 'total' };
      const from = await solve(instance, options);
      if (from.plan) expectProof(await solve(instance, { ...options, from, freeze: 2 }), from.objective);
    }),
    { numRuns: Number(process.env.RUNS ?? 8) },
  ));
