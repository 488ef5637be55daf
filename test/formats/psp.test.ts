import { expect, it } from 'vitest';
import { solve } from '../../src/commands/solve.js';
import { parseInstance } from '../../src/formats/read-instance.js';

const TEXT = '5\n2\n0 1 0 0 1\n1 0 0 0 1\n2\n\n0 5\n3 0\n\n10';

it.each([TEXT, `${TEXT} 12\n`, TEXT.slice(0, -2), TEXT.replaceAll('\n', ' \r\n')])(
  'reads and solves a pigment problem',
  async (text) => {
    const { objective, plan } = await solve(parseInstance(text));
    expect([objective, plan.production]).toEqual([
      10,
      [
        [0, 1, 0, 1, 0],
        [1, 0, 0, 0, 1],
      ],
    ]);
  },
);

it.each([
  [TEXT.replace('0 5', '0 5 7'), /:7:1: expected 2 numbers for the changeover costs from item 1/],
  [`${TEXT}\n4 4`, /more follows the changeover costs/],
  ['3000\n900\n0 1', /items² × machines × periods is 900² × 1 × 3000/],
])('refuses a file that does not fit its sizes', (text, message) => {
  expect(() => parseInstance(text)).toThrow(message);
});
