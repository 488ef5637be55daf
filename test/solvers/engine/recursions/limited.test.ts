import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../../../src/base/random.js';
import { Meter } from '../../../../src/base/task.js';
import { toProblem } from '../../../../src/model/validate.js';
import { limitsOf } from '../../../../src/solvers/engine/core/limits.js';
import { CLOSED, EngineModel, FREE, OPEN } from '../../../../src/solvers/engine/core/model.js';
import { recursionFor } from '../../../../src/solvers/engine/recursions/choice.js';
import { CostToGo } from '../../../../src/solvers/engine/recursions/cost-to-go.js';
import { GeneralRecursion } from '../../../../src/solvers/engine/recursions/general.js';
import { ItemPeriods } from '../../../../src/solvers/engine/recursions/item-periods.js';
import { LevelRecursion } from '../../../../src/solvers/engine/recursions/levels.js';
import { engineObstacles } from '../../../../src/solvers/methods/obstacles.js';
import { netted } from '../../../../src/solvers/presolve/netting.js';
import { mixes } from '../../../support/mixes.js';
import { plainOptimum } from '../../../support/plain-mip.js';

const RULES = ['maxStock', 'minLot', 'maxLot', 'batchSize', 'backlog', 'safetyStock'];
const suitsEngine = (instance) => engineObstacles(toProblem(instance)).length === 0;

/** With a seed, the prices are changed at random as duals and cuts would, and some setups are fixed. */
function limitedRecursion(instance, seed = undefined) {
  const model = new EngineModel(netted(toProblem(instance)));
  const random = new Random(seed ?? 0);
  const changed = (cost) => (seed === undefined || random.next() < 0.7 ? cost : cost * (3 * random.next() - 0.5));
  const { periodCount, variableCost, fixings } = model;
  const variable = variableCost.map((cost, index) =>
    index < 2 * periodCount && !model.layout.hasBacklog ? changed(cost) : cost,
  );
  const capacity = model.capacity.map(() => (seed === undefined || random.next() < 0.5 ? 0 : 500 * random.next()));
  fixings.forEach((fixing, cell) => {
    if (seed !== undefined && fixing === FREE && random.next() < 0.2)
      fixings[cell] = random.next() < 0.7 ? OPEN : CLOSED;
  });
  const limits = limitsOf(model.problem, Uint8Array.of(1), true);
  const prices = { capacity, variable, variableSlope: variable };
  return { model, limits, prices, recursion: recursionFor(model, fixings, prices, limits, new Meter()) };
}

const finite = (price) => Math.min(price, 1e9);

it('finds the cheapest plan of one item under any mix of limits and its own capacity', () =>
  fc.assert(
    fc.property(mixes([1, 1], [1, 9], RULES, 0.5).filter(suitsEngine), (instance) => {
      const { model, recursion } = limitedRecursion(instance);
      const price = recursion.solve(0, 0, Infinity) + model.problem.fixedCost;
      expect(finite(price)).toBeCloseTo(finite(plainOptimum(instance)), 3);
    }),
    { numRuns: 60 },
  ));

it('gets the same price from levels as from functions of the stock, at any prices', () =>
  fc.assert(
    fc.property(mixes([1, 1], [1, 30], ['maxStock', 'batchSize', 'safetyStock'], 0.7), fc.nat(), (instance, seed) => {
      const { model, prices } = limitedRecursion(instance, seed);
      const limits = limitsOf(model.problem, Uint8Array.of(1), false);
      const path = new GeneralRecursion(model, model.fixings, prices);
      path.loadPrices(0, 0);
      const periods = new ItemPeriods(model, model.fixings, limits, path);
      periods.load(0);
      const byLevels = new LevelRecursion(model, model.fixings, limits, path).solve(0);
      expect(finite(byLevels)).toBeCloseTo(finite(new CostToGo(periods).solve(false)), 5);
    }),
    { numRuns: 800 },
  ));

it('never puts a margin above what solving again with that setup fixed would cost', () =>
  fc.assert(
    fc.property(mixes([1, 1], [1, 12], RULES, 0.5).filter(suitsEngine), fc.nat(), (instance, seed) => {
      const { model, recursion } = limitedRecursion(instance, seed);
      const best = recursion.solve(0, 0, Infinity);
      if (best === Infinity) return;
      recursion.priceAlternatives(0);
      const margins = new Map([
        [OPEN, recursion.openMargin.slice()],
        [CLOSED, recursion.closedMargin.slice()],
      ]);
      model.fixings.forEach((fixing, period) => {
        for (const [side, margin] of fixing === FREE ? margins : []) {
          model.fixings[period] = side;
          expect(best + margin[period]).toBeLessThanOrEqual(recursion.solve(0, 0, Infinity) + 1e-6);
          model.fixings[period] = FREE;
        }
      });
    }),
    { numRuns: 400 },
  ));
