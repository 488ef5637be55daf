import { expect, it } from 'vitest';
import { parseInstance } from '../../../src/formats/read-instance.js';
import { expectSameInstance } from '../../support/sheets.js';

const WANTED = {
  items: ['cola', 'soda'],
  demand: [
    [10, 20, 30],
    [5, 0, 7],
  ],
  setupCost: [60, 45],
  holdingCost: 1,
};
const REST = '# costs\nparam : Items : SetupCost HoldingCost := cola 60 1 "soda" 45 1; param T := 3; end;';

it.each([
  ['a table', 'param Demand : 1 2 3 := cola 10 20 30 soda 5 0 7;'],
  ['a table in two blocks', 'param Demand : 1 2 := cola 10 20 soda 5 0 : 3 := cola 30 soda 7;'],
  ['a transposed table', 'param Demand (tr) : cola soda := 1 10 5 2 20 0 3 30 7;'],
  ['a list', 'param Demand := cola 1 10, cola 2 20, cola 3 30, soda 1 5, soda 2 0, soda 3 7;'],
  ['slices and a default', 'data; param Demand default 0 := [cola,*] 1 10 2 20 3 30 [soda,1] 5 [soda,3] 7;'],
  ['a dot for the default', 'param Demand default 0 : 1 2 3 := cola 10 20 30 soda 5 . 7;'],
])('reads %s', (_, demand) => {
  expectSameInstance(parseInstance(`${demand}\n${REST}`), WANTED);
});

it('tells the numbered keys of a list from its values', () => {
  const read = (list) => parseInstance(`param Demand := ${list}; param SetupCost := 9; param HoldingCost := 1;`).demand;
  expect(read('1 30 2 55 3 20')).toEqual([30, 55, 20]);
  expect(read('1 1 30 1 2 55')).toEqual([[30, 55]]);
});

it.each([
  [
    'param SetupCost default 9 := 2 4; param Capacity default 50 := 1 20;',
    { setupCost: [9, 4, 9], capacity: [20, 50] },
  ],
  [
    'param SetupCost default 9 := [3,2] 4;',
    {
      setupCost: [
        [9, 9],
        [9, 9],
        [9, 4],
      ],
    },
  ],
  ['param SetupCost := 1 2 2 3 3 1;', { setupCost: [2, 3, 1] }],
])('takes the keys of %s from what it means', (text, wanted) => {
  const demand = [
    [5, 0],
    [0, 0],
    [0, 7],
  ];
  const instance = parseInstance(`param N := 3; param Demand default 0 := [1,1] 5 [3,2] 7; param H := 1; ${text}`);
  expectSameInstance(instance, { demand, holdingCost: 1, ...wanted });
});

it.each([
  [
    'param D := 1 5 2 5; param H := 1; param S default 9 := 7 1;',
    /the keys of S are not those of the items or the periods/,
  ],
  ['param Demand := 1 30 2 55', /1:1: this statement has no ";"/],
  [
    'param Demand : 1 2 := cola 10 20 soda 5; param S := 1; param H := 1;',
    /1:34: this row has 2 entries, but each must have 3/,
  ],
  ['param T := 3; var x;', /expected "param" or "set", found "var"/],
])('refuses %s', (text, message) => {
  expect(() => parseInstance(text)).toThrow(message);
});
