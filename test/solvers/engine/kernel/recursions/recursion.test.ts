import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toProblem } from '../../../../../src/model/plant/validate.js';
import { EngineModel } from '../../../../../src/solvers/engine/core/model.js';
import { Schedule } from '../../../../../src/solvers/engine/core/schedule.js';
import { netted } from '../../../../../src/solvers/presolve/netting.js';
import { enumerate } from '../../../../support/enumerate.js';
import { instances } from '../../../../support/instances.js';
import { mixes } from '../../../../support/mixes.js';
import { plainOptimum } from '../../../../support/plain-mip.js';
import { boundAt, disguised, lotsAt, marginsAndRises } from '../../../../support/recursions.js';

const plainItem = (periods) => instances([1, 1], periods, 'zero demand', 'data that varies by period');
const generalItem = (periods) => mixes([1, 1], periods, ['backlog', 'decay'], 0.8);

/** Capacity that is short, but closes no period. */
function pricedModel(instance, capacityPrice = 0) {
  const model = new EngineModel(netted(toProblem({ ...instance, capacity: 40, overtimeCost: 1e6 })), true);
  return { model, duals: model.capacity.map((_, slot) => capacityPrice * (slot % 3)) };
}

it('the plain recursion finds the cheapest plan', () => {
  fc.assert(
    fc.property(plainItem([1, 6]), (instance) => {
      const { model, duals } = pricedModel(instance);
      expect(boundAt(model, duals)).toBeCloseTo(
        enumerate({ ...instance, capacity: instance.capacity.map(() => 1e5) }),
        5,
      );
    }),
    { numRuns: 30 },
  );
});

it('the general recursion finds the cheapest plan, and its lots cost that much', () => {
  fc.assert(
    fc.property(generalItem([1, 8]), (instance) => {
      const { model, duals } = pricedModel(instance);
      const price = boundAt(model, duals);
      const unlimited = { ...model.problem, capacity: model.capacity.map(() => Infinity) };
      expect(price).toBeCloseTo(plainOptimum({ ...instance, capacity: undefined }), 3);
      expect(new Schedule(unlimited, lotsAt(model, duals)).cost).toBeCloseTo(price, 6);
    }),
    { numRuns: 40 },
  );
});

it.each([
  ['plain', plainItem],
  ['general', generalItem],
])('the %s recursion prices each setup open and closed as solving again would', (_, item) => {
  fc.assert(
    fc.property(item([1, 14]), (instance) => {
      const { model, duals } = pricedModel(instance, 100);
      for (const { margin, rise } of marginsAndRises(model, duals)) expect(margin).toBeCloseTo(rise, 6);
    }),
    { numRuns: 200 },
  );
});

it('all three agree on a plain item', () => {
  fc.assert(
    fc.property(plainItem([1, 80]), (instance) => {
      const { model, duals } = pricedModel(instance, 100);
      const price = boundAt(model, duals);
      expect(boundAt(disguised(model, { suitsHull: true }), duals)).toBeCloseTo(price, 6);
      expect(boundAt(disguised(model, { isPlain: false }), duals)).toBeCloseTo(price, 6);
    }),
  );
});
