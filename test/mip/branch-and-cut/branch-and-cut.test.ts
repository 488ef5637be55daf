import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Clock } from '../../../src/base/clock.js';
import { LinearModel } from '../../../src/mip/linear/linear-model.js';
import { solveModel } from '../../../src/mip/solve-mip.js';
import { Judge } from '../../../src/solvers/recognition/judge.js';
import { searchSmallModel } from '../../../src/solvers/recognition/small-model.js';
import { randomModel } from '../../support/linear-models.js';

const requestFor = (model) => ({ model, timeLimit: Infinity, options: { mip_rel_gap: 0, mip_abs_gap: 1e-6 } });

async function searched(model) {
  const judge = new Judge(requestFor(model));
  await searchSmallModel(judge, { clock: new Clock(Infinity), seed: 1 });
  return judge;
}

it('proves the optimum of HiGHS on random models, or that there is none', async () => {
  const proofs = { optimal: 0, infeasible: 0, unbounded: 0 };
  const property = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
    const model = randomModel(seed, [4, 18], seed % 2);
    const [judge, { status, bound }] = [await searched(model), await solveModel(requestFor(model))];
    if (!judge.isProved) return;
    proofs[status]++;
    expect(judge.values !== undefined).toBe(status === 'optimal');
    if (judge.values) expect(judge.objective).toBeCloseTo(bound, 3);
  });
  await fc.assert(property, { numRuns: 150 });
  expect(proofs.optimal).toBeGreaterThan(100);
  expect(proofs.infeasible).toBeGreaterThan(0);
  expect(proofs.unbounded).toBe(0);
});

it('leaves a model to HiGHS where a free variable gets far too small a unit', async () => {
  expect((await searched(randomModel(2013, [20, 45], 1))).bound).toBeLessThanOrEqual(-938.56);
});

/** Three lots of up to `most` must make 100, or else a fourth that costs 50. */
function thirds(most) {
  const model = new LinearModel();
  const lots = [1, 1, 1, 50].map((cost) => {
    const [lot, setup] = [model.addVariable(), model.addVariable({ cost, upper: 1, integer: true })];
    model.addConstraint(
      [
        [lot, 1],
        [setup, -most],
      ],
      '<=',
      0,
    );
    return [lot, 1];
  });
  model.addConstraint(lots, '>=', 100);
  return model.toSparse();
}

it('gives no bound over a solution that holds only within the tolerance on rows', async () => {
  expect((await searched(thirds(33.3333332))).bound).toBeLessThanOrEqual(3);
  expect(await searched(thirds(33.333))).toMatchObject({ objective: 53, isProved: true });
});

it('proves nothing for a model that is unbounded', async () => {
  const model = new LinearModel();
  const [gain, count] = [model.addVariable({ cost: -1 }), model.addVariable({ integer: true })];
  model.addConstraint(
    [
      [gain, 1],
      [count, -2],
    ],
    '<=',
    1,
  );
  expect(await searched(model.toSparse())).toMatchObject({ bound: -Infinity, isProved: false });
});
