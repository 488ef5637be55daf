import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { Bargaining } from '../../../../src/solvers/engine/stretches/bargaining.js';
import { divisionOf, stretchesOf, suitsStretches } from '../../../../src/solvers/engine/stretches/division.js';
import { JointTree } from '../../../../src/solvers/engine/stretches/joint-tree.js';
import { Stretches } from '../../../../src/solvers/engine/stretches/stretches.js';
import { Tree } from '../../../../src/solvers/engine/tree/tree.js';
import { boardFor } from '../../../../src/solvers/presolve/lane-board.js';
import { contextFor } from '../../../support/engine.js';
import { generated } from '../../../support/instances.js';
import { shopMix } from '../../../support/mixes.js';

function contextInLanes(instance) {
  const context = contextFor(instance);
  return { ...context, tracker: boardFor(context.tracker) };
}

function goalOf({ model, tracker }) {
  return { cutoff: () => Math.min(model.ceiling, tracker.cutoff()), offer: (lots) => tracker.offer(lots) };
}

/** The root and the optimum, from one tree. */
function solvedWhole(instance) {
  const context = contextInLanes(instance);
  const { model, tracker, meter } = context;
  if (!suitsStretches(model)) return undefined;
  const tree = new Tree(model, goalOf(context), meter, { style: 'prove', cutRounds: 0, maxQueueBytes: Infinity });
  tree.plantRoot();
  if (tree.isExhausted) return undefined;
  finish(tree.master.solve(model.ceiling));
  const duals = tree.master.duals();
  // A bare tree can take long to show that there is no plan.
  while (!tree.isExhausted && (tracker.lots || tree.nodeCount < 500)) finish(tree.step());
  return tracker.lots && { model, meter, duals, optimum: tracker.cost };
}

/** Searches stretches from no plan at all to the end. */
function searched(instance, division) {
  const context = contextInLanes(instance);
  const stretches = new Stretches(context, goalOf(context), division);
  let highestBound = -Infinity;
  stretches.plantRoots();
  while (!stretches.isIdle) {
    finish(stretches.step());
    stretches.learnAlone();
    highestBound = Math.max(highestBound, stretches.bound);
  }
  const [{ cost }, { floors }] = [context.tracker, stretches.standing];
  return { cost, highestBound, bound: stretches.bound, floor: floors.reduce((total, floor) => total + floor) };
}

function expectProof({ cost, highestBound, bound }, optimum) {
  const tolerance = 1e-8 * optimum + 1e-9;
  expect(Math.abs(cost - optimum)).toBeLessThanOrEqual(tolerance);
  expect(highestBound).toBeLessThanOrEqual(optimum + tolerance);
  expect(bound).toBeGreaterThanOrEqual(optimum - tolerance);
}

const EXTRAS = ['leadTime', 'initialStock', 'safetyStock', 'overtime'];

it('finds and proves the optimum of one tree, with no bound over it on the way', () =>
  fc.assert(
    fc.property(fc.noBias(fc.nat()), fc.integer({ min: 2, max: 3 }), fc.boolean(), (seed, count, hasMachines) => {
      const [periods, shop] = hasMachines ? [[5, 6], ['machines']] : [[6, 9], []];
      const instance = shopMix(seed, [2, 3], periods, shop, EXTRAS, 0.2, hasMachines ? [2] : [1]);
      const whole = solvedWhole(instance);
      fc.pre(whole !== undefined);
      expectProof(searched(instance, divisionOf(whole.model, whole.duals, count)), whole.optimum);
    }),
    { numRuns: 60 },
  ));

it.each([
  [1, 2],
  [2, 2],
  [3, 3],
])('does so on a tight line, where leaves must be joined (seed %i, %i stretches)', (seed, count) => {
  const instance = generated(5, 10, { utilisation: 0.9, orderInterval: 2, seed });
  const { model, duals, optimum } = solvedWhole(instance);
  const outcome = searched(instance, divisionOf(model, duals, count));
  expect(outcome.floor).toBeLessThan(optimum - 1);
  expectProof(outcome, optimum);
});

it('loses less at the border after bargaining, and still proves the optimum', () => {
  const instance = generated(5, 10, { utilisation: 0.9, orderInterval: 2, seed: 1 });
  const { model, meter, duals, optimum } = solvedWhole(instance);
  const division = divisionOf(model, duals, 2);
  const bargained = searched(instance, finish(new Bargaining(model, meter, 1e7).improve(division)));
  expect(optimum - bargained.floor).toBeLessThan(0.9 * (optimum - searched(instance, division).floor));
  expectProof(bargained, optimum);
});

it('counts the leaves that the joint tree holds against its memory', () => {
  const instance = generated(5, 10, { utilisation: 0.9, orderInterval: 2, seed: 1 });
  const { model, duals } = solvedWhole(instance);
  const context = contextInLanes(instance);
  const division = divisionOf(model, duals, 2);
  const stretches = new Stretches(context, goalOf(context), division);
  const joint = new JointTree(model, goalOf(context), context.meter, 3000, stretchesOf(model, division));
  stretches.plantRoots();
  expect(joint.isFull).toBe(false);
  while (!joint.isFull && !stretches.isIdle) {
    finish(stretches.step());
    for (const leaf of stretches.takeLeaves()) joint.add(leaf, 0);
  }
  expect([joint.isFull, joint.queue.size]).toEqual([true, 0]);
});
