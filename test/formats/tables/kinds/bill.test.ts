import { expect, it } from 'vitest';
import { readExport } from '../../../support/sheets.js';

const Demand = 'item,1,2 / kite,10,20';
const bom = (BOM, more = {}) => ({ Demand, BOM, ...more });
const takes = (quantity) => ({
  items: ['kite', 'rod'],
  bom: [
    [0, 0],
    [quantity, 0],
  ],
});
const TWO_LEVELS = {
  items: ['kite', 'frame', 'rod', 'sail'],
  bom: [
    [0, 0, 0, 0],
    [1, 0, 0, 0],
    [0, 4, 0, 0],
    [2, 0, 0, 0],
  ],
};

it.each([
  ['levels with dots', bom('Lvl,Material,Qty / 0,kite, / .1,frame,1 / ..2,rod,4 / .1,sail,2'), TWO_LEVELS],
  ['levels as an outline', bom('Level,Part,Qty / 0,kite,1 / 1,frame,1 / 1.1,rod,4 / 2,sail,2'), TWO_LEVELS],
  [
    'a subassembly under two products',
    bom('level,item,qty / 0,kite,1 / 1,frame,1 / 2,rod,4 / 1,sail,2 / 0,frame,1 / 1,rod,4'),
    TWO_LEVELS,
  ],
  [
    'a parent on a line of its own',
    bom('parent,component,qty / kite / ,frame,1 / ,sail,2 / frame / ,rod,4'),
    {
      items: ['kite', 'frame', 'sail', 'rod'],
      bom: [
        [0, 0, 0, 0],
        [1, 0, 0, 0],
        [2, 0, 0, 0],
        [0, 4, 0, 0],
      ],
    },
  ],
  [
    'the layout of Odoo',
    bom('Product,Quantity,BoM Lines/Component,BoM Lines/Quantity / kite,10,frame,10 / ,,sail,20 / frame,2,rod,8'),
    {
      bom: [
        [0, 0, 0, 0],
        [1, 0, 0, 0],
        [2, 0, 0, 0],
        [0, 4, 0, 0],
      ],
    },
  ],
  [
    'the layout of ERPNext',
    bom(
      'Item,Quantity,Is Default,Item Code (Items),Qty (Items) / kite,2,1,rod,6 / ,,,rod,2 / kite,1,0,rod,9 / ,,,tape,1',
    ),
    takes(4),
  ],
  ['the layout of SAP', bom('MATNR,WERKS,BMENG,POSNR,IDNRK,MENGE,MEINS / kite,1000,100,0010,rod,250,M'), takes(2.5)],
  [
    'heads and lines',
    {
      Demand,
      Heads: 'bom id,product,quantity,active / 7,kite,2,yes / 8,kite,1,no',
      Lines: 'bom id,component,quantity / 7,rod,6 / 8,rod,9',
    },
    takes(3),
  ],
  [
    'centimetres of an item in metres',
    bom('parent,component,qty,unit / kite,rod,80,cm', { Stock: 'item,qty,unit / rod,5,m' }),
    takes(0.8),
  ],
  ['a unit in the header', bom('parent,component,qty (g) / kite,rod,80', { Items: 'item,uom / rod,kg' }), takes(0.08)],
  [
    'the version that is kept',
    bom('parent,rev,component,qty / kite,A,rod,3 / kite,B,rod,5'),
    takes(5),
    { where: ['rev=B'] },
  ],
  [
    'the line in force today',
    bom('parent,component,qty,valid to / kite,rod,3,2026-12-31 / kite,rod,5,31.12.9999'),
    takes(5),
    { today: '2027-01-04' },
  ],
  [
    'items by their number',
    { Demand: 'product id,1,2 / 7,10,20', Items: 'id,sku / 7,kite / 8,rod', BOM: 'parent id,component id,qty / 7,8,2' },
    takes(2),
  ],
  [
    'no bill for what is bought',
    bom('parent,component,qty / kite,rod,3', { Items: 'item,make or buy / kite,buy' }),
    takes(0),
  ],
])('reads %s', (_, sheets, wanted, options = {}) => {
  expect(readExport(sheets, options)).toMatchObject(wanted);
});

it.each([
  ['two versions', bom('parent,rev,component,qty / kite,A,rod,3 / kite,B,tape,5'), 'more than one "rev"'],
  ['a line that may have expired', bom('parent,component,qty,valid to / kite,rod,3,2026-12-31'), '--today'],
  [
    'a line that expires within the horizon',
    {
      Demand: 'item,2027-03-01,2027-03-08,2027-03-15 / kite,1,2,3',
      BOM: 'parent,component,qty,valid to / kite,rod,3,2027-03-05',
    },
    'within the horizon',
  ],
  [
    'a line that may replace another',
    bom('parent,component,qty,valid from / kite,rod,3,2020-01-01 / kite,rod,4,2022-01-01'),
    'could replace that line',
  ],
  ['a negative line', bom('parent,component,qty / kite,rod,3 / kite,dust,-1'), 'by-product'],
  [
    'a co-product',
    bom('parent,component,qty,type / kite,rod,3,input / kite,dust,1,Co-product'),
    "--where 'BOM:type!=Co-product'",
  ],
  [
    'bills that differ by site',
    bom('site,parent,component,qty / A,kite,rod,3 / B,kite,rod,4'),
    'differs from the first',
  ],
  [
    'units that cannot be converted',
    bom('parent,component,qty,unit / kite,rod,1,box', { Stock: 'item,qty,unit / rod,5,m' }),
    'in "box", but the item is in "m"',
  ],
  [
    'a subassembly that may be listed again',
    bom('parent,component,qty / kite,frame,1 / frame,rod,4 / box,frame,2 / frame,rod,4'),
    'the same subassembly again',
  ],
  ['a cycle', bom('parent,component,qty / kite,rod,3 / rod,kite,1'), /sheet "BOM".*cycle/],
])('stops at %s', (_, sheets, message, options = {}) => {
  expect(() => readExport(sheets, options)).toThrow(message);
});

it('gives operations in place of a square table, past 4000 items', () => {
  const lines = Array.from({ length: 4100 }, (_, part) => `kite,p${part},2`);
  const { bom: square, operations } = readExport(
    bom(['parent,component,qty', ...lines].join(' / '), { Limits: 'capacity,90' }),
  );
  expect([square, operations.length, operations[0].inputs.p4099, operations[1].uses]).toEqual([
    undefined,
    4101,
    2,
    { 1: { unitTime: 1, setupTime: 0 } },
  ]);
});
