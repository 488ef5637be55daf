import { expect, it } from 'vitest';
import { calendarOf } from '../../../../src/formats/tables/periods/calendar.js';
import { periodIn } from '../../../../src/formats/tables/periods/period-names.js';

function arranged(labels, fillsGaps = true) {
  const calendar = calendarOf(labels.split(';').map(periodIn), fillsGaps);
  return calendar.cause ?? calendar.periods.map(({ label }) => label).join(';');
}

it.each([
  ['Week 10;Week 9;Week 12', 'Week 9;Week 10;11;Week 12'],
  ['51;52;1;2', '51;52;1;2'],
  ['Q4;Q1', 'Q4;Q1'],
  ['46034;46027;46048', '46027;46034;2026-01-19;46048'],
  ['2E+00;1', '1;2E+00'],
  ['nov;dez;jan', 'nov;dez;jan'],
  ['fev/26;dez/25', 'dez/25;2026-01;fev/26'],
  ['202701;202611', '202611;2026-12;202701'],
  ['2027-W01;2026-W52;2026-W51', '2026-W51;2026-W52;2026-12-28;2027-W01'],
  ['19/01/2026;05/01/2026;26/01/2026', '05/01/2026;2026-01-12;19/01/2026;26/01/2026'],
  ['1/12/2026;1/5/2026;1/19/2026', '1/5/2026;1/12/2026;1/19/2026'],
  ['01/03/2026;01/01/2026;01/02/2026', '01/01/2026;01/02/2026;01/03/2026'],
  ['2026-02-28;2026-01-31;2026-04-30', '2026-01-31;2026-02-28;2026-03;2026-04-30'],
  ['2026-01-09 00:00:00;2026-01-12 00:00:00;2026-01-08', '2026-01-08;2026-01-09 00:00:00;2026-01-12 00:00:00'],
  ['5-Jan-26;Dec 29, 2025', 'Dec 29, 2025;5-Jan-26'],
  ['period: 3;period: 1', '3;1'],
])('puts %s in order', (labels, wanted) => {
  expect(arranged(labels)).toBe(wanted);
});

it('adds no period between columns', () => {
  expect(arranged('4;1;2', false)).toBe('1;2;4');
});

it.each([
  ['01/02/2026;02/01/2026', 'ambiguous'],
  ['01/01/2026;01/02/2026;01/04/2026', 'ambiguous'],
  ['1;2;52;51', 'most are missing'],
  ['12/01/2026;2026-01-12;14/01/2026', 'is the same period'],
])('refuses %s', (labels, cause) => {
  expect(arranged(labels)).toContain(cause);
});
