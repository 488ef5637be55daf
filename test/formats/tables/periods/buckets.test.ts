import { expect, it } from 'vitest';
import { parseInstance } from '../../../../src/formats/read-instance.js';
import { remarkLinesOf } from '../../../support/results.js';

// 1 March 2027 is a Monday.
const ORDERS = 'item,date,qty\nbun,2027-03-04,1\nbun,2027-03-06,2\nbun,2027-03-09,4';
const read = (text, bucket) => parseInstance(text, { name: 'x.csv', bucket, set: { SetupCost: 9, HoldingCost: 1 } });

it.each([
  ['day', [1, 0, 2, 0, 0, 4], '2027-03-04'],
  ['workday', [1, 2, 0, 4], '2027-03-04'],
  ['week', [3, 4], '2027-03-01'],
  ['month', [7], '2027-03'],
])('groups dates by %s', (bucket, demand, first) => {
  const instance = read(ORDERS, bucket);
  expect([instance.demand, instance.periods[0]]).toEqual([[demand], first]);
});

it('adds up the days of a table with a column for each', () => {
  const text = 'item,2027-03-04,2027-03-05,2027-03-08\nbun,1,2,4\ncapacity (h/day),8,8,8';
  expect(read(text, 'week')).toMatchObject({ demand: [[3, 4]], capacity: [16, 8] });
});

it('names the flag where days are missing, and fills the gaps between sparse weeks', () => {
  expect(remarkLinesOf(read(ORDERS)).join()).toContain('--bucket');
  expect(read('item,date,qty\nbun,2027-03-01,1\nbun,2027-05-10,2').demand).toEqual([[1, ...Array(9).fill(0), 2]]);
});

it('refuses dates that could be read in two ways, and periods that are no dates', () => {
  expect(() => read('item,date,qty\nbun,01/03/2027,1\nbun,08/03/2027,2', 'week')).toThrow(/B2: .* is ambiguous/);
  expect(() => read('item,Jan,Feb\nbun,1,2', 'week')).toThrow(
    '--bucket week needs dates, but each of these periods is 1 month',
  );
});
