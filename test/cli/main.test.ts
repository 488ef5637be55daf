import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { TINY_DAT } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

const FILES = { 'a.dat': TINY_DAT, 'x.mod': 'dvar int x in 2..5; minimize x; subject to {}' };

describe.runIf(process.platform === 'linux')('on Linux', () => {
  it.each(['run x.mod', 'batch a.dat', 'solve a.dat'])('%s fails when standard output is a full disk', (command) => {
    const { status, stderr } = sandbox(FILES).shell(`lotsize ${command} >/dev/full`);
    expect([status, stderr.match(/standard output: cannot write: the disk is full/g).length]).toEqual([3, 1]);
  });

  it.each([
    ['run x.mod', 'OBJECTIVE: 2'],
    ['solve a.dat', 'OBJ = 180'],
    ['solve <(cat a.dat) --method mip', 'OBJ = 180'],
    ['batch a.dat a.dat --method mip --jobs 8', 'OBJ = 180'],
  ])('%s works with 8 GB of address space', (command, text) => {
    const outcome = sandbox(FILES).shell(`ulimit -v 8000000; lotsize ${command}`);
    expect(outcome).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
  });
});

it('the library works under a limit on address space, and still names bad input', () => {
  const script = `import { InputError, solve } from '${new URL('../../dist/index.js', import.meta.url)}';
    console.log((await solve('a.dat')).objective);
    await solve({ demand: [[1]] }).catch((error) => console.log(error instanceof InputError));`;
  const outcome = sandbox({ ...FILES, 'use.mjs': script }).shell('ulimit -v 4000000; node use.mjs');
  expect(outcome).toMatchObject({ status: 0, stdout: '180\ntrue\n' });
});

it('does not run the saved bytecode of another source of the same length', () => {
  const { path, shell } = sandbox();
  const own = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
  for (const name of ['bin', 'dist/cli.cjs', 'dist/cli.cjs.solve.bytecode'])
    cpSync(own(name), path(name), { recursive: true });
  symlinkSync(own('node_modules'), path('node_modules'));
  writeFileSync(
    path('dist/cli.cjs'),
    readFileSync(path('dist/cli.cjs'), 'latin1').replace('Lot sizing:', 'Not sizing:'),
  );
  expect(shell('"$0" bin/lotsize.js --help').stdout).toContain('Not sizing:');
});
