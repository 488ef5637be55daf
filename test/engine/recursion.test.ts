import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HullRecursion } from '../../src/engine/lagrangian/hull-recursion.js';
import { CLOSED, FREE, Model, OPEN } from '../../src/engine/model.js';
import { Recursion } from '../../src/engine/recursion.js';
import { toProblem } from '../../src/problem/validate.js';
import { enumerate } from '../support/enumerate.js';
import { instances } from '../support/instances.js';

const oneItem = (periods) => instances([1, 1], periods, 'zero demand', 'data that varies by period');

function recursionFor(instance, capacityPrice = 0) {
  const model = new Model(toProblem({ ...instance, capacity: undefined }));
  const capacity = model.capacity.map((_, period) => capacityPrice * (period % 3));
  const prices = { capacity, variable: model.variableCost, variableSlope: model.variableCost };
  return { model, capacity, recursion: new Recursion(model, model.fixings, prices) };
}

it('finds the cheapest plan', () => {
  fc.assert(
    fc.property(oneItem([1, 6]), (instance) => {
      const optimum = enumerate({ ...instance, capacity: instance.capacity.map(() => 1e5) });
      expect(recursionFor(instance).recursion.solve(0, 0)).toBeCloseTo(optimum, 5);
    }),
    { numRuns: 30 },
  );
});

it('prices each setup open and closed as solving again would', () => {
  fc.assert(
    fc.property(oneItem([1, 14]), (instance) => {
      const { model, recursion } = recursionFor(instance, 100);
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
  );
});

it('agrees with the convex-hull recursion', () => {
  fc.assert(
    fc.property(oneItem([1, 80]), (instance) => {
      const { model, capacity, recursion } = recursionFor(instance, 100);
      expect(new HullRecursion(model, capacity).solve(0)).toBeCloseTo(recursion.solve(0, 0), 6);
    }),
  );
});
