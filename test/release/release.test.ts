// What releases wrote and answered: version 1 is dde22f0, and version 2 is 4b700fe.
// These files are never written again, since later releases must keep fitting them.

import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { readInstance } from '../../src/formats/read-instance.js';
import { remarkLinesOf } from '../support/results.js';
import { sandbox } from '../support/shell.js';
import { use as useFirst } from './client-1.js';
import { use as useSecond } from './client-2.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

describe.each([
  { folder: 'version-1', planned: ['one-level', 'two-levels'], solved: 'generated.dat one-level.dat infeasible.dat' },
  { folder: 'version-2', planned: ['shop', 'shortages'], solved: 'shop.dat infeasible.dat missing.dat' },
])('$folder', ({ folder, planned, solved }) => {
  const files = Object.fromEntries(
    readdirSync(pathOf(folder)).map((name) => [name, readFileSync(pathOf(`${folder}/${name}`))]),
  );
  const recordsIn = (name) =>
    String(files[name])
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line, (_, value) => (value === 'infinity' ? Infinity : value)));

  it.each(recordsIn('instances.jsonl'))('reads $name as it did', async ({ notes = [], ...instance }) => {
    const read = await readInstance(pathOf(`${folder}/${instance.name}`));
    expect(read).toMatchObject(instance);
    expect(remarkLinesOf(read)).toEqual(expect.arrayContaining(notes));
  });

  it.each(recordsIn('answers.jsonl'))('answers $command as it did', ({ command, status, json, text }) => {
    const outcome = sandbox(files).run(command);
    expect(outcome.status).toBe(status);
    if (json) expect(JSON.parse(outcome.stdout)).toMatchObject(json);
    else expect(outcome.stdout).toBe(text);
  });

  it.each(planned)('prices the plans of %s as it did, and replaces them', (name) => {
    const { objective, costs } = JSON.parse(files[`${name}-plan.json`]);
    const { run } = sandbox(files);
    const plans = ['json', 'csv', 'xlsx'].map((format) => `${name}-plan.${format}`);
    for (const plan of plans) {
      const verdict = JSON.parse(run(`check ${name}.dat ${plan} --json`).stdout);
      expect(verdict).toMatchObject({ feasible: true, objective, costs });
    }
    expect(run(`solve ${name}.dat --gap 0.5 -o ${plans.join(' -o ')}`).status).toBe(0);
  });

  it.each(['saida.txt', 'results.csv', 'results.jsonl'])('resumes %s, and keeps every line of it', (name) => {
    const { run, read } = sandbox(files);
    const { stderr } = run(`batch ${solved} ${planned[1]}.dat --resume -o ${name}`);
    expect(stderr).toContain('1 optimal, 3 already there');
    expect(read(name).startsWith(String(files[name]))).toBe(true);
  });
});

it('compiles the clients of its library', () => {
  const clients = ['client-1.ts', 'client-2.ts'].map(pathOf);
  const program = ts.createProgram(clients, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { lotsize: [pathOf('../../src/index.ts')] },
  });
  const faults = clients.flatMap((client) => program.getSemanticDiagnostics(program.getSourceFile(client)));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

it('runs the client of version 1', async () => {
  expect(await useFirst(pathOf('version-1/generated.dat'))).toEqual([
    ['optimal', 180, 180, 30, 0],
    ['optimal', 14, 14, 10, 0],
    ['no-plan'],
    'Read as OPL data',
    true,
  ]);
});

it('runs the client of version 2', async () => {
  expect(await useSecond(pathOf('version-2/shop.dat'), sandbox().path('plan.xlsx'))).toEqual([
    'format',
    [562, [], ['pão', '=1+1', '007'], ['W1', 'W2', 'W3', 'W4'], ['new', 'old'], []],
    [true, 562],
    [2, 3, 'number'],
  ]);
});
