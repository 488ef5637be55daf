import { expect, it } from 'vitest';
import { LiveLine } from '../../../src/report/terminal/live-line.js';

it.each([
  [true, '\rlong\rab  \r  \r'],
  [false, ''],
])('rewrites itself only on a terminal (%s)', (isTTY, expected) => {
  let written = '';
  const line = new LiveLine({ isTTY, write: (text) => (written += text) });
  line.show('long');
  line.show('ab');
  line.clear();
  expect(written).toBe(expected);
});
