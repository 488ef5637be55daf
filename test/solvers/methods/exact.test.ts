import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enumerate } from '../../support/enumerate.js';
import { instances, TWISTS, twistedInstances } from '../../support/instances.js';
import { expectProof, optimumByMip, solveExactly } from '../../support/results.js';

const agreesWithHighs = (arbitrary, numRuns) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (instance) => {
      expectProof(await solveExactly(instance, 'branch-and-price'), await optimumByMip(instance));
    }),
    { numRuns },
  );

const roomier = (instance) => ({ ...instance, capacity: instance.capacity.map((time) => 1.2 * time) });

describe.each(Object.keys(TWISTS))('with %s', (twist) => {
  it('the engine, HiGHS and enumeration agree on tiny instances', () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(instances([2, 2], [2, 4], twist), instances([1, 1], [1, 7], twist)),
        async (instance) => {
          const optimum = enumerate(instance);
          expectProof(await solveExactly(instance, 'branch-and-price'), optimum);
          expectProof(await solveExactly(instance, 'mip'), optimum);
        },
      ),
      { numRuns: 6 },
    ));

  it('the engine and HiGHS agree', () => agreesWithHighs(instances([2, 5], [4, 7], twist), 5));
});

describe('the engine and HiGHS agree', () => {
  it('on mixed twists', () => agreesWithHighs(twistedInstances([2, 4], [3, 8]), 30));
  it('on one item', () => agreesWithHighs(twistedInstances([1, 1], [2, 16]), 30));
  it('on one period', () => agreesWithHighs(twistedInstances([1, 8], [1, 1]), 30));
  it('on more than 64 periods', () =>
    agreesWithHighs(instances([2, 3], [65, 70], 'zero demand', 'zero costs').map(roomier), 3));
});

it('the random instances are a mix of feasible and infeasible', () => {
  const optima = fc.sample(instances([2, 2], [2, 3]), 60).map(enumerate);
  expect(optima.filter(Number.isFinite).length).toBeGreaterThan(20);
  expect(optima).toContain(Infinity);
});
