import { expect, it } from 'vitest';
import { solve } from '../../src/commands/solve.js';
import { readInstance } from '../../src/formats/read-instance.js';
import { sandbox } from '../support/shell.js';

const FILES = {
  'G0041111.TMP':
    'Problem instance: G0041111 Periods 2 Products 2 Resources 2\r\nSetup costs\r\n50 0\r\n0 8\r\nHolding costs\r\n3\r\n1\r\nCapacities\r\n100 100\r\n45 45\r\n',
  'g0______.dat': '2\n1 5 0 0 0 1 0 1\n2 4 0 0 0 2 0 1\n1 2 2 0\n0\n',
  'G_041___.DT1': '10\n1 10\n2 10\n',
};

it('reads an instance from its three files, whose names may be in any case', async () => {
  const { objective, plan } = await solve(sandbox(FILES).path('G0041111.TMP'));
  expect([objective, plan.production.join(' ')]).toEqual([88, '20,0 40,0']);
});

it.each([
  ['G_041___.DT1', '10\n1 10\n', /G_041___.DT1.*period 2/],
  ['g0______.dat', FILES['g0______.dat'].replace('1 2 2 0', '1 3 2 0'), /g0______.dat:4.*3 is not the number/],
])('names the place of a fault in %s', async (name, text, message) => {
  await expect(readInstance(sandbox({ ...FILES, [name]: text }).path('G0041111.TMP'))).rejects.toThrow(message);
});
