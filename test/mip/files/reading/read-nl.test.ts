import { expect, it } from 'vitest';
import { InputError } from '../../../../src/base/errors.js';
import { readNl } from '../../../../src/mip/files/reading/read-nl.js';
import { KNAPSACK_BINARY, KNAPSACK_NL } from '../../../support/nl-files.js';

const read = (content) => readNl('m.nl', Buffer.from(content), { rows: ['room', 'profit'], columns: ['x', 'y'] });

it('reads the same model from text, with either line end, and from binary', () => {
  const named = read(KNAPSACK_NL);
  expect(named).toMatchObject({ isMaximum: true, variableNames: ['x', 'y'], model: { offset: -1.5 } });
  const { cost, upper, integer, coefficients, rowUpper } = named.model;
  expect([cost, upper, integer, coefficients, rowUpper].join(' ')).toBe('-1,-4 5,4 0,1 2,3 10');
  expect(read(KNAPSACK_BINARY)).toEqual(named);
  expect(read(KNAPSACK_NL.replaceAll('\n', '\r\n'))).toEqual(named);
});

it('refuses a nonlinear row or objective by its name', () => {
  expect(() => read(KNAPSACK_NL.replace('C0\nn0', 'C0\no2\nv0\nv1'))).toThrow('room is not linear');
  expect(() => read(KNAPSACK_NL.replace('n1.5', 'o44\nv0'))).toThrow('profit is not linear');
});

it('refuses a file that was cut short anywhere', () => {
  for (const whole of [Buffer.from(KNAPSACK_NL.trimEnd()), KNAPSACK_BINARY])
    for (const length of whole.keys()) expect(() => read(whole.subarray(0, length)), `${length}`).toThrow(InputError);
});
