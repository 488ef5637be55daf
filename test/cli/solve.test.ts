import { fileURLToPath } from 'node:url';
import { expect, it, vi } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { writeDat } from '../../src/formats/dat/write.js';
import { hardInstance, TINY_DAT, TINY_OPTIMUM } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

it('prints plain tables when piped, and saves the result', () => {
  const { run, read } = sandbox({ 'x.dat': TINY_DAT });
  const { status, stdout, stderr } = run('solve x.dat -o plan.json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^[ -~\n]*OBJ = 180 [ -~\n]*$/);
  expect(JSON.parse(read('plan.json'))).toMatchObject({ instance: 'x.dat', objective: TINY_OPTIMUM });
});

it('solves what generate writes, from standard input', () => {
  const { run } = sandbox();
  const { stdout } = run('solve - --json', run('generate --items 3 --periods 5').stdout);
  expect(JSON.parse(stdout).plan.production).toHaveLength(3);
});

it('exits 1 when there is no plan', () => {
  const { status, stdout } = sandbox({ 'x.dat': TINY_DAT.replace('44', '4') }).run('solve x.dat');
  expect(status).toBe(1);
  expect(stdout).toContain('infeasible');
});

it.each([
  ['solve bad.dat', 'bad.dat:1:5: unclosed bracket'],
  ['solve none.dat', 'none.dat: cannot read'],
  ['solve x.dat --gap 1%', '--gap'],
  ['solve x.dat --method fastest', 'must be one of auto'],
  ['solve x.dat -o x.dat', 'a result is saved as'],
  ['generate -o x.dat', 'the file exists'],
])('exits 2 on %s', (command, message) => {
  const { run, read } = sandbox({ 'x.dat': TINY_DAT, 'bad.dat': 'D = [1;' });
  const { status, stdout, stderr } = run(command);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(read('x.dat')).toBe(TINY_DAT);
});

it.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('prints and saves the result so far on %s, and exits %i', async (signal, exitCode) => {
  // The warning about Extra shows that the solve has begun.
  const { start, read } = sandbox({ 'x.dat': `${writeDat(hardInstance(), '')}Extra = 1;` });
  const { child, output, status } = start('solve x.dat --json --map Demand=D -o plan.json');
  await vi.waitUntil(() => output.stderr, 30_000);
  child.kill(signal);
  expect([await status, read('plan.json')]).toEqual([exitCode, output.stdout]);
  expect(JSON.parse(output.stdout).stopReason).toBe('interrupted');
});

it('has help with examples, and a version', () => {
  const { run } = sandbox();
  expect(run('solve --help').stdout).toMatch(/fix-and-optimize.*Examples:/s);
  expect(run('--version').stdout).toBe(`${manifest.version}\n`);
});

it('explains an infeasible instance in its JSON and in its report', () => {
  const { run, read } = sandbox({ 'x.dat': TINY_DAT.replace('44', '[20 44 44]') });
  const { infeasibility } = JSON.parse(run('solve x.dat --json -o x.html').stdout);
  expect(infeasibility).toMatchObject({ period: '1', extra: [{ resource: '1', period: '1', amount: 4 }] });
  expect(read('x.html')).toContain('Add 4 in period 1.');
});

it("keeps the bakery's cost when its own plan is frozen", () => {
  const { shell } = sandbox();
  const bakery = fileURLToPath(new URL('../../instances/bakery', import.meta.url));
  const command = `lotsize solve "${bakery}"/*.csv --bucket week --set Capacity=1500 --json`;
  const { objective } = JSON.parse(shell(`${command} -o plan.xlsx`).stdout);
  for (const count of [1, 8])
    expect(JSON.parse(shell(`${command} --from plan.xlsx --freeze ${count}`).stdout).objective).toBeCloseTo(
      objective,
      5,
    );
});
