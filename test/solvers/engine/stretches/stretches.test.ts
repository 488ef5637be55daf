import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { Stretches, suitsStretches } from '../../../../src/solvers/engine/stretches/stretches.js';
import { Tree } from '../../../../src/solvers/engine/tree/tree.js';
import { contextFor } from '../../../support/engine.js';
import { generated } from '../../../support/instances.js';
import { shopMix } from '../../../support/mixes.js';

/** The bounds of the root and of stretches that are solved, and the optimum. */
function boundsOf(instance, count) {
  const { model, tracker, meter } = contextFor(instance);
  if (!suitsStretches(model)) return undefined;
  const goal = { cutoff: () => Math.min(model.ceiling, tracker.cutoff()), offer: (lots) => tracker.offer(lots) };
  const tree = new Tree(model, goal, meter, { style: 'prove', cutRounds: 0, maxQueueBytes: Infinity });
  tree.plantRoot();
  if (tree.isExhausted) return undefined;
  finish(tree.master.solve(model.ceiling));
  const [root, duals] = [tree.master.objective, tree.master.duals()];
  while (!tree.isExhausted) finish(tree.step());
  if (!tracker.lots) return undefined;

  // A plan that is far too dear, so that no cutoff hides a bound that is too high.
  const board = { cost: 2 * tracker.cost + 1, bound: 0, raiseBound: (bound) => (board.bound = bound) };
  const stretches = new Stretches({ model, tracker: board, meter }, duals, count);
  while (!stretches.isExhausted) finish(stretches.step());
  return { root, bound: board.bound, optimum: tracker.cost };
}

const EXTRAS = ['leadTime', 'initialStock', 'safetyStock', 'overtime'];

it('gives a bound that is never over the optimum', () =>
  fc.assert(
    fc.property(fc.noBias(fc.nat()), fc.integer({ min: 2, max: 4 }), fc.boolean(), (seed, count, hasMachines) => {
      const instance = shopMix(
        seed,
        [2, 3],
        [4, hasMachines ? 5 : 8],
        hasMachines ? ['machines'] : [],
        EXTRAS,
        0.2,
        hasMachines ? [2] : [1],
      );
      const bounds = boundsOf(instance, count);
      fc.pre(bounds !== undefined);
      expect(bounds.bound).toBeLessThanOrEqual(bounds.optimum * (1 + 1e-9) + 1e-9);
    }),
    { numRuns: 60 },
  ));

it.each([1, 2, 3])('closes a good part of the gap at the root of a tight instance (seed %i)', (seed) => {
  const { root, bound, optimum } = boundsOf(generated(6, 10, { utilisation: 0.9, orderInterval: 2, seed }), 2);
  expect(bound).toBeGreaterThan(root + 0.3 * (optimum - root));
  expect(bound).toBeLessThanOrEqual(optimum + 1e-6);
});
