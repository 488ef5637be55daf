import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { generated, hardInstance, paperFile, TINY, TINY_OPTIMUM } from '../support/instances.js';

const { solve, InputError } = library;

it('exports no more than it promises', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'OpenQuestions',
    'check',
    'inspect',
    'parseInstance',
    'readInstance',
    'run',
    'save',
    'simulate',
    'solve',
    'why',
  ]);
});

it.each([
  [1, 34393, 7964, 42357],
  [2, 29290, 9010, 38300],
  [3, 137641, 47557, 185198],
])("gives the paper's figures for clsp%i", async (number, objective, production, totalCost) => {
  expect(await solve(paperFile(number))).toMatchObject({
    instance: `clsp${number}.dat`,
    status: 'optimal',
    stopReason: 'gap',
    method: 'branch-and-price',
    objective,
    totalCost,
    costs: { production },
  });
});

describe('OBJ', () => {
  it('leaves out a production cost that no plan can change', async () => {
    expect(await solve({ ...TINY, unitCost: 2 })).toMatchObject({
      objective: TINY_OPTIMUM,
      totalCost: TINY_OPTIMUM + 100,
    });
  });

  it('counts it when asked', async () => {
    const result = await solve({ ...TINY, unitCost: 2 }, { objective: 'total' });
    expect(result).toMatchObject({ objective: TINY_OPTIMUM + 100, bound: TINY_OPTIMUM + 100 });
  });

  it.each([{ decay: 0.1 }, { minLot: 12 }, { batchSize: 7 }])(
    'counts it with %o, which changes the total made',
    async (rule) => {
      const result = await solve({ ...TINY, capacity: 100, unitCost: 2, ...rule });
      expect(result).toMatchObject({ objective: result.totalCost, objectiveIncludesProduction: true });
    },
  );

  it('leaves it out with opening stock, backlog and a bill of materials', async () => {
    const extensions = {
      initialStock: 5,
      backlogCost: 4,
      bom: [
        [0, 0],
        [2, 0],
      ],
    };
    const { objective, totalCost, costs } = await solve({
      ...TINY,
      capacity: 200,
      holdingCost: [3, 1],
      unitCost: 2,
      ...extensions,
    });
    expect(costs.production).toBe(2 * (25 + 65));
    expect(objective).toBe(totalCost - costs.production);
  });

  it('counts it when it varies by period', async () => {
    const result = await solve({ ...TINY, unitCost: [1, 1, 2] });
    expect(result).toMatchObject({ objective: TINY_OPTIMUM + 60, objectiveIncludesProduction: true });
  });
});

describe.each(['auto', 'branch-and-price', 'mip'])('%s', (method) => {
  it('finds the plan that can be checked by hand', async () => {
    expect((await solve(TINY, { method })).plan).toEqual({
      production: [
        [30, 0, 0],
        [10, 0, 10],
      ],
      setup: [
        [1, 0, 0],
        [1, 0, 1],
      ],
      stock: [
        [20, 10, 0],
        [0, 0, 0],
      ],
    });
  });

  it('proves an instance infeasible that only whole setups make so', async () => {
    const instance = {
      demand: [
        [0, 4],
        [0, 4],
        [0, 4],
      ],
      setupCost: 1,
      holdingCost: 1,
      setupTime: 3,
      capacity: 11,
    };
    expect(await solve(instance, { method })).toMatchObject({
      status: 'infeasible',
      objective: null,
      bound: null,
      plan: null,
    });
  });

  it('gives quantities without floating-point noise', async () => {
    const { plan } = await solve({ demand: [0.1, 0.2, 0.4], setupCost: 9, holdingCost: 1 }, { method });
    expect(plan).toMatchObject({ production: [[0.7, 0, 0]], stock: [[0.6, 0.4, 0]] });
  });
});

describe.each(['auto', 'branch-and-price', 'lagrangian', 'fix-and-optimize', 'mip'])(
  '%s on a hard instance',
  (method) => {
    const instance = generated(100, 100, { utilisation: 0.97, orderInterval: 3 });

    it('stops at the time limit', async () => {
      expect(await solve(instance, { method, timeLimit: 0.1 })).toMatchObject({ stopReason: 'time-limit' });
    });

    it('stops when aborted', async () => {
      expect(await solve(instance, { method, signal: AbortSignal.timeout(50) })).toMatchObject({
        stopReason: 'interrupted',
      });
    });
  },
);

it('reports progress, and keeps the best plan when aborted', async () => {
  const stop = new AbortController();
  let seen = null;
  const onProgress = (progress) => {
    seen = progress;
    if (progress.gap !== null) stop.abort();
  };
  const result = await solve(hardInstance(), { signal: stop.signal, onProgress });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
  expect(result.objective).toBeLessThanOrEqual(seen.objective);
  expect(result.bound).toBeGreaterThanOrEqual(seen.bound);
});

it.each([
  { gap: 1 },
  { gap: -0.1 },
  { timeLimit: 0 },
  { threads: 1.5 },
  { method: 'toString' },
  { objective: 'most' },
  { formulation: 'x' },
  { formulation: 'ls-cuts', method: 'lagrangian' },
])('refuses the option %o', (options) => expect(solve(TINY, options)).rejects.toThrow(InputError));

it('labels its plan, and warns of an option that it does not have', async () => {
  expect(await solve({ ...TINY, items: ['a', 'b'] }, { timelimit: 5, gap: undefined })).toMatchObject({
    items: ['a', 'b'],
    periods: ['1', '2', '3'],
    warnings: [expect.stringMatching(/^the option "timelimit" is ignored: .*timeLimit/)],
  });
});
