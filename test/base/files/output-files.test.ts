// What each command may do to a file that exists.

import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TINY, TINY_DAT } from '../../support/instances.js';
import { workbookOf } from '../../support/sheets.js';
import { sandbox } from '../../support/shell.js';

const modelWith = (row) => `min\n x\nst\n ${row}\nend`;
const FILES = {
  'a.dat': TINY_DAT,
  'a.json': JSON.stringify(TINY),
  'orders.csv': 'order,material,quantity\n1,cola,5\n',
  'noted.csv': 'item,period,demand,lot,setup,stock,comment\n1,1,10,30,1,20,ask the foreman\n',
  'results.csv': 'instance,status,objective,totalCost,bound,gap,seconds,method,stopReason,error\n',
  'book.xlsx': workbookOf({ Lots: [['item', 1]], Budget: [['x']], Summary: [['figure', 'value']] }),
  'page.html': '<title>Production plan for us</title>',
  'own.lp': modelWith('x >= 2'),
  'm.lp': modelWith('x >= 1'),
  'none.lp': modelWith('x <= -1'),
};

it.each([
  ['solve a.dat -o orders.csv', 'orders.csv'],
  ['solve a.dat -o noted.csv', 'noted.csv'],
  ['solve a.dat -o results.csv', 'results.csv'],
  ['solve a.dat -o book.xlsx', 'book.xlsx'],
  ['solve a.dat -o page.html', 'page.html'],
  ['batch a.dat --plans .', 'a.json'],
  ['batch a.dat -o own.lp', 'own.lp'],
  ['batch a.dat -o orders.csv', 'orders.csv'],
  ['run m.lp --export own.lp', 'own.lp'],
])('changes no file of another kind by %s, unless it is forced', (command, name) => {
  const { run, path } = sandbox(FILES);
  const isKept = () => readFileSync(path(name)).equals(Buffer.from(FILES[name]));
  expect([run(command), isKept()]).toMatchObject([
    { status: 2, stdout: '', stderr: expect.stringContaining('--force') },
    true,
  ]);
  expect([run(`${command} --force`).status, isKept()]).toEqual([0, false]);
});

it('replaces a model that it has exported', () => {
  const { run } = sandbox(FILES);
  expect([1, 2].map(() => run('run m.lp --export out.mps').status)).toEqual([0, 0]);
});

it('sets a plan aside before it writes that there is none, and only a plan', () => {
  const { run, path } = sandbox(FILES);
  const formats = ['json', 'csv', 'xlsx', 'html'];
  const command = `solve a.dat ${formats.map((format) => `-o plan.${format}`).join(' ')}`;
  const contents = (name) => formats.map((format) => readFileSync(path(`${name}.${format}`)));
  run(command);
  const good = contents('plan');
  expect(run(`${command} --set Capacity=1`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('kept as plan.old.xlsx'),
  });
  expect(run(`${command} --set Capacity=1`)).toMatchObject({ status: 1, stderr: '' });
  expect(contents('plan.old')).toEqual(good);
  expect(JSON.parse(contents('plan')[0]).status).toBe('infeasible');
  expect(existsSync(path('plan.old-2.json'))).toBe(false);
});

it.each([
  ['batch a.dat --plans p', 'batch a.dat --plans p --set Capacity=1', 'p/a'],
  ['run m.lp -o out.json', 'run none.lp -o out.json --force', 'out'],
])('leaves no old optimum in the output of %s', (first, second, name) => {
  const { run, read } = sandbox(FILES);
  run(first);
  expect(run(second)).toMatchObject({ status: 1, stderr: expect.stringContaining(`kept as ${name}.old.json`) });
  expect([name, `${name}.old`].map((own) => JSON.parse(read(`${own}.json`)).status)).toEqual(['infeasible', 'optimal']);
});
