import { expect, it } from 'vitest';
import { Trend } from '../../../../src/solvers/engine/search/trend.js';

function trendOf(boundAt) {
  const trend = new Trend();
  for (let work = 1; work <= 1024; work++) trend.charge(1, boundAt(work));
  return trend;
}

it('carries on a bound that gains as much at each doubling', () => {
  expect(trendOf(Math.log2).boundAfter(4096)).toBeCloseTo(12, 9);
});

it('forgets a rise that has long ended', () => {
  expect(trendOf((work) => Math.min(5, Math.log2(work))).boundAfter(4096)).toBe(5);
});

it('promises nothing before there is a bound', () => {
  expect(trendOf(() => -Infinity).boundAfter(4096)).toBe(-Infinity);
});
