// Solved plants in which demand is often late or lost.

import { Review } from '../../src/analysis/review.js';
import { Random } from '../../src/base/random.js';
import { solve } from '../../src/commands/solve.js';
import { checkPlan } from '../../src/model/plans/checker.js';
import { toFlatPlan } from '../../src/model/plans/public-plan.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { network } from './networks.js';

/** Jars come in period 2. The oven then fills 10, which reach the shop in 3, so half of order B is a period late. */
export const SHOP = {
  items: ['jam @ shop', 'jam @ farm', 'jar'],
  resources: ['oven'],
  capacity: 10,
  demand: [
    [0, 0, 15, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ],
  setupCost: 5,
  holdingCost: [1, 1, 0.1],
  backlogCost: 20,
  operations: [
    { item: 'jam @ shop', kind: 'move', inputs: { 'jam @ farm': 1 }, leadTime: 1 },
    { item: 'jam @ farm', inputs: { jar: 1 }, uses: { oven: { unitTime: 1 } } },
    { item: 'jar', kind: 'buy', leadTime: 1 },
  ],
  details: {
    descriptions: { 'jam @ shop': 'Plum jam' },
    suppliers: { jar: 'Glass Ltd' },
    orders: [
      { item: 'jam @ shop', period: '3', quantity: 5, number: 'A', customer: 'Al' },
      { item: 'jam @ shop', period: '3', quantity: 10, number: 'B', customer: 'Bo' },
    ],
  },
};

export async function reviewed(instance, options = {}) {
  const result = await solve(instance, { gap: 0, threads: 1, ...options });
  return result.plan && { result, review: new Review(toProblem(instance), result.plan) };
}

export function verdictOn({ problem, plan, ledger }) {
  return checkPlan(problem, { ...ledger.tables, ...toFlatPlan(problem, plan) });
}

/** A random network with little capacity, and with orders that have several lines. */
export function strainedPlant(seed) {
  const plant = network(seed, [2, 5], [3, 6]);
  const random = new Random(seed);
  const orders = plant.demand.flatMap((row, item) =>
    row.flatMap((demand, period) =>
      [0.5, 0.3].map((share) => ({
        ...{ item: plant.items[item], period: `${period + 1}`, quantity: share * demand },
        number: `SO${random.between(1, 12)}`,
      })),
    ),
  );
  const price = random.between(2, 40);
  return {
    ...plant,
    capacity: plant.capacity?.map((row) => row.map((time) => Math.round(time * 0.35))),
    ...[
      { lostSaleCost: price },
      { backlogCost: price, finalBacklogCost: price },
      { backlogCost: 3, lostSaleCost: price },
    ][seed % 3],
    details: { orders },
  };
}

// For a longer run, give the first seed and the count, as in REVIEW_SEEDS=100,1200.
const [FIRST_SEED, COUNT] = (process.env.REVIEW_SEEDS ?? '1,45').split(',').map(Number);
const solved = [];

/** Each test file that asks gets the same ones, which are solved once. */
export async function strainedPlans() {
  for (let seed = FIRST_SEED; solved.length < COUNT; seed++) {
    const found = await reviewed(strainedPlant(seed), { gap: 1e-7, timeLimit: 0.3 });
    if (found) solved.push({ seed, ...found });
  }
  return solved;
}
