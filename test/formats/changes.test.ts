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

it("changes an operation's own values and times", () => {
  const operations = [{ item: 'a', setupCost: 5, leadTime: 1, uses: { oven: { unitTime: 2 } } }];
  const text = JSON.stringify({
    items: ['a'],
    resources: ['oven', 'crew'],
    demand: [[0, 1]],
    holdingCost: 1,
    operations,
  });
  const set = { 'SetupCost[a][2]': 9, LeadTime: '200%', 'UnitTime[*][oven]': '150%' };
  expect(parseInstance(text, { set }).operations).toEqual([
    { item: 'a', setupCost: [5, 9], leadTime: 2, uses: { oven: { unitTime: 3 } } },
  ]);
  expect(() => parseInstance(text, { set: { 'UnitTime[a][crew]': 1 } })).toThrow('no operation of that item uses');
});

it.each([
  ['week', '2027-W10', [9, 0]],
  ['week', '8 March 2027', [9, 0]],
  ['day', '2027-W10', [9, 9, 9, 0, 0]],
])('finds among periods of a %s those of %s', (bucket, label, capacity) => {
  const text = 'item,date,quantity\njam,2027-03-05,4\njam,2027-03-09,6\n';
  const set = { SetupCost: 1, HoldingCost: 1, Capacity: 9, [`Capacity[${label}]`]: 0 };
  expect(parseInstance(text, { set, bucket }).capacity).toEqual(capacity);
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
