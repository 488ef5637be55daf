import { expect, it } from 'vitest';
import { Source } from '../../../src/base/text/source.js';

it('points at the place of a fault', () => {
  expect(new Source('x.dat', 'N = 1;\rT = oops;').error(11, 'bad', 'A hint.').message).toBe(
    'x.dat:2:5: bad\n  2 | T = oops;\n    |     ^\nA hint.',
  );
});

it('shows nothing that a terminal would obey', () => {
  expect(new Source('\x1b[2J', '\x1b[31m').error(0, '\x1b').message).not.toContain('\x1b');
});
