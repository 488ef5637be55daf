import { expect, it } from 'vitest';
import { checkPlan } from '../../../src/model/plans/checker.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { TINY } from '../../support/instances.js';

const GOOD = { production: [30, 0, 0, 10, 0, 10], setup: [1, 0, 0, 1, 0, 1], stock: [20, 10, 0, 0, 0, 0] };
const flat = (plan) =>
  Object.fromEntries(Object.entries(plan).map(([name, table]) => [name, Float64Array.from(table)]));
const check = (changes, data = {}) =>
  checkPlan(toProblem({ ...TINY, unitCost: 2, ...data }), flat({ ...GOOD, ...changes }));

it('passes and prices a good plan', () => {
  expect(check({})).toEqual({
    plan: flat(GOOD),
    violations: [],
    costs: { setup: 150, holding: 30, production: 100 },
    totalCost: 280,
    load: Float64Array.of(44, 0, 12),
  });
});

it.each([
  ['a lot with no setup', { setup: [1, 0, 0, 1, 0, 0] }, { rule: 'setup', item: 1, period: 2 }],
  ['unmet demand', { production: [30, 0, 0, 10, 0, 9.999] }, { rule: 'balance', item: 1, period: 2 }],
  ['a slight overload', { production: [30, 0, 0, 10.001, 0, 10] }, { rule: 'capacity', resource: 0, period: 0 }],
  [
    'backlog',
    { production: [30, 0, 0, 0, 0, 20], stock: [20, 10, 0, -10, -10, 0] },
    { rule: 'quantity', item: 1, period: 0 },
  ],
  [
    'leftovers',
    { production: [30, 0, 0, 10, 0, 11], stock: [20, 10, 0, 0, 0, 1] },
    { rule: 'final-stock', item: 1, period: 2 },
  ],
  ['NaN', { production: [NaN, 0, 0, 10, 0, 10] }, { rule: 'quantity', item: 0, period: 0 }],
])('finds %s', (_, changes, violation) => {
  expect(check(changes).violations).toContainEqual(expect.objectContaining(violation));
});

const LATE = { production: [30, 0, 0, 0, 0, 20], setup: [1, 0, 0, 0, 0, 1], backlog: [0, 0, 0, 10, 10, 0] };

it('prices backlog and overtime', () => {
  const { violations, costs } = check(LATE, { backlogCost: 3, capacity: 30, overtimeCost: 7 });
  expect(violations).toEqual([]);
  expect(costs).toMatchObject({ backlog: 60, overtime: 14 });
});

it.each([
  ['min-lot', { minLot: 11 }, {}],
  ['max-lot', { maxLot: 29 }, {}],
  ['batch-size', { batchSize: 4 }, {}],
  ['lead-time', { leadTime: [0, 1] }, {}],
  ['safety-stock', { safetyStock: 1 }, {}],
  ['safety-stock', { finalStock: 1 }, {}],
  ['max-stock', { maxStock: 19 }, {}],
  ['storage', { storageCapacity: 39, unitVolume: 2 }, {}],
  ['balance', { decay: 0.01 }, {}],
  ['balance', { initialStock: 1 }, {}],
  [
    'balance',
    {
      bom: [
        [0, 1],
        [0, 0],
      ],
    },
    {},
  ],
  ['capacity', { capacity: 40, overtimeCost: 1, maxOvertime: 3 }, {}],
  ['capacity', { nbResources: 2, capacity: [44, 43] }, {}],
  ['demand', { backlogCost: [3, Infinity] }, LATE],
  // Late by more than the demand so far, so as to show a stock that does not exist.
  ['demand', { backlogCost: 3 }, { ...LATE, backlog: [0, 0, 0, 15, 10, 0], stock: [20, 10, 0, 5, 0, 0] }],
])('finds a breach of %s under %j', (rule, data, changes) => {
  expect(new Set(check(changes, data).violations.map((violation) => violation.rule))).toContain(rule);
});
