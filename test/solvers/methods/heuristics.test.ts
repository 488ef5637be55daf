import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { generated, paperFile, twistedInstances } from '../../support/instances.js';
import { expectSound, solveExactly } from '../../support/results.js';

describe.each(['lagrangian', 'fix-and-optimize'])('%s', (method) => {
  it('claims nothing false', () =>
    fc.assert(
      fc.asyncProperty(twistedInstances([1, 4], [1, 8]), async (instance) => {
        const { objective } = await solveExactly(instance, 'branch-and-price');
        expectSound(await solveExactly(instance, method), objective ?? Infinity);
      }),
      { numRuns: 30 },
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

it('comes to an end when it shifts lots of stock that decays', async () => {
  const instance = {
    demand: [
      [9, 26, 0],
      [6, 40, 50],
      [2, 0, 27],
    ],
    setupCost: [
      [74, 14, 128],
      [128, 79, 14],
      [175, 175, 175],
    ],
    holdingCost: [
      [3, 4, 3],
      [0, 0, 0],
      [4, 4, 4],
    ],
    unitCost: [
      [3, 0, 0],
      [2, 2, 2],
      [1, 1, 1],
    ],
    safetyStock: [
      [7, 6, 5],
      [10, 12, 11],
      [0, 0, 8],
    ],
    decay: [0.06, 0.36, 0.4],
    nbResources: 2,
    unitTime: [
      [0, 1],
      [0, 2],
      [0, 1],
    ],
    setupTime: [
      [6, 1],
      [10, 4],
      [11, 4],
    ],
    capacity: [
      [36, 36, 36],
      [118, 118, 59],
    ],
    overtimeCost: [1, 6],
  };
  expect(await solve(instance, { timeLimit: 10 })).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(1514.0328, 4),
  });
});
