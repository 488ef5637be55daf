import { expect, it } from 'vitest';
import { Clock } from '../../../../src/base/clock.js';
import { finish } from '../../../../src/base/task.js';
import { Team } from '../../../../src/solvers/engine/parallel/team.js';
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

it('repeats exactly', async () => {
  const instance = generated(6, 9, { utilisation: 0.9, orderInterval: 3 });
  const [first, second] = [await searchOn(2, instance, true), await searchOn(2, instance, true)];
  expect([first.plan, first.bound]).toEqual([second.plan, second.bound]);
});

it('stops when aborted', async () => {
  expect((await searchOn(2, hardInstance(), false, AbortSignal.timeout(300))).settled).toBe(false);
});
