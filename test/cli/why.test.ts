import { expect, it } from 'vitest';
import { why } from '../../src/commands/plans.js';
import { solve } from '../../src/commands/solve.js';
import { SHOP } from '../support/reviews.js';
import { sandbox } from '../support/shell.js';

const { plan } = await solve(SHOP);

it('shows the lots behind a late order, and its cause', () => {
  const { run } = sandbox({ 'shop.json': JSON.stringify(SHOP), 'plan.json': JSON.stringify({ plan }) });
  const text = run('why shop.json plan.json --order B').stdout.replace(/\s+/g, ' ');
  expect(text).toContain('Order B of Bo: late, complete in period 4');
  expect(text).toContain(
    'jam @ farm is missing in period 2, because oven is full in period 2 and jar is missing in period 1',
  );
  expect(text).toContain('5 of jar from the lot of 15 bought from Glass Ltd in period 1, in stock in 2');
  expect(JSON.parse(run('why shop.json plan.json --json').stdout).orders).toMatchObject([
    { order: 'B', complete: '4' },
  ]);
  expect(run('why shop.json plan.json --set Capacity=9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'plan.json does not fit the data: period 2, resource oven: the load of 10 is 1 over',
    ),
  });
});

it('follows a lot to the orders that it serves', async () => {
  const { lots } = await why(SHOP, plan, { item: 'jar', period: 'week 1' });
  expect(lots).toMatchObject([{ provider: 'Glass Ltd', quantity: 15, waitsFor: [] }]);
  expect(lots[0].endsIn.map(({ order, quantity }) => [order, quantity])).toEqual([
    ['A', 5],
    ['B', 10],
  ]);
});

it.each([
  [{ item: 'JAM' }, 'no item "JAM". These are like it: jam @ shop, jam @ farm'],
  [{ item: 'jar', period: '9' }, 'no period "9"'],
  [{ order: 'C' }, 'no order "C". There are A, B'],
  [{ order: 'A', item: 'jar' }, 'cannot stand beside'],
  [{ period: '1' }, '--period needs --item'],
])('refuses %j', async (question, message) => {
  await expect(why(SHOP, plan, question)).rejects.toThrow(message);
});
