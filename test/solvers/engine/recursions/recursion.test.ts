import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Meter } from '../../../../src/base/task.js';
import { toProblem } from '../../../../src/model/validate.js';
import { CLOSED, EngineModel, FREE, OPEN } from '../../../../src/solvers/engine/core/model.js';
import { recursionFor } from '../../../../src/solvers/engine/recursions/choice.js';
import { GeneralRecursion } from '../../../../src/solvers/engine/recursions/general.js';
import { HullRecursion } from '../../../../src/solvers/engine/recursions/hull.js';
import { Flow } from '../../../../src/solvers/engine/recursions/pattern.js';
import { netted } from '../../../../src/solvers/presolve/netting.js';
import { enumerate } from '../../../support/enumerate.js';
import { instances } from '../../../support/instances.js';
import { mixes } from '../../../support/mixes.js';
import { plainOptimum } from '../../../support/plain-mip.js';

const plainItem = (periods) => instances([1, 1], periods, 'zero demand', 'data that varies by period');
const generalItem = (periods) => mixes([1, 1], periods, ['backlog', 'decay'], 0.8);

/** Capacity that is short, but closes no period. */
function recursionOf(instance, capacityPrice = 0) {
  const model = new EngineModel(netted(toProblem({ ...instance, capacity: 40, overtimeCost: 1e6 })), true);
  const capacity = model.capacity.map((_, slot) => capacityPrice * (slot % 3));
  const prices = { capacity, variable: model.variableCost, variableSlope: model.variableCost };
  return { model, prices, recursion: recursionFor(model, model.fixings, prices, model.limits, new Meter()) };
}

it('the plain recursion finds the cheapest plan', () => {
  fc.assert(
    fc.property(plainItem([1, 6]), (instance) => {
      const optimum = enumerate({ ...instance, capacity: instance.capacity.map(() => 1e5) });
      expect(recursionOf(instance).recursion.solve(0, 0)).toBeCloseTo(optimum, 5);
    }),
    { numRuns: 30 },
  );
});

it('the general recursion finds the cheapest plan, and its pattern costs that much', () => {
  fc.assert(
    fc.property(generalItem([1, 8]), (instance) => {
      const { model, recursion } = recursionOf(instance);
      const price = recursion.solve(0, 0);
      const pattern = new Uint8Array(model.periodCount);
      recursion.writePattern(pattern, 0);
      expect(price).toBeCloseTo(plainOptimum({ ...instance, capacity: undefined }), 3);
      expect(new Flow(model.problem).follow(0, pattern, 0)).toBeCloseTo(price, 6);
    }),
    { numRuns: 40 },
  );
});

describe.each([
  ['plain', plainItem],
  ['general', generalItem],
])('the %s recursion', (_, item) => {
  it('prices each setup open and closed as solving again would', () => {
    fc.assert(
      fc.property(item([1, 14]), (instance) => {
        const { model, recursion } = recursionOf(instance, 100);
        const best = recursion.solve(0, 0);
        recursion.priceAlternatives();
        const margins = [
          [OPEN, recursion.openMargin.slice()],
          [CLOSED, recursion.closedMargin.slice()],
        ];
        model.fixings.forEach((fixing, period) => {
          for (const [side, margin] of fixing === FREE ? margins : []) {
            model.fixings[period] = side;
            expect(best + margin[period]).toBeCloseTo(recursion.solve(0, 0), 6);
            model.fixings[period] = FREE;
          }
        });
      }),
      { numRuns: 300 },
    );
  });
});

it('all three agree on a plain item', () => {
  fc.assert(
    fc.property(plainItem([1, 80]), (instance) => {
      const { model, prices, recursion } = recursionOf(instance, 100);
      const price = recursion.solve(0, 0);
      expect(new HullRecursion(model, prices.capacity).solve(0)).toBeCloseTo(price, 6);
      expect(new GeneralRecursion(model, model.fixings, prices).solve(0, 0)).toBeCloseTo(price, 6);
    }),
  );
});
