import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { readInstance } from '../../../../src/formats/read-instance.js';
import { DOWN, UP } from '../../../../src/solvers/engine/kernel/constants.js';
import { Tree } from '../../../../src/solvers/engine/tree/tree.js';
import { contextFor } from '../../../support/engine.js';
import { hardInstance, paperFile, twistedInstances } from '../../../support/instances.js';
import { mixes } from '../../../support/mixes.js';
import { plainOptimum } from '../../../support/plain-mip.js';
import { optimumByMip } from '../../../support/results.js';

/** A tree with no heuristic to hide its faults. */
function plant(instance, options) {
  const { model, tracker, meter } = contextFor(instance);
  const goal = { cutoff: () => Math.min(model.ceiling, tracker.cutoff()), offer: (lots) => tracker.offer(lots) };
  const defaults = { style: 'prove', cutRounds: 0, maxQueueBytes: Infinity };
  const tree = new Tree(model, goal, meter, { ...defaults, ...options });
  tree.plantRoot();
  return { tree, tracker };
}

it('reaches the optimum in every style, and its bound never passes it', () =>
  fc.assert(
    fc.asyncProperty(twistedInstances([2, 5], [3, 7]), async (instance) => {
      const optimum = await optimumByMip(instance);
      for (const options of [{}, { style: 'dive' }, { cutRounds: 5 }, { maxQueueBytes: 2000 }]) {
        const { tree, tracker } = plant(instance, options);
        while (!tree.isExhausted) {
          finish(tree.step());
          expect(tree.bound + tracker.objective.offset).toBeLessThanOrEqual(optimum * (1 + 1e-6));
        }
        tracker.raiseBound(tree.bound);
        expect(tracker.settled).toBe(true);
        expect(tracker.cost + tracker.objective.offset).toBeLessThanOrEqual(optimum * (1 + 1e-6));
      }
    }),
    { numRuns: 40 },
  ));

it('reaches it with cuts under rules, on several levels and on several resources', () =>
  fc.assert(
    fc.property(mixes([2, 4], [3, 6], ['bom', 'maxStock', 'minLot', 'maxLot', 'batchSize', 'storage']), (instance) => {
      const { tree, tracker } = plant(instance, { cutRounds: 5 });
      while (!tree.isExhausted) finish(tree.step());
      const optimum = plainOptimum(instance) - tracker.objective.offset;
      expect(Math.min(tracker.cost, 1e9)).toBeCloseTo(Math.min(optimum, 1e9), 3);
      expect(Math.min(tree.bound, 1e9)).toBeCloseTo(Math.min(optimum, 1e9), 3);
    }),
    { numRuns: 40 },
  ));

it('has the LP bound of 34326.5 at the root of clsp1, and a higher one with cuts', async () => {
  const instance = await readInstance(paperFile(1));
  const [plain, cut] = [0, 5].map((cutRounds) => {
    const { tree } = plant(instance, { cutRounds });
    finish(tree.step());
    return tree.bound;
  });
  expect(plain).toBeCloseTo(34326.5, 0);
  expect(cut).toBeGreaterThan(plain + 1);
  expect(cut).toBeLessThanOrEqual(34393);
});

it('goes on, with few nodes waiting, once its memory is full', () => {
  const instance = hardInstance();
  const [free, capped] = [Infinity, 20_000].map((maxQueueBytes) => {
    const { tree } = plant(instance, { maxQueueBytes });
    while (tree.nodeCount < 400 && !tree.isExhausted) finish(tree.step());
    return tree;
  });
  expect(free.queue.size).toBeGreaterThan(130);
  expect(capped.nodeCount).toBe(400);
  expect(capped.queue.size).toBeLessThan(125);
});

it('starts afresh from a basis that has lost its dual feasibility', async () => {
  const { tree } = plant(await readInstance(paperFile(2)));
  const { master } = tree;
  finish(master.solve(master.model.ceiling));
  const rootBound = master.exactBound();
  master.readSolution(false);
  // The basis of a child is kept, and the decision that it rests on is taken back.
  const [id, value] = master.fractions();
  const decision = { id, value, side: value < 0.5 ? UP : DOWN };
  master.impose(decision);
  finish(master.solve(master.model.ceiling));
  master.saveCheckpoint();
  master.undo(decision);
  expect(master.exactBound()).toBeLessThan(0.999 * rootBound);

  finish(tree.step());
  expect(tree.bound).toBeGreaterThan(rootBound - 1e-6);
});
