import { expect, it } from 'vitest';
import { readExport } from '../../../support/sheets.js';

const Demand = 'item,2027-03-01,2027-03-08 / jam,10,20';
const demand = (...rows) => ({ demand: rows });

it.each([
  [
    'what is still open',
    { Orders: 'order no,item,week,qty,delivered qty / A,jam,1,10,4 / B,jam,2,5,' },
    demand([6, 5]),
  ],
  [
    'an open quantity beside the ordered one',
    { Orders: 'item,week,qty,open qty,delivered qty / jam,1,10,6,4 / jam,2,5,5,0' },
    demand([6, 5]),
  ],
  [
    'statuses',
    { Orders: 'item,week,qty,status / jam,1,10,Open / jam,1,7,Cancelled / jam,2,3,shipped / jam,2,5,confirmed' },
    demand([10, 5]),
  ],
  [
    'a flag for deletion',
    { Orders: 'item,week,qty,deletion indicator / jam,1,10, / jam,1,7,X / jam,2,5,' },
    demand([10, 5]),
  ],
  ['a trailing minus', { Orders: 'item,week,qty / jam,1,10 / jam,1,4- / jam,2,5' }, demand([6, 5])],
  [
    'a year beside the week',
    { Orders: 'item,year,week,qty / jam,2026,53,10 / jam,2027,2,5' },
    { ...demand([10, 0, 5]), periods: ['2026-W53', '2027-01-04', '2027-W02'] },
  ],
  [
    'the due date beside the date of the order',
    { Orders: 'item,order date,due date,qty / jam,2027-01-04,2027-03-01,10 / jam,2027-01-04,2027-03-08,5' },
    demand([10, 5]),
  ],
  [
    'dates on the first line of an order only',
    {
      Orders:
        'order reference,delivery date,status,product,qty / A,2027-03-01,open,jam,10 / ,,,tea,2 / B,2027-03-08,cancelled,jam,9 / ,,,tea,9 / C,2027-03-08,open,tea,5',
    },
    demand([10, 0], [2, 5]),
  ],
  [
    'heads and lines',
    {
      Heads: 'order id,due date,status / 1,2027-03-01,open / 2,2027-03-08,closed / 3,2027-03-08,open',
      Lines: 'order id,item,qty / 1,jam,10 / 2,jam,9 / 3,jam,5',
    },
    demand([10, 5]),
  ],
  [
    'a forecast beside orders',
    { Orders: 'item,week,qty / jam,1,12', Forecast: 'item,1,2 / jam,10,20' },
    { ...demand([12, 0]), forecast: [[10, 20]] },
  ],
  ['a forecast alone', { Forecast: 'item,1,2 / jam,10,20' }, demand([10, 20])],
  [
    'receipts from several tables',
    {
      Demand,
      'In transit': 'item,eta,qty / jam,2027-03-10,3',
      'Work orders': 'item,end date,qty / jam,2027-03-08,4 / jam,2027-01-01,1 / jam,2027-09-01,50',
    },
    { scheduledReceipts: [[1, 7]] },
  ],
  [
    'rows of a supplier as receipts',
    { Demand, Export: 'item,vendor,date,qty / jam,Acme,2027-03-08,3' },
    { scheduledReceipts: [[0, 3]] },
  ],
  ['what is overdue today', { Demand }, { ...demand([30]), periods: ['2027-03-08'] }, { today: '2027-03-10' }],
  ['the weeks from today', { Demand }, demand([0, 10, 20]), { today: '2027-02-24' }],
  [
    'a row name beside the item',
    {
      MRP: 'item,key figure,1,2 / jam,Gross requirements,10,20 / ,Scheduled receipts,3, / ,Net requirements,7,20 / tea,Gross requirements,1,2',
    },
    {
      ...demand([10, 20], [1, 2]),
      scheduledReceipts: [
        [3, 0],
        [0, 0],
      ],
    },
  ],
  [
    'opening stock under no header',
    { MRP: 'week,,1,2 / Gross requirements,,10,20 / Projected on hand,14,4,0' },
    { ...demand([10, 20]), initialStock: 14 },
  ],
  [
    'order numbers, customers and descriptions',
    { Orders: 'order no,customer,item,description,week,qty / S7,Ana,jam,Plum jam,1,10' },
    {
      details: {
        descriptions: { jam: 'Plum jam' },
        orders: [{ item: 'jam', period: '1', quantity: 10, number: 'S7', customer: 'Ana' }],
      },
    },
  ],
  [
    'purchase orders by their number',
    { Demand, Orders: 'po number,item,date,qty / P1,jam,2027-03-08,3' },
    { scheduledReceipts: [[0, 3]] },
  ],
  [
    'a unit in a column that names its figure',
    { Demand, Items: 'item,lead time,lead time unit / jam,14,days' },
    { leadTime: [2] },
  ],
])('reads %s', (_, sheets, wanted, options = {}) => {
  expect(readExport(sheets, options)).toMatchObject(wanted);
});

it.each([
  ['an unknown status', { Orders: 'item,week,qty,status / jam,1,10,open / jam,2,7,on hold' }, '"status" is on hold'],
  ['a part delivery with no figure', { Orders: 'item,week,qty,status / jam,1,10,partial' }, '"status" is partial'],
  ['types of rows', { Orders: 'item,week,qty,type / jam,1,10,sale / jam,2,7,return' }, 'the rows differ in "type"'],
  ['two forecasts', { Forecast: 'item,scenario,1,2 / jam,low,1,2 / jam,high,3,4' }, 'more than one "scenario"'],
  [
    'two units and no unit of the item',
    { Orders: 'item,week,qty,unit / jam,1,500,kg / jam,2,2,t' },
    "Give the item's own unit",
  ],
  ['quantities in thousands', { Orders: 'item,week,qty (000) / jam,1,5' }, 'is in thousands'],
  ['a second table of quantities', { Demand, Plan: Demand }, "what this table's quantities are"],
  [
    'an unknown row name',
    { MRP: 'item,key figure,1,2 / jam,Demand,10,20 / jam,Promotion,3,3' },
    'unknown row "Promotion"',
  ],
  [
    'a filter that keeps nothing',
    { Orders: 'item,week,qty,status / jam,1,10,open' },
    'keeps no row',
    { where: ['status=opne'] },
  ],
  [
    'stock on several dates',
    { Demand, Stock: 'item,date,qty / jam,2027-01-01,5 / jam,2027-02-01,6' },
    'also has stock on 2027-01-01',
  ],
  [
    'a line that is there twice',
    { Orders: 'order no,line,item,week,qty / S1,10,jam,1,5 / S1,10,jam,1,5' },
    'could be counted twice',
  ],
  [
    'a status in a comment',
    { Orders: 'item,week,qty,comment / jam,1,5, / jam,2,5,cancelled' },
    'that they are cancelled',
  ],
  [
    'a second table on the sheet',
    { Data: 'item,week,qty / jam,1,5 / Purchase orders / jam,2,5' },
    'rows of another kind',
  ],
  [
    'orders that may not be demand',
    { Demand, 'Planned orders': 'item,date,qty / tea,2027-03-01,5' },
    "what this table's quantities are",
  ],
  ['stock that is not free', { Demand, 'Blocked stock': 'item,qty / jam,5' }, 'what "qty" is a quantity of'],
])('stops at %s', (_, sheets, message, options = {}) => {
  expect(() => readExport(sheets, options)).toThrow(message);
});
