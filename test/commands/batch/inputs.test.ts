import { expect, it } from 'vitest';
import { inShard, listInputs } from '../../../src/commands/batch/inputs.js';
import { sandbox } from '../../support/shell.js';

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

it('deals each file to one shard, whatever the order and folder of the list', async () => {
  const names = ['F10.dat', 'F2.dat', 'a.dat', 'G1.dat', 'F1.dat'];
  const shardsOf = async (paths) => {
    const inputs = await listInputs(paths);
    return [1, 2, 3].map((place) =>
      inShard(inputs, { place, count: 3 })
        .map(({ name }) => name)
        .sort(),
    );
  };
  const shards = [['F1.dat', 'G1.dat'], ['F2.dat', 'a.dat'], ['F10.dat']];
  expect(await shardsOf(names)).toEqual(shards);
  expect(await shardsOf(names.toReversed().map((name) => `elsewhere/${name}`))).toEqual(shards);
});

it.each([
  ['data (1)/*.dat', ['a (2).dat', 'B.DAT']],
  ['data (1)/a (2)*', ['a (2).dat']],
  ['d*/*.{dat,txt}', ['a (2).dat', 'B.DAT']],
  ['[x]/(c|d)*.dat', ['c.dat']],
])('expands %s', async (pattern, names) => {
  const { path } = sandbox({ 'data (1)/a (2).dat': '', 'data (1)/B.DAT': '', '[x]/c.dat': '' });
  expect((await listInputs([path(pattern)])).map(({ name }) => name).sort()).toEqual(names.sort());
});
