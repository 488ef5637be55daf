import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_CONTENDERS } from '../../../src/analysis/compare.js';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { METHODS } from '../../../src/solvers/methods/methods.js';
import { EXTENSIONS, mixes, PATH_EXTENSIONS } from '../../support/mixes.js';
import { plainOptimum } from '../../support/plain-mip.js';
import { expectProof, expectSound, solveExactly } from '../../support/results.js';

const applies = (instance, method, formulation = undefined) =>
  METHODS[method].obstacles(toProblem(instance), formulation).length === 0;
const forAll = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (instance) => check(instance, plainOptimum(instance))),
    { numRuns },
  );
const autoAgrees = async (instance, optimum) => expectProof(await solveExactly(instance, 'auto'), optimum);

it.each(Object.keys(EXTENSIONS))('auto agrees with the plain MIP under %s', (name) =>
  forAll(mixes([1, 3], [2, 5], [name], 1), 6, autoAgrees),
);

it('auto agrees with the plain MIP on any mix', () => forAll(mixes([1, 4], [1, 5]), 80, autoAgrees));

it('the engine agrees with the plain MIP wherever it applies', () =>
  forAll(mixes([1, 4], [2, 6]), 90, async (instance, optimum) => {
    if (applies(instance, 'branch-and-price')) expectProof(await solveExactly(instance, 'branch-and-price'), optimum);
  }));

it('wagner-whitin agrees with the plain MIP wherever it applies', () =>
  forAll(
    mixes([1, 2], [1, 7], PATH_EXTENSIONS, 0.45).map((instance) => ({ ...instance, capacity: undefined })),
    50,
    async (instance, optimum) => {
      if (applies(instance, 'wagner-whitin')) expectProof(await solveExactly(instance, 'wagner-whitin'), optimum);
    },
  ));

it('every formulation proves the optimum of any mix, and no method claims anything false', () =>
  forAll(mixes([1, 3], [1, 5]), 40, async (instance, optimum) => {
    for (const { method, formulation } of ALL_CONTENDERS) {
      if (!applies(instance, method, formulation ?? undefined)) continue;
      const options = { method, formulation: formulation ?? undefined, gap: 0, threads: 1, objective: 'total' };
      const result = await solve(instance, options);
      (formulation ? expectProof : expectSound)(result, optimum);
      if (formulation && optimum < Infinity) expect(result.lpBound).toBeLessThanOrEqual(optimum * (1 + 1e-6) + 1e-6);
    }
  }));

it('the mixes are feasible and infeasible, and most suit the engine when they should', () => {
  const optima = fc.sample(mixes([1, 3], [1, 4]), 40).map(plainOptimum);
  expect(optima.filter(Number.isFinite).length).toBeGreaterThan(20);
  expect(optima).toContain(Infinity);
  const sample = fc.sample(mixes([1, 4], [2, 6]), 100);
  expect(sample.filter((instance) => applies(instance, 'branch-and-price')).length).toBeGreaterThan(60);
});
