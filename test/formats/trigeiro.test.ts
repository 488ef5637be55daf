import { expect, it } from 'vitest';
import { parseInstance } from '../../src/formats/read-instance.js';

const upTo = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** Item i demands 100 t + i in period t. */
function fileOf(itemCount, blocks) {
  const items = upTo(1, itemCount).map((item) => `1.00 0.8 ${item}. ${10 * item}.`);
  const demand = blocks.flatMap(([from, to]) =>
    [1, 2].map((t) =>
      upTo(from, to)
        .map((i) => 100 * t + i)
        .join('\t'),
    ),
  );
  return [`  ${itemCount}  2`, '1', '728', ...items, ...demand, 'CAP = capacity', '\x1a\0'].join('\r\n');
}

it('reads each column for what it is', () => {
  expect(parseInstance(Buffer.from(fileOf(2, [[1, 2]])))).toMatchObject({
    capacity: 728,
    unitTime: [1, 1],
    holdingCost: [0.8, 0.8],
    setupTime: [1, 2],
    setupCost: [10, 20],
    demand: [
      [101, 201],
      [102, 202],
    ],
  });
});

it('reads demand in blocks of 15 items', () => {
  const { demand } = parseInstance(
    Buffer.from(
      fileOf(17, [
        [1, 15],
        [16, 17],
      ]),
    ),
  );
  expect(demand).toEqual(upTo(1, 17).map((item) => [100 + item, 200 + item]));
});

it.each([
  ['a missing block', fileOf(17, [[1, 15]]), /demand of items 16 to 17 in period 1/],
  [
    'too many periods',
    fileOf(2, [
      [1, 2],
      [1, 2],
    ]),
    /8:1: more numbers follow/,
  ],
  ['a decimal comma', fileOf(2, [[1, 2]]).replace('0.8', '0,8'), /4:6: "0,8"/],
])('refuses %s', (_, text, message) => {
  expect(() => parseInstance(Buffer.from(text))).toThrow(message);
});
