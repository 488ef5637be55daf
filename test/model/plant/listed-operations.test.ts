import { expect, it } from 'vitest';
import { toProblem } from '../../../src/model/plant/validate.js';

const PLANT = {
  items: ['a', 'b'],
  resources: ['line'],
  demand: [
    [1, 2],
    [0, 0],
  ],
  holdingCost: 1,
};
const move = (item, source) => ({ item, kind: 'move', inputs: { [source]: 1 } });
const onLine = { item: 'a', uses: { line: { unitTime: 1 } } };

it.each([
  [[{ item: 'c' }], {}, 'operations[0] ("c") has the item "c", which is not one of the Items'],
  [[{ item: 'a', inputs: { x: 1 } }], {}, '("a") has the input "x"'],
  [[{ item: 'a', name: 'mix', uses: { oven: {} } }], {}, '("mix") has the resource "oven"'],
  [[{ item: 'a', family: 'dark' }], {}, 'has the family "dark"'],
  [[{ item: 'a', leadtime: 1 }], {}, 'has the unknown field "leadtime"'],
  [[{ item: 'a', leadTime: 0.5 }], {}, 'has a leadTime that must be a whole number'],
  [[{ item: 'a', unitCost: [1, 2, 3] }], {}, 'has a unitCost with 3 values, but needs 2'],
  [[{ item: 'a', kind: 'move', inputs: { b: 2 } }], {}, 'is a move, so it must have one input'],
  [[move('a', 'b'), { item: 'b', inputs: { a: 1 } }], {}, 'operations[1] ("make b") closes a cycle'],
  [[onLine, onLine], { setupCarryOver: 1 }, 'operations[1] is a second operation for "a" on the machine "line"'],
  [
    [{ item: 'a' }],
    {
      bom: [
        [0, 0],
        [1, 0],
      ],
    },
    'bom cannot stand beside Operations',
  ],
  [[{ item: 'a' }], { resources: undefined, capacity: 5 }, 'capacity needs Resources'],
  [Array(1_000_001).fill({ item: 'a' }), {}, 'over the limit of 1000000 operations'],
])('refuses bad operations: %#', (operations, data, message) => {
  expect(() => toProblem({ ...PLANT, ...data, operations })).toThrow(message);
});

it('allows a cycle of moves, and gives each operation a label of its own', () => {
  const { labels } = toProblem({ ...PLANT, operations: [move('a', 'b'), move('b', 'a'), onLine, onLine] });
  expect(labels.operation.toSorted()).toEqual([
    'make a on line',
    'make a on line (2)',
    'move a from b',
    'move b from a',
  ]);
});
