import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runText } from '../../support/opl.js';

// Each expression is its OPL text, and a function that gives its value for [x, y].
const binary = (left, right, text, value) =>
  fc.tuple(left, right).map(([a, b]) => [text(a[0], b[0]), (point) => Number(value(a[1](point), b[1](point)))]);
const unary = (inner, text, value) => binary(inner, fc.constant(['', () => 0]), text, value);
const small = fc.integer({ min: -3, max: 3 });

const { number, condition } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(small, small, small).map(([a, b, c]) => [`(${a} * x + ${b} * y + ${c})`, ([x, y]) => a * x + b * y + c]),
    binary(
      tie('number'),
      tie('number'),
      (a, b) => `(${a} - ${b})`,
      (a, b) => a - b,
    ),
    binary(tie('number'), tie('number'), (a, b) => `maxl(${a}, ${b})`, Math.max),
    binary(tie('number'), tie('number'), (a, b) => `minl(${a}, ${b})`, Math.min),
    unary(tie('number'), (a) => `abs(${a})`, Math.abs),
    unary(
      tie('number'),
      (a) => `(piecewise { 2 -> -1; -1 -> 2; 3 } (0, 0) ${a})`,
      (a) => (a < -1 ? 1 + 2 * (a + 1) : a < 2 ? -a : -2 + 3 * (a - 2)),
    ),
    tie('condition'),
  ),
  condition: fc.oneof(
    { maxDepth: 2 },
    binary(
      tie('number'),
      tie('number'),
      (a, b) => `(${a} <= ${b})`,
      (a, b) => a <= b,
    ),
    binary(
      tie('number'),
      tie('number'),
      (a, b) => `(${a} == ${b})`,
      (a, b) => a === b,
    ),
    binary(
      tie('number'),
      tie('number'),
      (a, b) => `(${a} != ${b})`,
      (a, b) => a !== b,
    ),
    binary(
      tie('condition'),
      tie('condition'),
      (a, b) => `(${a} && ${b})`,
      (a, b) => a && b,
    ),
    binary(
      tie('condition'),
      tie('condition'),
      (a, b) => `(${a} || ${b})`,
      (a, b) => a || b,
    ),
    binary(
      tie('condition'),
      tie('condition'),
      (a, b) => `(${a} => ${b})`,
      (a, b) => !a || b,
    ),
    unary(
      tie('condition'),
      (a) => `(!${a})`,
      (a) => !a,
    ),
  ),
}));

const POINTS = [-2, -1, 0, 1, 2, 3].flatMap((x) => [0, 1, 2, 3, 4].map((y) => [x, y]));

it('finds the optimum that trying every point finds', async () => {
  const property = fc.asyncProperty(number, condition, fc.boolean(), async ([goal, value], [rule, holds], isMost) => {
    const { objective, warnings } = await runText(`dvar int x in -2..3; dvar int y in 0..4;
      ${isMost ? 'maximize' : 'minimize'} ${goal}; subject to { ${rule}; }`);
    const values = POINTS.filter(holds).map(value);
    if (values.length === 0) expect(objective).toBeNull();
    else expect([objective, warnings]).toEqual([expect.closeTo((isMost ? Math.max : Math.min)(...values), 6), []]);
  });
  await fc.assert(property, { numRuns: 60 });
});

it('prices a fixed charge as a step', async () => {
  const model = `dvar float x in 0..10; maximize 3 * x - piecewise { 0 -> 5; 12 -> 5; 1 } (0, 0) x; subject to {}`;
  expect((await runText(model)).objective).toBe(15);
});
