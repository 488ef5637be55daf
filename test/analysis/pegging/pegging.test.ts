import { expect, it } from 'vitest';
import { Describer } from '../../../src/analysis/pegging/accounts.js';
import { completionOfOrder, statusOf } from '../../../src/analysis/pegging/order-book.js';
import { sum } from '../../../src/base/arrays.js';
import { reviewed, strainedPlans } from '../../support/reviews.js';

const total = (parts) => sum(parts.map(({ quantity }) => quantity));
const expectSame = (one, other, where) =>
  expect(Math.abs(one - other), where).toBeLessThanOrEqual(1e-6 * Math.max(1, other));

it('pegs all of every lot and of every demand, and nothing before it is there', async () => {
  for (const { seed, review } of await strainedPlans()) {
    const { problem, plan, pegging } = review;
    plan.stock.forEach((stock, item) => {
      const { supplies, needs } = pegging.of(item);
      for (const own of [...supplies, ...needs]) expectSame(total(own.pegs), own.quantity, `seed ${seed}`);
      expectSame(total(supplies.filter(({ kind }) => kind === 'lot')), sum(plan.production[item]), `seed ${seed}`);
      const pegs = supplies.flatMap((supply) => supply.pegs);
      expect(pegs.filter(({ supply, need }) => supply.period > need.period)).toEqual([]);
      const lines = pegging.book.linesOf(item);
      for (const line of lines) {
        const pegged = total(pegging.deliveriesOf(line).flatMap((need) => need.pegs));
        expectSame(pegged + line.lost + line.open, line.quantity, `seed ${seed}`);
      }
      stock.forEach((held, period) => {
        const isHeld = ({ supply, need }) =>
          supply.period <= period && (need.period > period || need.kind === 'leftover');
        expectSame(total(pegs.filter(isHeld)), held, `seed ${seed}`);
        const demand = problem.demand[item * problem.periodCount + period];
        expectSame(total(lines.filter(({ due }) => due === period)), demand, `seed ${seed}`);
      });
    });
  }
});

it('follows each lot to ends that add up to it, and lists each late order once', async () => {
  let lateCount = 0;
  for (const { seed, review } of await strainedPlans()) {
    const describer = new Describer(review.pegging, () => []);
    for (const [run, lot] of review.ledger.runs.entries())
      if (lot > 0) expectSame(total(describer.lot(run).endsIn), lot, `seed ${seed}`);
    const numbers = review.lateOrders.flatMap(({ number }) => number ?? []);
    expect(numbers).toEqual([...new Set(numbers)]);
    lateCount += numbers.length;
  }
  expect(lateCount).toBeGreaterThan(100);
});

const STOOLS = {
  items: ['stool', 'leg'],
  demand: [
    [0, 10, 10],
    [0, 0, 0],
  ],
  bom: [
    [0, 0],
    [3, 0],
  ],
  setupCost: 99,
  holdingCost: 0.01,
  initialStock: [0, 30],
  details: {
    orders: [
      { item: 'stool', period: '3', quantity: 10, number: 'B' },
      { item: 'stool', period: '2', quantity: 10, number: 'A' },
    ],
  },
};

it('makes the first units of a lot from the oldest components', async () => {
  const { review } = await reviewed(STOOLS);
  const describer = new Describer(review.pegging, () => []);
  const legsOf = (number) => describer.order(review.pegging.book.order(number)).lines[0].servedBy[0].waitsFor;
  expect([legsOf('A'), legsOf('B')]).toMatchObject([
    [{ quantity: 30, from: 'stock' }],
    [{ quantity: 30, from: 'lot' }],
  ]);
  expect(describer.lot(review.ledger.runs.lastIndexOf(30)).endsIn).toMatchObject([{ order: 'B', quantity: 30 }]);
});

it('serves orders before a forecast, and completes an order with its last line', async () => {
  const orders = [
    { item: '1', period: '1', quantity: 4, number: 'A' },
    { item: '1', period: '1', quantity: 4, number: 'B' },
    { item: '1', period: '3', quantity: 1, number: 'B' },
  ];
  const data = { demand: [8, 0, 1], forecast: [10, 0, 0], capacity: 5, setupCost: 0, holdingCost: 1, backlogCost: 9 };
  const { lateOrders } = (await reviewed({ ...data, details: { orders } })).review;
  expect(lateOrders.map((order) => [order.number, statusOf(order), completionOfOrder(order)])).toEqual([
    ['B', 'late', 2],
    [undefined, 'late', 1],
  ]);
});
