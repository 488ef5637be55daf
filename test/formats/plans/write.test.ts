import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { planSheets } from '../../../src/formats/plans/write.js';
import { toProblem } from '../../../src/model/plant/validate.js';

it('gives shortages first, the orders by date, each MRP record and the share of capacity used', async () => {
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
  expect([sheets[0].name, rows.Shortages]).toEqual(['Shortages', [['1', 'stool', 'Late', 6]]]);
  expect(rows.Orders).toEqual([
    ['1', 'leg', '2', 48],
    ['2', 'stool', '2', 16],
  ]);
  expect(rows.MRP).toContainEqual(['leg', 'Used by parents', undefined, 48]);
  expect(rows.MRP).toContainEqual(['stool', 'Scheduled receipts', 4, undefined]);
  expect(rows.Load.map((line) => line.at(-1))).toEqual([0.75, 0.25]);
});
