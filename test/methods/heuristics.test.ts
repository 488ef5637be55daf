import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../src/solve.js';
import { generated, paperFile, twistedInstances } from '../support/instances.js';
import { expectSound, solveExactly } from '../support/results.js';

describe.each(['lagrangian', 'fix-and-optimize'])('%s', (method) => {
  it('claims nothing false', () =>
    fc.assert(
      fc.asyncProperty(twistedInstances([1, 4], [1, 8]), async (instance) => {
        const { objective } = await solveExactly(instance, 'branch-and-price');
        expectSound(await solveExactly(instance, method), objective ?? Infinity);
      }),
      { numRuns: 60 },
    ));
});

it('lagrangian comes close to the LP bound of 34326.5 on clsp1, and proves no more', async () => {
  const result = await solve(paperFile(1), { method: 'lagrangian' });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'finished', method: 'lagrangian' });
  expect(result.bound).toBeGreaterThan(34320);
  expect(result.bound).toBeLessThan(34326.6);
  expect(result.objective).toBeLessThan(1.03 * 34393);
});

it('lagrangian nearly closes the gap with many items', async () => {
  const { gap } = await solve(generated(300, 24, { utilisation: 0.95 }), { method: 'lagrangian' });
  expect(gap).toBeLessThan(0.005);
});

it('fix-and-optimize comes within 1% on clsp2, with no bound', async () => {
  const result = await solve(paperFile(2), { method: 'fix-and-optimize' });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'finished', bound: null, gap: null });
  expect(result.objective).toBeLessThan(1.01 * 29290);
});
