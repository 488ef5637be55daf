import fc from 'fast-check';
import { expect, it } from 'vitest';
import { converterFor } from '../../../src/commands/convert.js';
import { parseInstance, readInstance } from '../../../src/formats/read-instance.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { networks } from '../../support/networks.js';
import { expectSameInstance } from '../../support/sheets.js';
import { sandbox } from '../../support/shell.js';

const read = (operations) =>
  parseInstance(`Items = {a b}; Resources = {"9" "2"}; D = [[1 2] [0 0]]; H = 1;\nOperations = ${operations};`, {
    name: 'x.dat',
  });

it.each(['dat', 'json', 'xlsx'])('writes any network as .%s, and reads it back', (format) => {
  const path = sandbox().path(`x.${format}`);
  return fc.assert(
    fc.asyncProperty(networks(), async (instance) => {
      await converterFor(path, {})(toProblem(instance));
      expectSameInstance(await readInstance(path), instance);
    }),
    { numRuns: 60 },
  );
});

it('reads sets of tuples and keyed arrays alike, and keeps the first resource as the machine', () => {
  const wanted = [
    {
      item: 'a',
      machine: '9',
      inputs: { b: 2 },
      uses: { 9: { unitTime: 1, setupTime: 3 }, 2: { unitTime: 4, setupTime: 0 } },
    },
  ];
  expect(read('{#<item: a, inputs: {<b 2>}, uses: {<9 1 3> <2 4 0>}>#}').operations).toEqual(wanted);
  expect(
    read('[#<Item: "a" INPUTS: #[b: 2]# uses: #["9": <1 3>, "2": #<unit_time: 4, setupTime: 0>#]#>#]').operations,
  ).toEqual(wanted);
});

it.each([
  ['{<a, 1>}', 'x.dat:2:15: Operations[1] must name its fields'],
  ['{#<item: a, inputs: {<b 1> <b 2>}>#}', 'Operations[1] has "b" twice'],
  ['{#<item: a, uses: {<9 1>}>#}', 'must give each resource that it uses a unitTime and a setupTime'],
  ['{#<item: a>#\n#<item: b, minLot: few>#}', 'x.dat:3:1: Operations[2] ("b") has a minLot that'],
])('refuses %s', (operations, message) => {
  expect(() => read(operations)).toThrow(message);
});
