import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { LotBeam } from '../../../../src/solvers/engine/beam/beam.js';
import { boardFor } from '../../../../src/solvers/presolve/lane-board.js';
import { contextFor } from '../../../support/engine.js';
import { shopMixes } from '../../../support/mixes.js';
import { plainOptimum } from '../../../support/plain-mip.js';

it('gives plans that the checker passes, and most are nearly optimal', () => {
  const instances = fc.sample(shopMixes([3, 3], [5, 5], [['machines']], []), 12);
  const excesses = instances.flatMap((instance) => {
    const { model, tracker, meter } = contextFor(instance);
    const lots = finish(new LotBeam(model, model.noDuals(), 2000).search(meter));
    if (!lots) return [];
    expect(boardFor(tracker).offer(lots)).toBe(true);
    return tracker.cost / (plainOptimum(instance) - tracker.objective.offset) - 1;
  });
  expect(excesses.filter((excess) => excess < 0.02).length).toBeGreaterThan(6);
});
