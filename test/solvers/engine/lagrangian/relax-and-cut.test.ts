import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/base/task.js';
import { FIRST_ASCENT } from '../../../../src/solvers/engine/core/tuning.js';
import { Lagrangian } from '../../../../src/solvers/engine/lagrangian/lagrangian.js';
import { relaxAndCut } from '../../../../src/solvers/engine/lagrangian/relax-and-cut.js';
import { contextFor } from '../../../support/engine.js';
import { multiLevelInstance } from '../../../support/instances.js';
import { mix } from '../../../support/mixes.js';
import { plainOptimum } from '../../../support/plain-mip.js';

function boundsOf(instance) {
  const { model, tracker, meter } = contextFor(instance);
  const lagrangian = new Lagrangian(model, tracker, meter);
  finish(lagrangian.ascend({ ...FIRST_ASCENT, repairInterval: Infinity }));
  const before = tracker.bound;
  if (model.problem.links.count > 0) finish(relaxAndCut(lagrangian, model, tracker, meter));
  return [before, tracker.bound];
}

it('never passes the optimum', () =>
  fc.assert(
    fc.property(
      fc
        .nat()
        .map((seed) =>
          mix(seed, [3, 5], [3, 5], ['bom', ...(seed % 2 ? ['leadTime', 'initialStock', 'safetyStock'] : [])], 1),
        ),
      (instance) => {
        expect(boundsOf(instance)[1]).toBeLessThanOrEqual(plainOptimum(instance) * (1 + 1e-7));
      },
    ),
    { numRuns: 25 },
  ));

it('raises the bound on a tight line with three levels', () => {
  const [before, after] = boundsOf(multiLevelInstance(8, 0.8));
  expect(after).toBeGreaterThan(1.001 * before);
});
