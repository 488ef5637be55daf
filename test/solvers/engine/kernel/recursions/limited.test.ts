import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../../../../src/base/random.js';
import { toProblem } from '../../../../../src/model/plant/validate.js';
import { limitsOf } from '../../../../../src/solvers/engine/core/limits.js';
import { EngineModel } from '../../../../../src/solvers/engine/core/model.js';
import { CLOSED, FREE, OPEN } from '../../../../../src/solvers/engine/kernel/constants.js';
import { engineObstacles } from '../../../../../src/solvers/methods/obstacles.js';
import { netted } from '../../../../../src/solvers/presolve/netting.js';
import { mixes } from '../../../../support/mixes.js';
import { plainOptimum } from '../../../../support/plain-mip.js';
import { boundAt, disguised, marginsAndRises } from '../../../../support/recursions.js';

const RULES = ['maxStock', 'minLot', 'maxLot', 'batchSize', 'backlog', 'safetyStock'];
const suitsEngine = (instance) => engineObstacles(toProblem(instance)).length === 0;

/** With a seed, the prices are changed at random as duals and cuts would, and some setups are fixed. */
function limitedModel(instance, seed = undefined) {
  const model = new EngineModel(netted(toProblem(instance)));
  const random = new Random(seed ?? 0);
  const changes = (share) => seed !== undefined && random.next() < share;
  const variableCost = model.variableCost.map((cost) =>
    !model.layout.hasBacklog && changes(0.3) ? cost * (3 * random.next() - 0.5) : cost,
  );
  const fixings = model.fixings.map((fixing) =>
    fixing === FREE && changes(0.2) ? (changes(0.7) ? OPEN : CLOSED) : fixing,
  );
  const limits = limitsOf(model.problem, Uint8Array.of(1), true);
  const duals = model.noDuals().map(() => (changes(0.5) ? 500 * random.next() : 0));
  return { model: disguised(model, { variableCost, fixings, limits, ceiling: Infinity }), duals };
}

const finite = (price) => Math.min(price, 1e9);

it('finds the cheapest plan of one item under any mix of limits and its own capacity', () =>
  fc.assert(
    fc.property(mixes([1, 1], [1, 9], RULES, 0.5).filter(suitsEngine), (instance) => {
      const { model, duals } = limitedModel(instance);
      expect(finite(boundAt(model, duals))).toBeCloseTo(finite(plainOptimum(instance)), 3);
    }),
    { numRuns: 60 },
  ));

it('gets the same price from levels as from functions of the stock, at any prices', () =>
  fc.assert(
    fc.property(mixes([1, 1], [1, 30], ['maxStock', 'batchSize', 'safetyStock'], 0.7), fc.nat(), (instance, seed) => {
      const { model, duals } = limitedModel(instance, seed);
      const byStock = boundAt(disguised(model, { suitsLevels: false }), duals);
      expect(finite(boundAt(model, duals))).toBeCloseTo(finite(byStock), 5);
    }),
    { numRuns: 800 },
  ));

it('never puts a margin above what solving again with that setup fixed would cost', () =>
  fc.assert(
    fc.property(mixes([1, 1], [1, 12], RULES, 0.5).filter(suitsEngine), fc.nat(), (instance, seed) => {
      const { model, duals } = limitedModel(instance, seed);
      for (const { margin, rise } of marginsAndRises(model, duals)) expect(margin).toBeLessThanOrEqual(rise + 1e-6);
    }),
    { numRuns: 300 },
  ));
