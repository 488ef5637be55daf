import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NodeQueue } from '../../../../src/solvers/engine/tree/node-queue.js';

function queueOf(bounds, maxBytes) {
  const queue = new NodeQueue(maxBytes);
  for (const bound of bounds) queue.push({ bound, state: new Uint8Array(1), pending: undefined });
  return queue;
}

it('gives the lowest bound first', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(50)), (bounds) => {
      const taken = queueOf(bounds, Infinity).take(Infinity);
      expect(taken.map(({ bound }) => bound)).toEqual(bounds.toSorted((a, b) => a - b));
    }),
  );
});

it('gives the newest first when full, and still knows the lowest bound', () => {
  const queue = queueOf([5, 1, 9], 1);
  expect(queue.lowestBound).toBe(1);
  expect(queue.take(3).map(({ bound }) => bound)).toEqual([9, 1, 5]);
});

it('hands over every second of its best nodes, as far as they are wanted', () => {
  const queue = new NodeQueue(Infinity);
  for (const bound of [5, 1, 4, 2, 7, 3, 6]) queue.push({ bound, state: new Uint8Array(), pending: undefined });
  const boundsOf = (nodes) => nodes.map(({ bound }) => bound);
  expect(boundsOf(queue.takeEverySecond(1, Infinity))).toEqual([2]);
  expect(boundsOf(queue.takeEverySecond(9, 6))).toEqual([3, 5]);
  expect(boundsOf(queue.take(9))).toEqual([1, 4, 6, 7]);
});
