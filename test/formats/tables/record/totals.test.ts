import { expect, it } from 'vitest';
import { readExport } from '../../../support/sheets.js';

const JAM = { items: ['jam'], demand: [[15, 30]] };

it.each([
  [
    'a result under each material',
    { Demand: 'material,plant,1,2 / jam,A,10,20 / jam,B,5,10 / jam,Result,15,30 / Overall Result,,15,30' },
    JAM,
  ],
  [
    'a total that names its item',
    { Demand: 'item,week,qty / jam,1,15 / jam,2,30 / jam Total,,45 / Grand Total,,45' },
    JAM,
  ],
  ['a total above its rows', { Demand: 'item,customer,1,2 / jam,Total,15,30 / jam,A,10,20 / jam,B,5,10' }, JAM],
  ['a subtotal with no label', { Demand: 'item,customer,1,2 / jam,A,10,20 / jam,B,5,10 / jam,,15,30' }, JAM],
  ['a total of one item', { Demand: 'item,1,2 / jam,15,30 / Overall Result,15,30' }, JAM],
  [
    'a total of rows that a filter drops',
    { Orders: 'item,week,status,qty / jam,1,open,15 / jam,2,open,30 / jam,2,cancelled,5 / Total,,,50' },
    JAM,
  ],
  [
    'an item with such a word',
    { Orders: 'item,week,qty / soap,1,5 / Total Care,1,5' },
    { items: ['soap', 'Total Care'] },
  ],
  [
    'months among weeks',
    { Demand: 'item,2027-03-22,2027-03-29,Mar 2027,2027-04-05,Apr 2027 / jam,1,2,3,4,4' },
    { demand: [[1, 2, 4]] },
  ],
  ['a year before its months', { Demand: 'item,2027,Jan,Feb / jam,45,15,30' }, JAM],
  [
    'all customers, and an average',
    { Demand: 'item,customer,1,2 / jam,A,10,20 / jam,B,5,10 / jam,All,15,30 / Average,,7.5,15' },
    JAM,
  ],
  [
    'an item that is a sum by chance',
    { Demand: 'item,1,2 / a,1,2 / b,2,5 / c,3,7' },
    { items: ['a', 'b', 'c'] },
    { map: { Items: 'Demand:c' } },
  ],
])('reads %s', (_, sheets, wanted, options = {}) => {
  expect(readExport(sheets, options)).toMatchObject(wanted);
});

it.each([
  [
    'a customer called Total',
    { Orders: 'item,customer,week,qty / oil,Ana,1,5 / oil,Total,1,8' },
    '"Total" is not the sum',
  ],
  [
    'a quarter that is no sum',
    { Demand: 'item,Jan,Feb,Mar,Q2 / jam,1,2,3,9' },
    '"Q2" is longer than the other periods',
  ],
  [
    'a group with no word for it',
    { Demand: 'item,1,2 / Drinks,30,70 / tea,10,20 / cola,20,50' },
    '"Drinks" is the sum of the rows next to it',
  ],
])('stops at %s', (_, sheets, message, options = {}) => {
  expect(() => readExport(sheets, options)).toThrow(message);
});
