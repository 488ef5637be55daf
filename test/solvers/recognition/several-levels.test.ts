import { expect, it } from 'vitest';
import { toProblem } from '../../../src/model/plant/validate.js';
import { netted } from '../../../src/solvers/presolve/netting.js';
import { withBillOfMaterials } from '../../../src/solvers/recognition/several-levels.js';
import { multiLevelInstance } from '../../support/instances.js';

const readBack = (instance) => withBillOfMaterials(netted(toProblem(instance)));
const near = (table) => Array.from(table, (value) => expect.closeTo(value, 6));

it.each([
  ['no lead times', {}],
  ['lead times and opening stock', { leadTime: [0, 0, 0, 0, 0, 1, 0, 1], initialStock: [0, 0, 0, 0, 0, 900, 0, 700] }],
])('reads a bill of materials back from the links, with %s', (_, more) => {
  const instance = { ...multiLevelInstance(6), ...more };
  const [given, found] = [toProblem(instance), readBack(instance)];
  expect(found.bom.parentsOf).toEqual(given.bom.parentsOf);
  for (const name of ['demand', 'holdingCost', 'leadTime', 'initialStock'])
    expect([...found[name]]).toEqual(near(given[name]));
});

it('finds none where another row ties the items together', () => {
  expect(readBack({ ...multiLevelInstance(6), storageCapacity: 500 })).toBeUndefined();
});
