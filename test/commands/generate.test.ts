import { expect, it } from 'vitest';
import { generated } from '../support/instances.js';

it('gives one instance for each seed', () => {
  expect(generated(5, 8, { seed: 3 })).toEqual(generated(5, 8, { seed: 3 }));
  expect(generated(5, 8, { seed: 3 }).demand).not.toEqual(generated(5, 8, { seed: 4 }).demand);
});

it('sets the capacity from the utilisation', () => {
  const { demand, capacity } = generated(50, 40, { utilisation: 0.8, setupTime: 0 });
  expect(demand.flat().reduce((a, b) => a + b) / 40 / capacity).toBeCloseTo(0.8, 3);
});

it('refuses a size that no reader would take', () => {
  expect(() => generated(100_000, 100)).toThrow('over the limit');
});
