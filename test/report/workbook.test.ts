import { expect, it } from 'vitest';
import { load } from '../../src/base/packages.js';
import { save } from '../../src/commands/plans.js';
import { solve } from '../../src/commands/solve.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { planSheets } from '../../src/report/workbook.js';
import { SHOP } from '../support/reviews.js';
import { sandbox } from '../support/shell.js';

it('gives late orders first, the orders by date, each MRP record and the share of capacity used', async () => {
  const instance = {
    items: ['stool', 'leg'],
    demand: [
      [10, 10],
      [0, 0],
    ],
    bom: [
      [0, 0],
      [3, 0],
    ],
    setupCost: 99,
    holdingCost: 1,
    leadTime: [0, 1],
    backlogCost: 5,
    scheduledReceipts: [
      [4, 0],
      [0, 0],
    ],
    capacity: 64,
  };
  const sheets = planSheets(toProblem(instance), await solve(instance), []);
  const rows = Object.fromEntries(sheets.map(({ name, rows }) => [name, [...rows].slice(1)]));
  expect([sheets[0].name, rows.Shortages]).toEqual(['Late orders', [['1', 'stool', 'Late', 6]]]);
  expect(rows.Orders).toEqual([
    ['1', 'leg', '2', 48],
    ['2', 'stool', '2', 16],
  ]);
  expect(rows.MRP).toContainEqual(['leg', 'Used by parents', undefined, 48]);
  expect(rows.MRP).toContainEqual(['stool', 'Scheduled receipts', 4, undefined]);
  expect(rows.Load.map((line) => line.at(-1))).toEqual([0.75, 0.25]);
});

it('splits the orders to release by kind, and gives each list a filter', async () => {
  const result = await solve(SHOP);
  const sheets = planSheets(toProblem(SHOP), result, []);
  const rows = Object.fromEntries(sheets.map(({ name, rows }) => [name, [...rows]]));
  expect(rows['Late orders'][1].slice(0, 8)).toEqual([
    'B',
    'Bo',
    'jam @ shop',
    'Plum jam',
    5,
    '3',
    '4',
    'jam @ farm missing',
  ]);
  expect([rows.Make[1], rows.Buy[1], rows.Move[1]]).toEqual([
    ['2', 'oven', 'jam @ farm', '2', 10],
    ['1', 'Glass Ltd', 'jar', '2', 15],
    ['2', 'farm → shop', 'jam @ shop', 'Plum jam', '3', 10],
  ]);
  const path = sandbox().path('plan.xlsx');
  // The second time, the file must be known as a plan.
  for (const _ of [1, 2]) await save(path, SHOP, result);
  expect(new (load('adm-zip'))(path).readAsText('xl/sheet1.xml')).toContain('<autoFilter ref="A1:I2"/>');
});
