import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { solve } from '../../src/commands/solve.js';
import { writeDat } from '../../src/formats/dat/write.js';
import { generated } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

const shipped = (name) => readFileSync(new URL(`../../instances/opl/${name}`, import.meta.url));

it('appends a line for each instance with the example script, at the optimum that solve finds', async () => {
  const instances = [1, 2, 3].map((seed) => generated(3, 5, { seed, utilisation: 0.6 }));
  const { run, lines } = sandbox({
    'opl/main.mod': shipped('main.mod'),
    'opl/clsp.mod': shipped('clsp.mod'),
    'opl/saida.txt': 'earlier\n',
    ...Object.fromEntries(instances.map((instance, index) => [`clsp${index + 1}.dat`, writeDat(instance, '')])),
  });
  expect(run('run opl/main.mod')).toMatchObject({
    status: 0,
    stderr: 'note: recognised lot sizing: 3 items over 5 periods, 5 capacity rows\n',
  });
  const optima = await Promise.all(instances.map(async (instance) => (await solve(instance)).objective));
  expect(lines('opl/saida.txt').map((line) => line.split('\t Tempo')[0])).toEqual([
    'earlier',
    ...optima.map((optimum, index) => ` clsp${index + 1}.dat\t OBJ = ${optimum}`),
  ]);
});

it.each([
  ['-D least=1 --print-solution', 0, 'x = 1;'],
  ['-D least=9', 1, '<<< no solution'],
  ['', 2, ''],
  ['-D least=1 --export x.mod', 2, ''],
])('with "%s" exits %i', (flags, status, text) => {
  const { run } = sandbox({ 'x.mod': 'int least = ...; dvar int x in 0..5; minimize x; subject to { x >= least; }' });
  expect(run(`run x.mod ${flags}`.trim())).toMatchObject({ status, stdout: expect.stringContaining(text) });
});

it('reads a model in a Windows code page, and prints no control characters', () => {
  const { run } = sandbox({ 'x.mod': Buffer.from('// produção\r\nexecute { writeln("pão\x1b[2J"); }', 'latin1') });
  expect(run('run x.mod').stdout).toContain('pão\\u001b[2J');
});

it('ends a script that never would on Ctrl-C', async () => {
  const { child, output, status } = sandbox({ 'x.mod': 'main { writeln("begun"); for (;;); }' }).start('run x.mod');
  await vi.waitUntil(() => output.stdout, 30_000);
  child.kill('SIGINT');
  expect(await status).toBe(130);
});

it('shows the best solution so far on SIGTERM, and solves no more', async () => {
  // A subset sum: any choice is a solution, and the best is hard to prove.
  const model = `range I = 1..60; int w[k in 1..5][i in I] = (i * i * 37 + k * i * i * i * 11 + 13 * k) mod 97;
    dvar boolean y[I]; minimize sum(k in 1..5) abs(sum(i in I) w[k][i] * y[i] - 1400.5); subject to {}
    main { thisOplModel.generate(); writeln("begun"); while (cplex.solve()) writeln("best ", cplex.getObjValue()); }`;
  const { child, output, status } = sandbox({ 'x.mod': model }).start('run x.mod');
  await vi.waitUntil(() => output.stdout, 30_000);
  await setTimeout(3000);
  child.kill('SIGTERM');
  expect(await status).toBe(143);
  expect(output).toEqual({
    stdout: expect.stringMatching(/^begun\nbest [\d.]+\n$/),
    stderr: expect.stringContaining('interrupted'),
  });
});

it('ends a script that prints for ever once its pipe is closed', async () => {
  const { child, status } = sandbox({ 'x.mod': 'main { for (;;) writeln("more"); }' }).start('run x.mod');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await status).toBe(141);
});

it('solves an exported file as it did the model, and saves the solution by name', () => {
  const { run, lines } = sandbox({ 'clsp.mod': shipped('clsp.mod'), 'a.dat': writeDat(generated(3, 5), '') });
  const [objective] = /OBJECTIVE: \S+/.exec(run('run clsp.mod a.dat --solver highs --gap 0 --export a.mps').stdout);
  expect(run('run a.mps --gap 0')).toMatchObject({
    stdout: expect.stringMatching(new RegExp(`^${objective}\n[^]*^setup\\(1\\)\\(1\\) = 1$`, 'm')),
    stderr: expect.stringContaining('recognised lot sizing'),
  });
  expect(run('run a.mps -o a.sol').status).toBe(0);
  expect(lines('a.sol')).toContain('setup(1)(1) 1');
  expect(run('run a.mps -o a.sol')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
});
