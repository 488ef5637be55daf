import { expect, it } from 'vitest';
import { readExport } from '../../../support/sheets.js';

const SITES = {
  Demand: 'item,site,1,2 / tea,Shop,0,10',
  Stock: 'item,site,qty / tea,Mill,4 / leaf,Mill,30',
  BOM: 'parent,component,qty / tea,leaf,2',
};
const Demand = 'item,1,2 / tea,5,10';

it.each([
  ['pooled sites', SITES, { items: ['tea', 'leaf'], initialStock: [4, 30] }, { sites: 'pooled' }],
  [
    'separate sites',
    SITES,
    { items: ['tea @ Shop', 'tea @ Mill', 'leaf @ Shop', 'leaf @ Mill'], initialStock: [0, 4, 0, 30] },
    { sites: 'separate' },
  ],
  [
    'a lane, which leaves the making to its start',
    { ...SITES, Lanes: 'from,to,lead time,cost / Mill,Shop,1,0.5' },
    {
      items: ['tea @ Shop', 'tea @ Mill', 'leaf @ Mill'],
      operations: [
        { item: 'tea @ Mill', inputs: { 'leaf @ Mill': 2 } },
        { item: 'leaf @ Mill' },
        { item: 'tea @ Shop', kind: 'move', inputs: { 'tea @ Mill': 1 }, leadTime: 1, unitCost: 0.5, setupCost: 0 },
      ],
    },
  ],
  [
    'suppliers and a discount',
    { Demand, Suppliers: 'item,supplier,price,min qty / tea,Acme,5, / tea,Acme,4,100' },
    {
      operations: [
        { name: 'buy tea from Acme', kind: 'buy', unitCost: 5 },
        { name: 'buy tea from Acme (2)', unitCost: 4, minLot: 100 },
      ],
      details: { suppliers: { 'buy tea from Acme': 'Acme' } },
    },
  ],
  [
    'make or buy',
    { Demand, BOM: SITES.BOM, Suppliers: 'item,supplier,price,price unit / tea,Acme,500,100' },
    { operations: [{ item: 'tea', inputs: { leaf: 2 } }, { item: 'leaf' }, { item: 'tea', kind: 'buy', unitCost: 5 }] },
  ],
  [
    'one supplier in a table of items',
    { Demand, Items: 'item,supplier,lead time / tea,Acme,1' },
    { leadTime: [1], details: { suppliers: { tea: 'Acme' } } },
  ],
  [
    'families',
    { Demand, Items: 'item,family / tea,drinks', Families: 'family,setup cost / drinks,40' },
    { families: [{ name: 'drinks', setupCost: 40 }], operations: [{ family: 'drinks' }] },
  ],
  [
    'times for a base quantity, each with its unit',
    {
      Demand,
      Routing: 'item,work center,base qty,setup time,unit,run time,unit / tea,dryer,100,1,h,30,min',
      Capacity: 'work center,capacity (h) / dryer,8',
    },
    { unitTime: [[0.005]], setupTime: [[1]] },
  ],
  [
    'the steps of frePPLe',
    {
      'sales order': 'name,item,due,quantity / S1,tea,2027-03-01,5',
      operation:
        'name,type,item,owner,size minimum,duration,duration per unit / Make,routing,tea,,1,, / Mix,time_per,,Make,1,600,60 / Rest,fixed_time,,Make,1,172800,',
      'operation material': 'operation,item,quantity / Mix,leaf,-4 / Rest,tea,2',
      'operation resource': 'operation,resource,quantity / Mix,crew,2',
      'item supplier': 'item,supplier,lead time / leaf,Acme,86400',
    },
    {
      operations: [
        { name: 'Make', inputs: { leaf: 2 }, uses: { crew: { unitTime: 60, setupTime: 1200 } }, leadTime: 2 },
        { kind: 'buy', leadTime: 1 },
      ],
    },
    { bucket: 'day' },
  ],
])('reads %s', (_, sheets, wanted, options = {}) => {
  expect(readExport(sheets, options)).toMatchObject(wanted);
});

it.each([
  ['stock that could serve another site', SITES, '--sites pooled'],
  [
    'a supplier that would be free',
    { Demand, Suppliers: 'item,supplier,price / tea,Acme,3 / tea,Bolt,' },
    'has no price',
  ],
  [
    'stock with no site',
    { ...SITES, Stock: 'item,qty / tea,4' },
    'this initial stock needs a site',
    { sites: 'separate' },
  ],
  [
    'a routing at each of two pooled sites',
    { Demand, Routing: 'item,plant,machine,run time / tea,A,dryer,1 / tea,B,dryer,1' },
    'a routing at another site too',
  ],
  [
    'an unknown operation',
    { Demand, Operations: 'operation,item,kind / a,tea,make', Inputs: 'operation,component,qty / b,leaf,1' },
    'cell A2: no operation is called "b"',
  ],
])('stops at %s', (_, sheets, message, options = {}) => {
  expect(() => readExport(sheets, options)).toThrow(message);
});
