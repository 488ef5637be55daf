import { expect, it } from 'vitest';
import { check, InputError, save, solve } from '../../src/index.js';
import { TINY } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

it('saves a plan, and checks it from the file and from its lots', async () => {
  const file = sandbox().path('plan.xlsx');
  const result = await solve(TINY);
  await save(file, TINY, result);
  expect(await check(TINY, file)).toMatchObject({ feasible: true, objective: 180 });
  expect(
    await check(TINY, {
      production: [
        [30, 0, 0],
        [10, 0, 0],
      ],
    }),
  ).toMatchObject({ feasible: false, violations: [{ rule: 'demand', item: '2', period: '3', amount: 10 }] });
});

it('refuses lots of another size, and never writes over an instance', async () => {
  const file = sandbox({ 'a.json': JSON.stringify(TINY) }).path('a.json');
  await expect(check(TINY, { production: [[30, 0, 0]] })).rejects.toThrow(InputError);
  await expect(save(file, TINY, await solve(TINY))).rejects.toThrow('is not a saved');
});
