import { expect, it } from 'vitest';
import { TINY_DAT } from '../support/instances.js';
import { sandbox } from '../support/shell.js';

it('writes a template that solve reads', () => {
  const { run, read } = sandbox({ 'x.dat': TINY_DAT, 'x.csv': 'old' });
  expect(run('convert x.dat x.csv --force').status).toBe(0);
  expect(read('x.csv')).toBe(
    '\ufeffitem,setup cost,holding cost,setup time,1,2,3\n1,60,1,2,10,10,10\n2,45,1.25,2,10,0,10\ncapacity,,,,44,44,44\n',
  );
  expect(run('solve x.csv').stdout).toContain('OBJ = 180 ');
});

it.each([
  ['convert x.dat kept.json', 'add --force'],
  ['convert kept.json kept.json --force', 'also an input'],
  ['convert x.dat x.pdf', 'must end in'],
  ['convert x.dat x.csv --formulation ls-cuts', 'are for .lp and .mps'],
  ['solve x.dat -o kept.json', 'is not a saved result'],
])('refuses %s', (command, message) => {
  const kept = '{"demand": [1], "setupCost": 1, "holdingCost": 1}';
  const { run, read } = sandbox({ 'x.dat': TINY_DAT, 'kept.json': kept });
  expect(run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(read('kept.json')).toBe(kept);
});
