import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { TINY_DAT } from '../support/instances.js';
import { installed } from '../support/programs.js';
import { sandbox } from '../support/shell.js';

const INSTANCES = {
  'my set/a1.dat': TINY_DAT,
  'my set/a2.dat': TINY_DAT,
  'my set/b1.dat': TINY_DAT.replace('44', '4'),
};
const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const line = (name, objective) => ` ${name}\t OBJ = ${objective}\t Tempo = 1\t GAP = 0\n`;

it('merges files, and reports missing and doubled instances', () => {
  const { run, read } = sandbox({
    ...INSTANCES,
    '1.txt': line('a1.dat', 5) + line('a2.dat', 6),
    '2.txt': line('a1.dat', 7),
  });
  const { status, stdout } = run('summarize 1.txt 2.txt --merged all.txt -o table.tex --expect my*/*.dat');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Missing \(1\): b1.dat\nDoubled.*a1.dat \(5 at 1.txt:1, 7 at 2.txt:1\)/);
  expect([read('all.txt'), read('table.tex')]).toEqual([
    line('a1.dat', 7) + line('a2.dat', 6),
    expect.stringContaining('a & 2 & 2'),
  ]);
  expect(run('summarize 1.txt -o 2.txt')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(run('summarize 1.txt --against 2.txt --format html').stdout).toContain('Performance profile');
});

it.runIf(installed('parallel'))('gets every instance once from shards under GNU parallel', () => {
  const { path } = sandbox(INSTANCES);
  const { status, stdout } = spawnSync(
    inProject('benchmarks/shards-parallel.sh'),
    ['2', path('my set'), path('my results')],
    { encoding: 'utf8' },
  );
  expect([status, stdout]).toEqual([0, expect.stringMatching(/All +\| +3 \| +2 \| +0 \| +1 .*\n\+[-+]+\n$/)]);
});

it.skipIf(process.platform === 'win32')('solves its own shard as a task of a Slurm array', () => {
  const { path, lines } = sandbox(INSTANCES);
  const task = { SLURM_ARRAY_TASK_ID: 0, SLURM_ARRAY_TASK_MIN: 0, SLURM_ARRAY_TASK_MAX: 1, SLURM_ARRAY_TASK_COUNT: 2 };
  const env = { ...process.env, ...task, LOTSIZE: inProject('bin/lotsize.js') };
  expect(spawnSync(inProject('benchmarks/shards-slurm.sh'), [path('my set'), path('out')], { env }).status).toBe(0);
  expect(lines('out/shard-1-of-2.jsonl').map((text) => JSON.parse(text).instance)).toEqual(['a1.dat', 'b1.dat']);
});

it("compares seeds with other solvers' tables and with the best known values", () => {
  const { run } = sandbox({
    '1.txt': line('a1.dat', 110),
    '2.txt': line('a1.dat', 90),
    'b.csv': 'Name;Status;ObjVal;Time (s);MIPGap\na1;Optimal;90;3,5;0\n',
    'c.csv': 'instance,ub,lb,runtime\n,$,$,s\nA1.lp,120,60,9\nAverage,120,60,9\n',
    'best.csv': 'name,best\na1,80\n',
    'twice.csv': 'name,cost,obj\na1,1,2\n',
  });
  const { stdout, stderr } = run(
    'summarize 1.txt 2.txt --seeds --against b.csv --against c.csv --best best.csv --format csv',
  );
  const [head, row] = stdout.split('\n').map((text) => text.split(','));
  expect(Object.fromEntries(head.map((title, column) => [title, row[column]]))).toMatchObject({
    ...{ 'Proved B': '1', 'Proved C': '0', 'Cheaper B': '1', 'Gap % C': '50', 'Speed-up of A over B': '3.5' },
    ...{ 'Over best % A': '25', 'Over best % C': '50', 'Seeds A': '2', 'Spread of OBJ % A': '14.14' },
  });
  expect(stderr).not.toContain('Missing');
  expect(run('summarize twice.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('rename one') });
});
