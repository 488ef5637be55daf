import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_CONTENDERS } from '../../../src/analysis/compare.js';
import { Random } from '../../../src/base/random.js';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { METHODS } from '../../../src/solvers/methods/methods.js';
import { enumerateSequences } from '../../support/enumerate.js';
import { shopMix, shopMixes } from '../../support/mixes.js';
import { plainOptimum } from '../../support/plain-mip.js';
import { expectProof, expectSound, solveExactly } from '../../support/results.js';

const forAll = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (instance) => check(instance, plainOptimum(instance))),
    { numRuns },
  );
const applies = (instance, method, formulation = undefined) =>
  METHODS[method].obstacles(toProblem(instance), formulation).length === 0;

it('the engine agrees with the plain MIP on machines and carry-over, in any mix', () =>
  forAll(
    shopMixes([1, 3], [2, 5], [['machines'], ['carryOver'], ['machines', 'carryOver']]),
    60,
    async (instance, optimum) => {
      if (applies(instance, 'branch-and-price')) expectProof(await solveExactly(instance, 'branch-and-price'), optimum);
    },
  ));

const WITHOUT_LIMITS = ['leadTime', 'initialStock', 'finalStock', 'safetyStock', 'decay', 'overtime', 'receipts'];
const onManyMachines = (seed) =>
  shopMix(seed, [2, 3], [2, 3], ['machines', 'carryOver'], WITHOUT_LIMITS, 0.2, [4, 7, 8]);

it('the engine proves carry-over on many machines', () =>
  forAll(fc.noBias(fc.nat()).map(onManyMachines), 8, async (instance, optimum) =>
    expectProof(await solveExactly(instance, 'branch-and-price'), optimum),
  ));

it('auto and every formulation prove the optimum, and no method claims anything false', () =>
  forAll(shopMixes([1, 3], [1, 3]), 15, async (instance, optimum) => {
    for (const { method, formulation } of ALL_CONTENDERS) {
      if (!applies(instance, method, formulation ?? undefined)) continue;
      const result = await solve(instance, {
        method,
        formulation: formulation ?? undefined,
        gap: 0,
        threads: 1,
        objective: 'total',
      });
      (formulation || method === 'auto' ? expectProof : expectSound)(result, optimum);
    }
  }));

it('changeovers agree with the enumeration of all sequences', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const random = new Random(seed);
      const table = (columns, least, most) =>
        Array.from({ length: 3 }, () => Array.from({ length: columns }, () => random.between(least, most)));
      const instance = {
        ...{ demand: table(2, 0, 9), holdingCost: table(2, 1, 6), unitCost: table(2, 0, 1), unitTime: table(2, 1, 1) },
        ...{ setupCost: table(2, 0, 9), setupTime: table(2, 0, 2), capacity: [30, random.between(5, 25)] },
        ...{ changeoverCost: table(3, 0, 40), changeoverTime: table(3, 0, 6), initialSetup: random.between(0, 3) },
      };
      expectProof(await solveExactly(instance, 'auto'), enumerateSequences(instance));
    }),
    { numRuns: 8 },
  ));

it('lets a setup pass through periods in which nothing else is set up', async () => {
  const demand = [
    [5, 5, 5, 5],
    [0, 0, 0, 5],
  ];
  const { objective, plan } = await solveExactly(
    { demand, setupCost: 100, holdingCost: 50, capacity: 20, setupCarryOver: true },
    'branch-and-price',
  );
  expect([objective, plan.sequence]).toEqual([200, [[[0], [], [], [1]]]]);
});

it('sets up an item with no lot where that is the cheap way to another', async () => {
  const changeoverCost = [
    [0, 1, 100],
    [9, 0, 1],
    [9, 9, 0],
  ];
  const { objective, plan } = await solveExactly(
    { demand: [[0], [0], [5]], holdingCost: 1, changeoverCost, initialSetup: 1 },
    'auto',
  );
  expect([objective, plan.sequence]).toEqual([2, [[[1, 2]]]]);
});

it('makes no surplus where holding is free, which would leave production out of the objective', async () => {
  const result = await solveExactly(shopMix(600215, [1, 3], [2, 5], ['changeovers'], undefined, 0.25), 'auto');
  expect([result.objective, result.totalCost]).toEqual([expect.closeTo(583.6089, 3), expect.closeTo(583.6089, 3)]);
});

it('spreads many items over machines that all cost the same', async () => {
  const random = new Random(1);
  const list = (length, draw) => Array.from({ length }, draw);
  const instance = {
    ...{
      nbMachines: 8,
      capacity: 2600,
      setupTime: 20,
      holdingCost: 2,
      setupCost: list(150, () => random.between(200, 800)),
    },
    demand: list(150, () => list(10, () => random.between(0, 180))),
    unitTime: list(150, () => list(8, () => random.between(10, 15) / 10)),
  };
  expect(await solve(instance, { method: 'lagrangian', gap: 0.02, threads: 1 })).toMatchObject({ status: 'optimal' });
});
