// What release dde22f0 wrote and answered. These files are never written again: later releases must keep fitting them.

import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { readInstance } from '../../src/formats/read-instance.js';
import { sandbox } from '../support/shell.js';
import { use } from './client.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const FILES = Object.fromEntries(
  readdirSync(pathOf('files')).map((name) => [name, readFileSync(pathOf(`files/${name}`))]),
);
const recordsIn = (name) =>
  String(FILES[name])
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line, (_, value) => (value === 'infinity' ? Infinity : value)));

it.each(recordsIn('instances.jsonl'))('reads $name as it did', async (instance) => {
  expect(await readInstance(pathOf(`files/${instance.name}`))).toMatchObject(instance);
});

it.each(recordsIn('answers.jsonl'))('answers $command as it did', ({ command, status, json, text }) => {
  const outcome = sandbox(FILES).run(command);
  expect(outcome.status).toBe(status);
  if (json) expect(JSON.parse(outcome.stdout)).toMatchObject(json);
  else expect(outcome.stdout).toBe(text);
});

it.each(['one-level', 'two-levels'])('prices the plans of %s as it did', (name) => {
  const { objective, costs } = JSON.parse(FILES[`${name}-plan.json`]);
  const { run } = sandbox(FILES);
  for (const format of ['json', 'csv', 'xlsx']) {
    const verdict = JSON.parse(run(`check ${name}.dat ${name}-plan.${format} --json`).stdout);
    expect(verdict).toMatchObject({ feasible: true, objective, costs });
  }
});

it.each(['saida.txt', 'results.csv', 'results.jsonl'])('resumes %s, and keeps every line of it', (name) => {
  const { run, read } = sandbox(FILES);
  const { stderr } = run(`batch generated.dat one-level.dat infeasible.dat two-levels.dat --resume -o ${name}`);
  expect(stderr).toContain('1 optimal, 3 already there');
  expect(read(name).startsWith(String(FILES[name]))).toBe(true);
});

it('compiles and runs a client of its library', async () => {
  const program = ts.createProgram([pathOf('client.ts')], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { lotsize: [pathOf('../../src/index.ts')] },
  });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(pathOf('client.ts')));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
  expect(await use(pathOf('files/generated.dat'))).toEqual([
    ['optimal', 180, 180, 30, 0],
    ['optimal', 14, 14, 10, 0],
    ['no-plan'],
    'Read as OPL data',
    true,
  ]);
});
