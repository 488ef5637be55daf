import { expect, it } from 'vitest';
import { economicOrder } from '../../src/commands/eoq.js';
import { STEADY } from '../support/textbook.js';

const ITEM = { demand: 100, setupCost: 50, holdingCost: 1 };

it.each(STEADY)('gives the published answer to $name', ({ item, quantity, cost }) => {
  expect(economicOrder(item)).toMatchObject({ quantity: expect.closeTo(quantity, 8), cost: expect.closeTo(cost, 8) });
});

it('combines a production rate with backlog', () => {
  // Half of a lot is ever in stock or late, and half of that is late.
  expect(economicOrder({ ...ITEM, productionRate: 200, backlogCost: 1 })).toMatchObject({
    quantity: 200,
    maxStock: 50,
    maxBacklog: 50,
    cost: 50,
  });
});

it('reorders at the demand of a lead time, plus safety stock', () => {
  const { reorderPoint } = economicOrder({ ...ITEM, leadTime: 4, demandStdDev: 10, serviceLevel: 0.95 });
  expect(reorderPoint).toBeCloseTo(400 + 1.644854 * 20, 4);
});

it.each([
  [{ productionRate: 100 }, 'must be more than --demand'],
  [{ serviceLevel: 0.9, demandStdDev: 3 }, 'needs all of'],
])('refuses %o', (changes, message) => expect(() => economicOrder({ ...ITEM, ...changes })).toThrow(message));
