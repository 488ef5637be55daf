import { expect, it } from 'vitest';
import { TINY_DAT, TINY_OPTIMUM } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

it('sets every method that applies side by side, and names the others', () => {
  const { status, stdout } = sandbox({ 'a.dat': TINY_DAT }).run('compare a.dat --json');
  const { best, results, skipped } = JSON.parse(stdout);
  expect([status, best, results.length]).toEqual([0, TINY_OPTIMUM, 14]);
  expect(results).toContainEqual(
    expect.objectContaining({ method: 'lot-for-lot', objective: 270, distance: 0.5, bound: null }),
  );
  expect(results).toContainEqual(
    expect.objectContaining({ formulation: 'ls-cuts', distance: 0, lpBound: expect.any(Number) }),
  );
  expect(skipped).toEqual([{ method: 'wagner-whitin', formulation: null, obstacles: ['Capacity'] }]);
});

it('takes lists of methods and formulations', () => {
  const { stdout } = sandbox({ 'a.dat': TINY_DAT }).run(
    'compare a.dat --method silver-meal,auto --formulation standard',
  );
  expect(stdout.match(/^\| [a-z][^|]*/gm).map((cell) => cell.slice(1).trim())).toEqual([
    'auto',
    'mip standard',
    'silver-meal',
  ]);
  expect(stdout).toMatch(/mip standard +\| +180 .* 157.5 /);
});

it.each([
  ['--method auto,lot-for-lot', TINY_DAT.replace('44', '5'), 1],
  ['--method nonsense', TINY_DAT, 2],
  ['--method wagner-whitin', TINY_DAT, 2],
])('exits as solve does with %s', (flags, text, status) => {
  expect(sandbox({ 'a.dat': text }).run(`compare a.dat ${flags}`).status).toBe(status);
});
