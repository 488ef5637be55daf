import { existsSync, linkSync, writeFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { writeDat } from '../../src/formats/dat/write.js';
import { hardInstance, TINY_DAT } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

const FILES = {
  'a.dat': TINY_DAT,
  'b.dat': TINY_DAT,
  'bad.dat': 'D = [1;',
  'tight.dat': TINY_DAT.replace('44', '4'),
  'hard.dat': writeDat(hardInstance(), ''),
};
const namesIn = (lines) => lines.map((line) => line.split('\t')[0].trim());

it('appends a line for each file, in order, and goes on past a bad one', () => {
  const { run, lines, read } = sandbox({ ...FILES, 'saida.txt': 'kept' });
  const { status, stderr } = run('batch b.dat bad.dat tight.dat a.dat --force --plans plans');
  expect(status).toBe(2);
  expect(stderr).toMatch(/bad\.dat:1:5.*2 optimal, 1 error, 1 infeasible/s);
  expect(lines('saida.txt').map((line) => line.replace(/Tempo = [\d.]+/, 'Tempo'))).toEqual([
    'kept',
    ' b.dat\t OBJ = 180\t Tempo\t GAP = 0',
    ' bad.dat\t OBJ = NA\t Tempo = NA\t GAP = NA\t STATUS = error',
    ' tight.dat\t OBJ = NA\t Tempo\t GAP = NA\t STATUS = infeasible',
    ' a.dat\t OBJ = 180\t Tempo\t GAP = 0',
  ]);
  expect(JSON.parse(read('plans/a.json')).plan.production[0]).toEqual([30, 0, 0]);
});

it.each([
  ['out.txt', 0],
  ['out.csv', 1],
  ['out.jsonl', 0],
])('resumes %s after a line was cut short', (output, headerLines) => {
  const { run, read, lines, path } = sandbox(FILES);
  run(`batch a.dat b.dat -o ${output}`);
  const before = lines(output);
  writeFileSync(path(output), read(output).slice(0, -8));
  expect(run(`batch a.dat b.dat -o ${output} --resume`).status).toBe(0);
  expect(lines(output)).toEqual([
    ...before.slice(0, headerLines + 1),
    expect.stringMatching(/^\W*(instance\W+)?b\.dat.*180/),
  ]);
});

it.each([
  ['SIGKILL', null],
  ['SIGINT', 130],
])('loses no line and doubles none after %s', async (signal, exitCode) => {
  const { start, run, lines } = sandbox(FILES);
  const { child, output, status } = start('batch a.dat hard.dat b.dat --jobs 1');
  await vi.waitUntil(() => output.stdout, 30_000);
  child.kill(signal);
  expect(await status).toBe(exitCode);
  expect(namesIn(lines('saida.txt'))).toEqual(['a.dat']);
  run('batch a.dat hard.dat b.dat --time-limit 0.3 --resume');
  expect(namesIn(lines('saida.txt'))).toEqual(['a.dat', 'hard.dat', 'b.dat']);
});

it('writes the solves that were waiting behind an interrupted one', async () => {
  const { start, lines, path } = sandbox(FILES);
  const { child, status } = start('batch hard.dat a.dat b.dat --jobs 2 --plans plans');
  await vi.waitUntil(() => existsSync(path('plans/b.json')), 30_000);
  child.kill('SIGTERM');
  expect([await status, namesIn(lines('saida.txt'))]).toEqual([143, ['a.dat', 'b.dat']]);
});

it('gives a mistyped folder or pattern an error, and no line', () => {
  const { run, lines } = sandbox(FILES);
  const { status, stderr } = run('batch instnces none/*.dat a.dat');
  expect([status, namesIn(lines('saida.txt'))]).toEqual([2, ['a.dat']]);
  expect(stderr).toMatch(/instnces: no such file or folder\n.*none\/\*.dat: no file matches/);
});

it('runs HiGHS from its workers', () => {
  expect(
    sandbox(FILES)
      .run('batch a.dat b.dat --method mip')
      .stdout.match(/OBJ = 180/g),
  ).toHaveLength(2);
});

it.each(['none/out.txt', 'a.dat', 'b.dat', 'link.txt', '.'])('refuses -o %s before it solves anything', (output) => {
  const { run, read, path } = sandbox(FILES);
  linkSync(path('a.dat'), path('link.txt'));
  expect(run(`batch a.dat --plans plans -o ${output}`)).toMatchObject({ status: 2, stdout: '' });
  expect([read('a.dat'), read('b.dat'), existsSync(path('plans'))]).toEqual([TINY_DAT, TINY_DAT, false]);
});
