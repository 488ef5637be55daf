import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check, save } from '../../../src/commands/plans.js';
import { solve } from '../../../src/commands/solve.js';
import { networks } from '../../support/networks.js';
import { ODD_LABELS } from '../../support/sheets.js';
import { sandbox } from '../../support/shell.js';

const SUPPLIERS = {
  ...{ items: ['a'], demand: [10, 10], holdingCost: 1 },
  operations: [
    { item: 'a', name: 'near', unitCost: 5, maxLot: 15 },
    { item: 'a', name: 'far', unitCost: 2, leadTime: 1 },
  ],
};

it('reads the plan of any network back from each format, whatever its operations are called', () => {
  const { path } = sandbox();
  const names = ODD_LABELS.filter(Boolean);
  return fc.assert(
    fc.asyncProperty(networks([2, 3], [2, 4]), async (given) => {
      const instance = {
        ...given,
        operations: given.operations.map((operation, rank) => ({ ...operation, name: names[rank] })),
      };
      const result = await solve(instance, { gap: 0.2, threads: 1 });
      for (const name of result.plan ? ['x.json', 'x.csv', 'x.xlsx'] : []) {
        await save(path(name), instance, result);
        const verdict = await check(instance, path(name));
        expect(verdict.violations).toEqual([]);
        // The check may find that less need be late or thrown away.
        expect(verdict.totalCost).toBeLessThanOrEqual(result.totalCost * (1 + 1e-9));
      }
    }),
    { numRuns: 25 },
  );
});

it('matches operations by label, and names the one that breaks a rule', async () => {
  const verdict = await check(SUPPLIERS, {
    operations: ['far', 'near'],
    plan: {
      productionByOperation: [
        [0, 0],
        [20, 0],
      ],
    },
  });
  expect(verdict).toMatchObject({
    totalCost: 110,
    violations: [{ rule: 'max-lot', item: 'a', operation: 'near', period: '1' }],
  });
});

it('says so if the operations do not add up to the lots', async () => {
  const { violations } = await check(SUPPLIERS, {
    production: [[25, 0]],
    productionByOperation: [
      [10, 0],
      [10, 0],
    ],
  });
  expect(violations).toMatchObject([{ message: 'the lot is 25, but the operations make 20' }]);
});

it('refuses an operation that the instance does not have, unless the plan is an earlier one', async () => {
  const { path } = sandbox({ 'x.csv': 'item,period,lot,operation\na,1,10,near\na,1,10,gone\n' });
  await expect(check(SUPPLIERS, path('x.csv'))).rejects.toThrow('cell D3: the instance has no operation "gone"');
  expect(await solve(SUPPLIERS, { from: path('x.csv') })).toMatchObject({ status: 'optimal', objective: 70 });
  expect((await solve(SUPPLIERS, { from: path('x.csv'), freeze: 1 })).misfits[0]).toMatch(/the operations make 10/);
});
