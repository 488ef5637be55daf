// Maximise x + 4 y + 1.5, where 2 x + 3 y <= 10, x is from 0 to 5, and y is whole and from 0 to 4. The best is 14, at 0.5 and 3.

const head = (letter) =>
  `${letter}3 1 1 0\n 2 1 1 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 ${letter === 'b' ? 1 : 0} 1\n 0 1 0 0 0\n 2 2\n 0 0\n 0 0 0 0 0\n`;

export const KNAPSACK_NL = `${head('g')}C0\nn0\nO0 1\nn1.5\nr\n1 10\nb\n0 0 5\n0 0 4\nk1\n1\nJ0 2\n0 2\n1 3\nG0 2\n0 1\n1 4\n`;

const [int, real] = [Int32Array, Float64Array].map(
  (Type) =>
    (...values) =>
      Buffer.from(Type.from(values).buffer),
);

export const KNAPSACK_BINARY = Buffer.concat(
  [
    [
      head('b'),
      'C',
      int(0),
      'n',
      real(0),
      'O',
      int(0, 1),
      'n',
      real(1.5),
      'r1',
      real(10),
      'b0',
      real(0, 5),
      '0',
      real(0, 4),
    ],
    ['k', int(1, 1), 'J', int(0, 2, 0), real(2), int(1), real(3), 'G', int(0, 2, 0), real(1), int(1), real(4)],
  ].flatMap((parts) => parts.map((part) => Buffer.from(part))),
);
