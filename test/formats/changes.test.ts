import { expect, it } from 'vitest';
import { parseInstance } from '../../src/formats/read-instance.js';
import { sandbox } from '../support/shell.js';

const DAT = `Items = {jam tea}; Resources = {oven line}; Periods = {may june};
  Demand = [[10 20] [5 0]]; SetupCost = [60 45]; HoldingCost = 1; Capacity = [[100 50] [70 70]]; UnitTime = [[1 2] [0 1]];`;

it.each([
  [
    { 'Capacity[oven]': '80%' },
    {
      capacity: [
        [80, 40],
        [70, 70],
      ],
    },
  ],
  [
    { 'Capacity[line][june]': 0 },
    {
      capacity: [
        [100, 50],
        [70, 0],
      ],
    },
  ],
  [
    { 'Capacity[*][june]': 9, Capacity: '50%' },
    {
      capacity: [
        [50, 4.5],
        [35, 4.5],
      ],
    },
  ],
  [
    { 'SetupCost[tea]': '110%', SetupCost: 10 },
    {
      setupCost: [
        [10, 10],
        [11, 11],
      ],
    },
  ],
  [
    { 'UnitTime[jam][line]': 3 },
    {
      unitTime: [
        [1, 3],
        [0, 1],
      ],
    },
  ],
  [{ 'InitialStock[tea]': 4 }, { initialStock: [0, 4] }],
  [
    { Demand: '110%' },
    {
      demand: [
        [11, 22],
        [5.5, 0],
      ],
    },
  ],
])('changes %j', (set, wanted) => {
  expect(parseInstance(DAT, { set })).toMatchObject(wanted);
});

it.each([
  [{ 'Capacity[june]': 0 }, 'no resource "june", only oven, line. Here it is written as Capacity[resource][period]'],
  [{ 'InitialStock[jam][may]': 1 }, 'too many labels'],
  [{ MaxStock: '50%' }, 'nothing to scale'],
  [{ Decay: '5%' }, 'could mean two things'],
  [{ 'Capacity[oven]': -1 }, 'must be a number from 0'],
])('refuses %j', (set, message) => {
  expect(() => parseInstance(DAT, { set })).toThrow(message);
});

it('refuses a change that an operation would override', () => {
  const text = '{"items": ["a"], "demand": [[1]], "holdingCost": 1, "operations": [{"item": "a", "setupCost": 5}]}';
  expect(() => parseInstance(text, { set: { 'SetupCost[a]': 9 } })).toThrow('a value of its own');
});

it('scales the orders with their demand', () => {
  const text = 'order no,item,week,quantity\nA,jam,1,4\nB,jam,1,6\nC,jam,2,5\n';
  const set = { SetupCost: 1, HoldingCost: 1, 'Demand[jam][1]': 5, 'Demand[jam][2]': 0 };
  expect(parseInstance(text, { set }).details.orders.map(({ quantity }) => quantity)).toEqual([2, 3]);
});

it('plans again with an oven that is down', () => {
  // Jam is made once in May, for 1 + 20, and tea for 45.
  const { shell } = sandbox({ 'a.dat': DAT.replace('[60 45]', '[1 45]') });
  expect(shell('lotsize solve a.dat').stdout).toContain('OBJ = 47 ');
  expect(shell("lotsize solve a.dat --set 'Capacity[oven][june]=0%'").stdout).toContain('OBJ = 66 ');
});
