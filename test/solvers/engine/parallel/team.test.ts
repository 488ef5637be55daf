import { expect, it } from 'vitest';
import { Clock } from '../../../../src/base/clock.js';
import { finish } from '../../../../src/base/task.js';
import { Team } from '../../../../src/solvers/engine/parallel/team.js';
import { divisionOf } from '../../../../src/solvers/engine/stretches/division.js';
import { searcherFor } from '../../../support/engine.js';
import { generated, hardInstance } from '../../../support/instances.js';
import { solveExactly } from '../../../support/results.js';

async function searchOn(threads, instance, usesCuts, signal = undefined) {
  const searcher = searcherFor(instance, threads, usesCuts);
  finish(searcher.prover.tree.step());
  const team = new Team(threads);
  await team.join(searcher, new Clock(Infinity, signal));
  await team.dismiss();
  return searcher.context.tracker;
}

it.each([
  [2, 1, false],
  [2, 2, true],
  [3, 3, true],
])('proves with %i threads what one proves (seed %i)', async (threads, seed, usesCuts) => {
  const instance = generated(6, 9, { utilisation: 0.9, orderInterval: 3, seed });
  const tracker = await searchOn(threads, instance, usesCuts);
  expect(tracker.settled).toBe(true);
  expect(tracker.cost).toBeCloseTo((await solveExactly(instance, 'auto')).objective, 4);
});

it('shares the trees of stretches, and ends in their proof', async () => {
  const instance = generated(6, 24, { utilisation: 0.8, orderInterval: 3 });
  const searcher = searcherFor(instance, 2, false);
  const { prover, context } = searcher;
  finish(prover.tree.step());
  prover.divide(divisionOf(context.model, prover.tree.rootDuals, 2)).plantRoots();
  const team = new Team(2);
  await team.join(searcher, new Clock(Infinity));
  await team.dismiss();
  const { objective } = await solveExactly(instance, 'auto');
  expect(context.tracker.cost).toBeCloseTo(objective, 4);
  expect(prover.stretches.bound).toBeCloseTo(objective, 3);
});

it('repeats exactly', async () => {
  const instance = generated(6, 9, { utilisation: 0.9, orderInterval: 3 });
  const [first, second] = [await searchOn(2, instance, true), await searchOn(2, instance, true)];
  expect([first.plan, first.bound]).toEqual([second.plan, second.bound]);
});

it('stops when aborted', async () => {
  expect((await searchOn(2, hardInstance(), false, AbortSignal.timeout(300))).settled).toBe(false);
});
