import { expect, it } from 'vitest';
import { run } from '../../../src/commands/models/library.js';
import { sandbox } from '../../support/shell.js';

const FILES = {
  'm.mod':
    'int most = ...; int price = ...; dvar int+ x; maximize price * x; subject to { x <= most; } execute { writeln(x); }',
  'price.dat': 'price = 3;',
  'a.dat': 'most = 2;',
  'b.dat': 'most = -1;',
  'c.dat': 'most = ;',
  'open.lp': 'Maximize\n x\nSubject To\n x >= 4\nEnd\n',
};

it('runs a model from the library', async () => {
  const { path } = sandbox(FILES);
  let printed = '';
  const result = await run([path('m.mod'), path('a.dat')], {
    define: { price: 5 },
    onOutput: (text) => (printed += text),
  });
  expect(result).toMatchObject({
    instance: 'a.dat',
    status: 'optimal',
    objective: 10,
    isMaximum: true,
    values: { x: 2 },
  });
  expect(printed).toMatch(/^2$/m);
  await expect(run(path('open.lp'), { gap: -1 })).rejects.toThrow('gap');
});

it.each([
  ['m.mod price.dat b.dat', 1, 'infeasible'],
  ['open.lp', 1, 'unbounded'],
  ['m.mod price.dat c.dat', 2, 'error'],
])('prints JSON for %s', (files, code, expected) => {
  const { status, stdout } = sandbox(FILES).run(`run ${files} --json`);
  expect([status, JSON.parse(stdout)]).toMatchObject([code, { status: expected, objective: null, values: null }]);
});

it('gives each data file a line, and resumes by seed', () => {
  const { run: shell, lines } = sandbox(FILES);
  const batch = (words) => shell(`batch --model m.mod --model price.dat -o out.csv --resume ${words}`).status;
  expect([batch('a.dat b.dat c.dat'), batch('a.dat'), batch('a.dat --seed 2')]).toEqual([2, 0, 0]);
  expect(lines('out.csv').map((line) => line.replace(/^([^,]*,[^,]*,[^,]*,).*,/, '$1'))).toEqual([
    'instance,status,objective,seed',
    'a.dat,optimal,6,1',
    'b.dat,infeasible,,1',
    'c.dat,error,,1',
    'a.dat,optimal,6,2',
  ]);
});

it('points a model that was given to solve to run', () => {
  expect(sandbox(FILES).run('solve m.mod')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"lotsize run"'),
  });
});
