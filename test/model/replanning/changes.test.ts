import { expect, it } from 'vitest';
import { changesFrom } from '../../../src/model/replanning/changes.js';

const changesOf = (before, after, reach = after.length) =>
  changesFrom({ lots: Float64Array.from(before), reach }, [after], {
    item: ['a'],
    period: after.map((_, period) => `p${period}`),
  }).map(({ kind, earlierPeriod, earlierQuantity, period, quantity }) => [
    kind,
    earlierPeriod,
    earlierQuantity,
    period,
    quantity,
  ]);

it('tells lots that were resized, moved, dropped and added, and leaves out those that stay', () => {
  expect(changesOf([5, 7, 0, 4, 3, 2, 0], [6, 0, 8, 4, 0, 2, 9])).toEqual([
    ['resized', 'p0', 5, 'p0', 6],
    ['moved', 'p1', 7, 'p2', 8],
    ['dropped', 'p4', 3, null, null],
    ['added', null, null, 'p6', 9],
  ]);
});

it('takes a lot in a new period for a new one', () => {
  expect(changesOf([5, 0], [0, 5], 1).map(([kind]) => kind)).toEqual(['dropped', 'added']);
});
