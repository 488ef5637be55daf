import fc from 'fast-check';
import { expect, it } from 'vitest';
import { explainInfeasibility } from '../../../src/analysis/infeasibility.js';
import { Clock } from '../../../src/base/clock.js';
import { check } from '../../../src/commands/plans.js';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { FORMULATIONS } from '../../../src/solvers/formulations/formulations.js';
import { METHODS } from '../../../src/solvers/methods/methods.js';
import { shopMixes } from '../../support/mixes.js';
import { asOperations, network, networks } from '../../support/networks.js';
import { plainOptimum } from '../../support/plain-mip.js';
import { expectProof, expectSound, solveExactly } from '../../support/results.js';

const EXACTLY = { gap: 0, threads: 1, objective: 'total' };
const small = networks([2, 3], [2, 4]);
const forAll = (arbitrary, numRuns, test) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (instance) => test(instance, plainOptimum(instance))),
    { numRuns },
  );

async function expectSolved(instance, optimum) {
  const result = await solveExactly(instance, 'auto');
  expectProof(result, optimum);
  if (result.plan)
    expect(await check(instance, result, { objective: 'total' })).toMatchObject({
      feasible: true,
      objective: expect.closeTo(optimum, 3),
    });
}

it('agrees with the plain MIP on any network, and check agrees with both', () => forAll(small, 60, expectSolved));

it.each(['auto', 'mip'])('is not misled by the aggregator of HiGHS, with %s', async (method) =>
  expectProof(await solveExactly(network(13084), method), 1966),
);

it.each([
  ['waste that is far more than the stock', 332],
  ['eased limits that HiGHS takes for infeasible', 1509],
  ['stock that decays and expires while demand waits', 2045],
])('solves a network with %s', (_, seed) => expectSolved(network(seed), plainOptimum(network(seed))));

it("pays overtime for a family's setup time", async () => {
  const instance = {
    ...{ demand: [10], setupCost: 0, holdingCost: 1, resources: ['line'], capacity: 10, overtimeCost: 3 },
    families: [{ name: 'all', setupCost: 7, setupTime: { line: 5 } }],
    operations: [{ item: '1', family: 'all', uses: { line: { unitTime: 1 } } }],
  };
  expect(await solve(instance)).toMatchObject({ objective: 22, costs: { overtime: 15, familySetup: 7 } });
});

it('claims nothing false by any other method or formulation', () =>
  forAll(small, 12, async (instance, optimum) => {
    const problem = toProblem(instance);
    for (const method of ['fix-and-optimize', 'sequence-search', 'silver-meal']) {
      if (METHODS[method].obstacles(problem).length === 0) expectSound(await solveExactly(instance, method), optimum);
    }
    for (const [formulation, { obstacles }] of Object.entries(FORMULATIONS)) {
      if (obstacles(problem).length === 0) expectProof(await solve(instance, { ...EXACTLY, formulation }), optimum);
    }
  }));

it('gives the engine an instance with operations whenever it takes the same one with tables', () =>
  forAll(
    shopMixes([2, 3], [2, 4], [[], ['machines'], ['carryOver'], ['machines', 'carryOver']]),
    40,
    async (instance, optimum) => {
      if (METHODS['branch-and-price'].obstacles(toProblem(instance)).length === 0)
        expectProof(await solveExactly(asOperations(instance), 'branch-and-price'), optimum);
    },
  ));

it('carries setups on the engine beside items that have no machine', () =>
  forAll(
    shopMixes([2, 4], [2, 4], [['carryOver']])
      .map(asOperations)
      .map((instance) => ({
        ...instance,
        initialSetup: 0,
        operations: instance.operations.map((operation, rank) =>
          rank % 2 > 0 ? { ...operation, uses: {} } : operation,
        ),
      })),
    30,
    async (instance, optimum) => {
      if (METHODS['branch-and-price'].obstacles(toProblem(instance)).length === 0)
        expectProof(await solveExactly(instance, 'branch-and-price'), optimum);
    },
  ));

it('keeps the lots of each operation in the frozen periods', () =>
  forAll(small, 25, async (instance, optimum) => {
    if (optimum === Infinity || instance.setupCarryOver) return;
    const from = await solveExactly(instance, 'auto');
    const changed = {
      ...instance,
      demand: instance.demand.map((row) => row.map((due, period) => (period > 0 ? due + 9 : due))),
    };
    const frozenRuns = from.plan.productionByOperation.map((lots) => lots.slice(0, 1));
    const result = await solve(changed, { ...EXACTLY, from, freeze: 1 });
    expectProof(result, plainOptimum({ ...changed, frozenRuns }));
    if (result.plan) expect(result.plan.productionByOperation.map((lots) => lots.slice(0, 1))).toEqual(frozenRuns);
  }));

it('explains why a network has no plan, and the capacity that it asks for is enough', () =>
  forAll(small, 25, async (instance, optimum) => {
    if (optimum < Infinity) return;
    const { extra, item, limits } = await explainInfeasibility(toProblem(instance), new Clock(Infinity));
    if (item !== undefined) expect(limits.length).toBeGreaterThan(0);
    if (item !== undefined) return;
    const capacity = instance.capacity.map((row) => [...row]);
    for (const { resource, period, amount } of extra)
      capacity[instance.resources.indexOf(resource)][period - 1] += amount + 1e-5;
    expect(plainOptimum({ ...instance, capacity })).toBeLessThan(Infinity);
  }));

it('names an item that no operation gives', async () => {
  const instance = {
    items: ['cake', 'flour'],
    demand: [[5], [0]],
    holdingCost: 1,
    operations: [{ item: 'cake', inputs: { flour: 2 } }],
  };
  expect(await solve(instance)).toMatchObject({ status: 'infeasible' });
  expect(await explainInfeasibility(toProblem(instance), new Clock(Infinity))).toMatchObject({
    item: 'flour',
    limits: ['Operations'],
  });
});
