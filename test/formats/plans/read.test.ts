import { expect, it } from 'vitest';
import { readPlan } from '../../../src/formats/plans/read.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { TINY } from '../../support/instances.js';

const read = (text) => [
  ...readPlan({ name: 'plan', bytes: Buffer.from(text) }, toProblem({ ...TINY, items: ['a', 'b'] })).lots,
];

it.each([
  'Item;Week 3;1;2;Total\nb;10;10;;20\na;;29,5;0,5;30\nTotal;10;39,5;0,5;50',
  'My plan\nperíodo,produto,produção,stock\n3,b,10,99\n1,a,29.5,\n1,b,10,\n2,a,0.5,',
  '{"plan": {"production": [[29.5, 0.5, 0], [10, 0, 10]], "stock": "stale"}}',
])('reads the lots in %j', (text) => {
  expect(read(text)).toEqual([29.5, 0.5, 0, 10, 0, 10]);
});

it.each([
  ['item,1,2,3\nc,1,1,1', 'cell A2: the instance has no item "c"'],
  ['item,1,2\na,1,1', 'no column for period "3"'],
  ['item,1,2,3,4\na,1,1,1,1', 'cell E1: the instance has no period "4"'],
  ['item,period,lot\na,1,5\na,1,6', 'cell C3: this lot is given twice: first in row 2'],
  ['item,period,lot\na,1,-5', 'cell C2: a quantity must be'],
  ['item,period,demand\na,1,5', 'no plan was found'],
  [
    '{"plan": {"production": [[1, 2, 3], [1, 2]]}}',
    "plan:1:37: this must be a list with an entry for each of the instance's 3 periods",
  ],
  ['{"plan": null}', 'there is no plan here'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it('finds an item whose code has lost its zeros', () => {
  const instance = { ...TINY, items: ['01', '007'] };
  expect([...readPlan({ name: 'plan', bytes: Buffer.from('item,1,2,3\n7,4,5,6') }, toProblem(instance)).lots]).toEqual([
    0, 0, 0, 4, 5, 6,
  ]);
});

it.each([
  ['{"items": ["b", "a"], "periods": ["3", "1", "2"], "plan": {"production": [[6, 4, 5], [3, 1, 2]]}}', 0],
  ['{"items": ["1", "2"], "periods": ["1", "2", "3"], "plan": {"production": [[1, 2, 3], [4, 5, 6]]}}', 1],
  ['{"plan": {"production": [[1, 2, 3], [4, 5, 6]]}}', 1],
])('matches %s by its labels, or says that it cannot', (text, noteCount) => {
  const plan = readPlan({ name: 'plan', bytes: Buffer.from(text) }, toProblem({ ...TINY, items: ['a', 'b'] }));
  expect([[...plan.lots], plan.remarks.length]).toEqual([[1, 2, 3, 4, 5, 6], noteCount]);
});

it.each([
  ['["a", "c"]', 'plan:1:17: the instance has no item "c"'],
  ['["a", "a"]', 'the item "a" is listed twice'],
  ['["b"]', 'the plan has no item "a"'],
])('refuses a plan for the items %s', (items, message) => {
  expect(() => read(`{"items": ${items}, "plan": {"production": [[1, 2, 3], [4, 5, 6]]}}`)).toThrow(message);
});
