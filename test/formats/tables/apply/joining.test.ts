import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../../../src/base/random.js';
import { parseInstance } from '../../../../src/formats/read-instance.js';
import { remarkLinesOf } from '../../../support/results.js';
import { readSheets as read, tablesOf, workbookOf } from '../../../support/sheets.js';

const COSTS = { Costs: 'setup cost,60 / holding cost,1' };
const DEMAND = { Demand: 'item,1,2 / frame,10,20', ...COSTS };

it.each([
  [
    'codes that are padded',
    { Demand: 'item,1,2 / 711,10,20', Stock: 'material,on hand / 000711,5', ...COSTS },
    { items: ['711'], initialStock: [5] },
  ],
  [
    'codes in another case or width',
    { ...DEMAND, Stock: 'item,qty / ＦＲＡＭＥ*,5' },
    { items: ['frame'], initialStock: [5] },
  ],
  [
    'two lines for one component',
    { ...DEMAND, BOM: 'parent,component,qty / frame,tube,1.5 / frame,tube,2' },
    {
      bom: [
        [0, 0],
        [3.5, 0],
      ],
    },
  ],
  [
    'scrap on a line',
    { ...DEMAND, BOM: 'pai,componente,qtd,perda / frame,tube,2,10%' },
    {
      bom: [
        [0, 0],
        [2.2, 0],
      ],
    },
  ],
  [
    'stock beside a line',
    { ...DEMAND, BOM: 'parent,component,qty,on hand / frame,tube,2,90' },
    { initialStock: [0, 90] },
  ],
  [
    'two operations on a machine',
    { ...DEMAND, Routing: 'item,machine,run time / frame,saw,2 / frame,saw,1' },
    { unitTime: [[3]] },
  ],
  [
    'setup costs by operation',
    {
      Demand: 'item,holding cost,1,2 / frame,1,10,20',
      Routing: 'item,machine,setup cost / frame,saw,25 / frame,oven,25',
    },
    { setupCost: [50] },
  ],
  [
    'locations',
    { Demand: 'item,site,on hand,1,2 / frame,east,1,10,20 / frame,west,2,1,2', ...COSTS },
    { demand: [[11, 22]], initialStock: [3] },
    { sites: 'pooled' },
  ],
  [
    'customers, who share the stock',
    { Demand: 'item,customer,on hand,1,2 / frame,a,4,10,20 / frame,b,4,1,2', ...COSTS },
    { demand: [[11, 22]], initialStock: [4] },
  ],
  [
    'the lines of orders',
    { Orders: 'order no,item,material,week,qty / S1,10,a,1,4 / S1,20,b,1,5 / S2,10,b,2,6', ...COSTS },
    { items: ['a', 'b'] },
  ],
  ['past sales beside the demand', { ...DEMAND, Invoiced: 'item,1,2 / frame,9,9' }, { demand: [[10, 20]] }],
  [
    'a setting under another column',
    { Demand: 'family,item,1,2 / cups,small,4,4 / capacity,90', ...COSTS },
    { items: ['small'], capacity: 90 },
  ],
])('reads %s', (_, sheets, wanted, options = {}) => {
  expect(read(sheets, options)).toMatchObject(wanted);
});

it('puts a time from --set only on the listed routes', () => {
  const sheets = {
    Demand: 'item,1,2 / a,1,1 / b,1,1',
    Routing: 'item,machine,run time / a,saw,1 / b,oven,1',
    ...COSTS,
  };
  expect(read(sheets, { set: { SetupTime: 5 } }).setupTime).toEqual([
    [5, 0],
    [0, 5],
  ]);
});

it('warns of a sheet whose items appear nowhere else', () => {
  expect(remarkLinesOf(read({ ...DEMAND, Stock: 'item,on hand / FR-1,5' }))).toContain(
    'Warning: none of the items of sheet "Stock" has demand: FR-1',
  );
});

it('refuses a capacity that only some items have, and names the flag that settles it', () => {
  const sheets = { Demand: 'item,capacity,1,2 / a,60,1,1 / b,,1,1', ...COSTS };
  expect(() => read(sheets)).toThrow(/cell B1: only some items have a capacity.*\n.*--map MaxLot="capacity"/);
  expect(read(sheets, { map: { MaxLot: 'capacity' } }).maxLot).toEqual([60, Infinity]);
});

it('reads the same instance from tables that are reordered, split, padded or in other units', () =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const shuffled = (list) =>
        list
          .map((value) => [random.next(), value])
          .sort(([a], [b]) => a - b)
          .map(([, value]) => value);
      const items = [101, 102, 103].map((code) => ({
        code,
        ...Object.fromEntries(['cost', 'lead', 'time', 'one', 'two'].map((name) => [name, random.between(2, 9)])),
      }));
      const [days, minutes, years] = [7, 60, 52].map((factor) => (random.next() < 0.5 ? factor : 1));
      const columns = shuffled([
        [`holding cost${years > 1 ? ' (per year)' : ''}`, ({ cost }) => cost * years],
        [`lead time (${days > 1 ? 'days' : 'weeks'})`, ({ lead }) => lead * days],
        [`setup time (${minutes > 1 ? 'min' : 'h'})`, ({ time }) => time * minutes],
      ]);
      const tableOf = (own, rows) => [
        ['item', ...own.map(([title]) => title)],
        ...rows.map((item) => [`${'0'.repeat(random.between(0, 3))}${item.code}`, ...own.map(([, of]) => of(item))]),
      ];
      const [cut, rows] = [random.between(1, 2), shuffled(items)];
      const orders = items.flatMap(({ code, one, two }) => [
        [code, 'Week 1', 1],
        [code, 'Week 1', one - 1],
        [code, 'Week 2', two],
      ]);
      const sheets = {
        Orders: [['item', 'period', 'qty'], ...items.map(({ code }) => [code, 'Week 1', 0]), ...shuffled(orders)],
        ...Object.fromEntries(
          shuffled([
            ['A', tableOf(columns.slice(0, 1), shuffled(items))],
            ['B', tableOf(columns.slice(1), rows.slice(0, cut))],
            ['C', tableOf(columns.slice(1), rows.slice(cut))],
            [
              'D',
              [
                ['setup cost', 60],
                ['capacity (h)', 40],
              ],
            ],
          ]),
        ),
      };
      const by = (name) => items.map((item) => item[name]);
      const wanted = {
        demand: items.map(({ one, two }) => [one, two]),
        setupCost: 60,
        holdingCost: by('cost'),
        leadTime: by('lead'),
        setupTime: by('time'),
        capacity: 40,
      };
      expect(tablesOf(parseInstance(workbookOf(sheets)))).toEqual(tablesOf(wanted));
    }),
  ));
