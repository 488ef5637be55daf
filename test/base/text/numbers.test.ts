import { expect, it } from 'vitest';
import { plainDecimal } from '../../../src/base/text/numbers.js';

it.each([
  [34393, '34393'],
  [1.5e21, '1500000000000000000000'],
  [-2.5e-7, '-0.00000025'],
])('writes %d with no exponent', (value, text) => {
  expect(plainDecimal(value)).toBe(text);
});
