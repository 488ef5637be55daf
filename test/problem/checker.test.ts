import { expect, it } from 'vitest';
import { checkPlan } from '../../src/problem/checker.js';
import { toProblem } from '../../src/problem/validate.js';
import { TINY } from '../support/instances.js';

const GOOD = { production: [30, 0, 0, 10, 0, 10], setup: [1, 0, 0, 1, 0, 1], stock: [20, 10, 0, 0, 0, 0] };
const check = (changes) => checkPlan(toProblem({ ...TINY, unitCost: 2 }), { ...GOOD, ...changes });

it('passes and prices a good plan', () => {
  expect(check({})).toEqual({
    violations: [],
    costs: { setup: 150, holding: 30, production: 100 },
    load: Float64Array.of(44, 0, 12),
  });
});

it.each([
  ['a lot with no setup', { setup: [1, 0, 0, 1, 0, 0] }, { rule: 'setup', item: 1, period: 2 }],
  ['unmet demand', { production: [30, 0, 0, 10, 0, 9.999] }, { rule: 'balance', item: 1, period: 2 }],
  ['a slight overload', { production: [30, 0, 0, 10.001, 0, 10] }, { rule: 'capacity', period: 0 }],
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
  expect(check(changes).violations).toContainEqual(violation);
});
