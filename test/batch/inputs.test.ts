import { expect, it } from 'vitest';
import { listInputs } from '../../src/batch/inputs.js';
import { sandbox } from '../support/shell.js';

it('expands folders and patterns in natural order', async () => {
  const { path } = sandbox({ 'F10.DAT': '', 'F2.dat': '', 'notes.txt': '' });
  const inputs = await listInputs([path('.'), path('*.txt')]);
  expect(inputs.map(({ name }) => name)).toEqual(['F2.dat', 'F10.DAT', 'notes.txt']);
});

it('tells apart files that share a base name', async () => {
  expect(await listInputs(['a/x.dat', 'b/x.dat', 'a_x.dat'])).toMatchObject([
    { name: 'a/x.dat', planName: 'a_x.json' },
    { name: 'b/x.dat', planName: 'b_x.json' },
    { name: 'a_x.dat', planName: 'a_x-2.json' },
  ]);
});
