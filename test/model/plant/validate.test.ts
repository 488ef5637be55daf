import { expect, it } from 'vitest';
import { toProblem } from '../../../src/model/plant/validate.js';
import { TINY } from '../../support/instances.js';

it.each([
  ['a scalar', 7, [7, 7, 7, 7, 7, 7]],
  ['a list by item', [1, 2], [1, 1, 1, 2, 2, 2]],
  ['a list by period', [1, 2, 3], [1, 2, 3, 1, 2, 3]],
  [
    'a table',
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    [1, 2, 3, 4, 5, 6],
  ],
  [
    'a transposed table',
    [
      [1, 4],
      [2, 5],
      [3, 6],
    ],
    [1, 2, 3, 4, 5, 6],
  ],
])('expands %s', (_, setupCost, cells) => {
  expect([...toProblem({ ...TINY, setupCost }).setupCost]).toEqual(cells);
});

it.each([
  [{ nbMachines: 2, nbResources: 2 }, /cannot stand beside Resources/],
  [{ setupCarryOver: 1, nbResources: 2 }, /each item to use one resource at most/],
  [{ initialSetup: 1 }, /needs SetupCarryOver/],
  [{ setupCarryOver: true, initialSetup: 'milk' }, /is no item's label or number/],
  [{ setupCarryOver: 0, changeoverCost: 5 }, /is off, but changeovers need it/],
  [{ machineUnitCost: 1 }, /needs NbMachines/],
  [{ demand: Array(1000).fill(Array(21).fill(1)), changeoverTime: 1 }, /1000² × 1 × 21, and the limit is 20000000/],
])('refuses machines and sequences that do not fit together: %#', (data, message) => {
  expect(() => toProblem({ demand: [[1], [1]], setupCost: 1, holdingCost: 1, ...data })).toThrow(message);
});

it('reads a list that fits both ways by item', () => {
  const problem = toProblem({
    demand: [
      [1, 1],
      [1, 1],
    ],
    setupCost: [1, 2],
    holdingCost: 1,
  });
  expect([...problem.setupCost]).toEqual([1, 1, 2, 2]);
});

it('fills in the defaults', () => {
  const { unitCost, timePerUnit, timePerSetup, capacity } = toProblem({ demand: [5], setupCost: 1, holdingCost: 1 });
  expect([...unitCost, ...timePerUnit, ...timePerSetup, ...capacity]).toEqual([0, 1, 0, Infinity]);
});

it.each([
  [{ holdingCost: undefined }, 'holdingCost is missing'],
  [{ holdingCost: [1, -1] }, 'holdingCost[1] is negative'],
  [{ setupCost: NaN }, 'setupCost'],
  [{ setupCost: '5' }, 'setupCost'],
  [{ capacity: [1, 2] }, 'capacity has 2 values'],
  [
    {
      demand: [
        [1, 2, 3],
        [1, 2],
      ],
    },
    'demand[1] has 2 values',
  ],
  [{ items: ['a', 'a'] }, 'repeats the label'],
  [{ stockoutCost: 1 }, 'stockoutCost is not a field'],
  [{ leadTime: 0.5 }, 'leadTime must be a whole number'],
  [{ initialStock: [1, 2, 3] }, 'initialStock has 3 values, but needs 2: one for each item'],
  [{ maxOvertime: 5 }, 'maxOvertime needs OvertimeCost'],
  [{ demandStdDev: 5 }, 'demandStdDev needs ServiceLevel'],
  [{ demandStdDev: 5, serviceLevel: 95 }, 'such as 0.95 for 95%'],
  [{ nbResources: 2, unitTime: [1, 2] }, 'unitTime is one list, but must be a table [item][resource]'],
  [{ nbResources: 1e9 }, 'over the limit'],
  [
    {
      bom: [
        [0, 0],
        [0, 1],
      ],
    },
    'item 2 goes into item 2',
  ],
  [{ nbItems: 1e9 }, 'over the limit'],
])('refuses %o', (changes, message) => {
  expect(() => toProblem({ ...TINY, ...changes })).toThrow(message);
});
