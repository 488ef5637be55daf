import { expect, it } from 'vitest';
import { inspect } from '../../src/formats/inspect.js';
import { readInstance } from '../../src/formats/read-instance.js';
import { sandbox } from '../support/shell.js';

const ORDERS =
  "Matl,due date,qty,status,it's $(touch x)\njam,2027-03-01,10,open,a\njam,2027-03-08,7,closed,b\njam,2027-03-08,5,open,c\n";
const COSTS = '--set SetupCost=9 --set HoldingCost=1';
const OPTIONS = { map: { Items: 'Matl' }, ignore: ['*'], set: { SetupCost: 9, HoldingCost: 1 } };

it('ends its questions with a command that can be pasted, in which no header runs', () => {
  const { shell } = sandbox({ 'orders.csv': ORDERS });
  const { status, stderr } = shell(`lotsize solve orders.csv --map Items=Matl ${COSTS}`);
  expect(status).toBe(2);
  expect(shell(`${stderr.trim().split('\n').at(-1)} && ls`).stdout).toMatch(/OBJ = 14 .*\norders.csv\n$/);
});

it('shows totals, saves a reading, and reads the export of next week by it', () => {
  const next =
    "Export of Monday\n\nqty,status,Matl,due date,it's $(touch x)\n4,open,tea,2027-03-08,a\n9,closed,tea,2027-03-15,a\n";
  const { shell } = sandbox({ 'orders.csv': ORDERS, 'next.csv': next });
  const { stdout } = shell(`lotsize inspect orders.csv --map Items=Matl --ignore '*' ${COSTS} -o reading.json`);
  expect(stdout).toMatch(/2 rows read, 1 left out.*demand \| +15 .*No question is open/s);
  expect(shell('lotsize solve next.csv --reading reading.json').stdout).toContain('OBJ = 9 ');
  expect(shell(`lotsize inspect orders.csv ${COSTS} -o reading.json`).stderr).toContain('add --force');
});

it.each([
  ['a new column', ORDERS.replace('\n', ',hold\n').replaceAll(/,[abc]\n/g, ',a,yes\n'), 'unknown column "hold"'],
  ['a new status', ORDERS.replace('closed', 'cancelled'), '"status" is cancelled'],
  ['a new total', `${ORDERS}Total,,22,,\n`, 'what looks like a total'],
  ['a lost column', ORDERS.replace('qty', 'amount'), 'the reading has a column "qty"'],
])('guesses nothing about %s', async (_, text, message) => {
  const { path } = sandbox({ 'orders.csv': ORDERS, 'next.csv': text });
  const { reading } = await inspect(path('orders.csv'), OPTIONS);
  await expect(readInstance(path('next.csv'), { reading })).rejects.toThrow(message);
});

it('follows a reading that has been edited, whatever its headers say', async () => {
  const { path } = sandbox({ 'orders.csv': 'item,week,demand,capacity\njam,1,5,8\n' });
  const { reading, questions } = await inspect(path('orders.csv'));
  expect(questions.map(({ answer }) => answer)).toEqual([['--set', 'SetupCost=NUMBER', '--set', 'HoldingCost=NUMBER']]);
  const [, , demand, capacity] = reading.tables[0].columns;
  [demand.role, capacity.role] = ['ignored', 'demand'];
  expect((await readInstance(path('orders.csv'), { reading, set: OPTIONS.set })).demand).toEqual([[8]]);
  capacity.role = 'demands';
  await expect(readInstance(path('orders.csv'), { reading })).rejects.toThrow('tables[1].columns[4].role is "demands"');
});

it('does not keep the date of today', async () => {
  const { path } = sandbox({ 'orders.csv': ORDERS });
  const { reading } = await inspect(path('orders.csv'), { ...OPTIONS, today: '2027-03-08' });
  await expect(readInstance(path('orders.csv'), { reading })).rejects.toThrow('needs --today');
});

it('asks for the length of a period, and never offers to leave out the only table', async () => {
  const { path } = sandbox({ 'a.csv': 'item,lead time (days),1,2\njam,7,0,5\n', 'b.csv': 'Teil;Anzahl\nA;1\n' });
  const answersOn = async (name) =>
    (await inspect(path(name), { set: OPTIONS.set })).questions.map(({ answer }) => answer);
  expect(await answersOn('a.csv')).toEqual([['--bucket', 'LENGTH']]);
  expect(await answersOn('b.csv')).toEqual([[]]);
});

it('does not drop a file that is empty', async () => {
  const { path } = sandbox({ 'orders.csv': ORDERS, 'stock.csv': '' });
  await expect(readInstance([path('orders.csv'), path('stock.csv')], OPTIONS)).rejects.toThrow('the file is empty');
});
