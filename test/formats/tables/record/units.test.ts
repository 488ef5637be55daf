import { expect, it } from 'vitest';
import { parseInstance } from '../../../../src/formats/read-instance.js';

const read = (text, options) => parseInstance(text, { name: 'x.csv', ...options });
const WEEKS = 'Week 1,Week 2';
const table = (titles, values, periods = WEEKS) => `item,setup cost,${titles},${periods}\ncola,60,${values},10,10`;
const withHolding = (titles, values, periods) => table(`holding cost,${titles}`, `1,${values}`, periods);

it.each([
  ['days as weeks, rounded up', withHolding('Lead time (days)', 8), { leadTime: [2] }],
  ['a unit in wide brackets', withHolding('lead time （days）', 7), { leadTime: [1] }],
  ['working days', withHolding('lead time in working days', 10), { leadTime: [2] }],
  ['31 days as a month', withHolding('LeadTimeDays', 31, 'Jan,Feb'), { leadTime: [1] }],
  ['weeks in a daily plan', withHolding('lead time [weeks]', 1, '2026-01-05,2026-01-06'), { leadTime: [7] }],
  ['a yearly cost', table('annual holding cost', 6, 'Jan,Feb'), { holdingCost: [0.5] }],
  ['a yearly rate', table('unit cost,holding cost (% p.a.)', '80,26'), { holdingCost: [[0.4, 0.4]] }],
  ['a rate in the cell', table('unit cost,holding cost', '80,2%'), { holdingCost: [[1.6, 1.6]] }],
  [
    'minutes beside hours',
    withHolding('setup time (min),unit time (s),capacity (h)', '30,36,40'),
    { setupTime: [0.5], unitTime: [0.01], capacity: 40 },
  ],
  ['a speed', withHolding('production rate (units/h),capacity (min)', '120,2400'), { unitTime: [0.5] }],
  ['the price of an hour', withHolding('capacity (min),overtime cost (per hour)', '2400,30'), { overtimeCost: 0.5 }],
  ['a percentage in the header', withHolding('decay %', 2), { decay: [0.02] }],
  ['the unit of a setting', `item,setup cost,${WEEKS}\ncola,60,10,10\nholding cost,26,per year`, { holdingCost: 0.5 }],
])('converts %s', (_, text, wanted) => {
  expect(read(text)).toMatchObject(wanted);
});

it('takes the length of a numbered period from --bucket, and names that flag', () => {
  const text = withHolding('lead time (days)', 7, '1,2');
  expect(() => read(text)).toThrow(/cell D1: .* the length of a period is not known\nSay what it is with --bucket/);
  expect(read(text, { bucket: 'week' }).leadTime).toEqual([1]);
});

it.each([
  [table('holding cost', '2%'), /there is no unit cost.*\n.*--set UnitCost/],
  [withHolding('safety stock', '10%'), /D2: the safety stock cannot be a percentage/],
  [withHolding('safety stock (days)', 3), /must be in units, and not in time/],
  [withHolding('capacity (h/day)', 8), /the working days in a period of 1 week are not known/],
  [
    withHolding('setup time (min),unit time,capacity (h)', '30,1,40'),
    /"unit time" is not in hours, minutes or seconds/,
  ],
  [`item,setup cost (per hour),holding cost,${WEEKS}\ncola,60,1,10,10`, /must be for a setup, and not for an hour/],
  [withHolding('speed', 0), /D2: this must be more than 0/],
])('refuses a unit that it cannot convert: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it('takes a row of units under the header', () => {
  const text = 'item,setup cost,holding cost,lead time,Week 1,Week 2\n,EUR,per year,days,pcs,pcs\na,9,52,7,0,5';
  expect(parseInstance(text)).toMatchObject({ holdingCost: [1], leadTime: [1], periods: ['Week 1', 'Week 2'] });
});
