import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Source } from '../../../src/base/text/source.js';
import { readLp } from '../../../src/mip/files/reading/read-lp.js';
import { builtInSolver, loadHighs } from '../../../src/mip/highs.js';
import { objectiveAt } from '../../../src/mip/linear/linear-model.js';
import { runModel } from '../../../src/mip/run-model.js';
import { solveAnyModel } from '../../../src/solvers/recognition/solve-any-model.js';
import { FORMS, NEAR_MISSES, writtenModel } from '../../support/written-models.js';

const [highs, spare] = await Promise.all([loadHighs(), loadHighs()]);
const EXACT = { mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false };
const requestFor = (model, options = {}) => ({ model, timeLimit: Infinity, options: { ...EXACT, ...options } });
const seeds = fc.noBias(fc.nat());

const outcomeOf = (model, { status, values }) => ({ status, objective: values && objectiveAt(model, values) });
const byHighs = (request) => runModel(builtInSolver(highs), spare, request, { solution: () => {} });
function expectedOf(model) {
  const { status, objective } = outcomeOf(model, byHighs(requestFor(model)));
  return { status, objective: objective && expect.closeTo(objective, 3) };
}

async function solved(request, solveRest = async (rest) => byHighs(rest)) {
  const told = [];
  const settings = { threads: 1, tell: (line) => told.push(line), nameOf: ({ kind }) => kind, solveRest };
  return { ...(await solveAnyModel(request, settings)), told };
}

it('gives the answer of HiGHS for any mix of forms and near misses, in any order, direction and scale', () =>
  fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const { model } = writtenModel(seed, [...FORMS, ...NEAR_MISSES], 0.15);
      expect(outcomeOf(model, await solved(requestFor(model)))).toEqual(expectedOf(model));
    }),
    { numRuns: 80 },
  ));

it('ends where the tolerance of a large surplus makes the ratio test creep', async () => {
  const { model } = writtenModel(2522, [...FORMS, ...NEAR_MISSES], 0.22);
  expect(outcomeOf(model, await solved(requestFor(model)))).toEqual(expectedOf(model));
});

it('does not take a limit on the growth of a backlog for a row of echelon stocks', async () => {
  const text = `Minimize
 50 y1 + 50 y2 + 50 y3 + s1 + s2 + s3 + 3 b1 + 3 b2
Subject To
 x1 - s1 + b1 = 10
 x2 + s1 - s2 + b2 - b1 = -4
 x3 + s2 - s3 - b2 = 20
 b2 - b1 <= 0
 x1 - 30 y1 <= 0
 x2 - 30 y2 <= 0
 x3 - 30 y3 <= 0
Binaries
 y1 y2 y3
End`;
  const { model } = readLp(new Source('m.lp', text), () => {});
  const answer = await solved(requestFor(model));
  expect(answer.told).toEqual([expect.stringContaining('recognised lot sizing')]);
  expect(objectiveAt(model, answer.values)).toBeCloseTo(50 + 16 + 20, 6);
});

it.each(FORMS)('needs no HiGHS for a model with %s', async (form) => {
  const models = [1, 2, 3, 4].map(
    (seed) =>
      writtenModel(seed, [form], 1, [
        [3, 3],
        [5, 5],
      ]).model,
  );
  const solvable = models.filter((model) => expectedOf(model).status === 'optimal');
  expect(solvable.length).toBeGreaterThan(0);
  const noHighs = () => Promise.reject(new Error('HiGHS was asked'));
  for (const model of solvable)
    expect(outcomeOf(model, await solved(requestFor(model), noHighs))).toEqual(expectedOf(model));
});

describe('on a hard model', () => {
  const { model } = writtenModel(3, ['minLot'], 1, [
    [8, 8],
    [30, 30],
  ]);

  it('says what it has recognised, and ends at a node limit with a plan and a bound', async () => {
    const answer = await solved(requestFor(model, { mip_max_nodes: 1 }));
    expect(answer).toMatchObject({
      status: 'search-limit',
      told: ['recognised lot sizing: 8 items over 30 periods, 30 capacity rows'],
    });
    expect(answer.bound).toBeLessThan(objectiveAt(model, answer.values));
  });

  it('ends at the first solution, and never with a worse one than its start', async () => {
    const { values } = await solved(requestFor(model, { mip_rel_gap: 0.002 }));
    const first = await solved(requestFor(model, { mip_max_improving_sols: 1 }));
    const start = { indices: Int32Array.from(values.keys()), values };
    const started = await solved({ ...requestFor(model, { mip_max_improving_sols: 1 }), start });
    expect([first.status, started.status]).toEqual(['solution-limit', 'solution-limit']);
    expect(objectiveAt(model, started.values)).toBeLessThanOrEqual(objectiveAt(model, values) + 1e-6);
  });
});
