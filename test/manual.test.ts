// Every example of the manual and of `--help` runs as it is written, in a folder that looks like a fresh clone.

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { solve } from '../src/commands/solve.js';
import { parseInstance } from '../src/formats/read-instance.js';
import { sandbox } from './support/shell.js';

const own = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(own('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const COMMANDS = [
  '',
  'solve',
  'batch',
  'compare',
  'check',
  'why',
  'simulate',
  'convert',
  'summarize',
  'run',
  'generate',
  'eoq',
];
const blocksIn = (page, language) =>
  [...readFileSync(own(page), 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, text]) => text,
  );

function clone() {
  const box = sandbox();
  cpSync(own('instances'), box.path('instances'), { recursive: true });
  return box;
}

function expectToRun(lines, { shell }) {
  for (const line of lines) expect(shell(`set -o pipefail; ${line}`), line).toMatchObject({ status: 0 });
}

// The other lines install the project, run these tests, or start a benchmark or a cluster's job.
const examplesIn = (page) =>
  blocksIn(page, 'sh')
    .flatMap((block) => block.replace('npm ci && node bin/lotsize.js', 'lotsize').split('\n'))
    .filter((line) => line.startsWith('lotsize '));

it.each(PAGES.filter((page) => examplesIn(page).length > 0))('runs the commands of %s', (page) => {
  expectToRun(examplesIn(page), clone());
});

it.each(COMMANDS)('runs the examples of "lotsize %s --help"', (command) => {
  const box = clone();
  const lines = box.shell(`lotsize ${command} --help`).stdout.match(/(?<=^ {2})lotsize .*/gm);
  expect(lines.length).toBeGreaterThan(0);
  expectToRun(lines, box);
});

it('solves the instances that the manual shows', async () => {
  const texts = [...blocksIn('docs/input.md', 'opl'), ...blocksIn('docs/input.md', 'json')];
  expect(await Promise.all(texts.map(async (text) => (await solve(parseInstance(text))).status))).toEqual([
    'optimal',
    'optimal',
  ]);
});

it('solves the plant that the manual shows, in both of its forms', async () => {
  for (const text of [...blocksIn('docs/operations.md', 'json'), ...blocksIn('docs/operations.md', 'opl')])
    expect(await solve(parseInstance(text))).toMatchObject({ status: 'optimal', objective: 211.6 });
});

it("runs the library's example", () => {
  const [code] = blocksIn('docs/library.md', 'ts');
  const { shell } = sandbox({ 'use.mjs': code.replace("'lotsize'", JSON.stringify(own('dist/index.js'))) });
  expect(shell('"$0" use.mjs')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^180 /) });
});
