import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../../src/base/task.js';
import { divisionOf, stretchesOf } from '../../../../../src/solvers/engine/stretches/division.js';
import { Tree } from '../../../../../src/solvers/engine/tree/tree.js';
import { contextFor } from '../../../../support/engine.js';
import { generated } from '../../../../support/instances.js';

// With this many items none gets a limit on its lots, which would turn the screen off.
const shapes = fc.record({
  items: fc.integer({ min: 9, max: 14 }),
  periods: fc.integer({ min: 7, max: 14 }),
  orderInterval: fc.integer({ min: 1, max: 3 }),
  seed: fc.nat(1000),
});

const instanceOf = ({ items, periods, ...recipe }) => generated(items, periods, { ...recipe, utilisation: 0.9 });

/** Searches a little. At each node the exact recursions must confirm the objective that the screen has led to. */
function expectConfirmed({ model: whole, meter }, { model = whole, cutRounds = 0, tolerance = 1e-5 }) {
  expect(model.limits).toBeUndefined();
  const drifts = [];
  const solvedNode = () => {
    const { objective } = tree.master;
    drifts.push((objective - tree.master.exactBound()) / Math.abs(objective));
  };
  const goal = { cutoff: () => whole.ceiling, offer: () => {}, solvedNode };
  const tree = new Tree(model, goal, meter, { style: 'bound', cutRounds, maxQueueBytes: Infinity });
  tree.plantRoot();
  while (!tree.isExhausted && tree.nodeCount < 30) finish(tree.step());
  expect(Math.max(...drifts)).toBeLessThan(tolerance);
  return tree;
}

it('passes over no gain beyond its rounding error, with fixings, counts and cuts, and in stretches', () =>
  fc.assert(
    fc.property(shapes, (shape) => {
      const context = contextFor(instanceOf(shape));
      const { rootDuals } = expectConfirmed(context, { cutRounds: 3 });
      for (const { model } of stretchesOf(context.model, divisionOf(context.model, rootDuals, 2))) {
        expectConfirmed(context, { model });
      }
    }),
    { numRuns: 25 },
  ));

it('leaves the items to the recursion where their setups are too cheap for single precision', () =>
  fc.assert(
    fc.property(shapes, (shape) => {
      const instance = instanceOf(shape);
      const unitCost = instance.demand.map((row) => row.map((_, period) => 1e5 + (period % 2)));
      expectConfirmed(contextFor({ ...instance, unitCost }), { tolerance: 1e-8 });
    }),
    { numRuns: 10 },
  ));
