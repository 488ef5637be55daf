import { readdirSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect, it } from 'vitest';
import { instanceJson } from '../../../src/formats/json/instance.js';
import { instanceSchema } from '../../../src/formats/json/schema.js';
import { parseInstance, readInstance } from '../../../src/formats/read-instance.js';
import { compacted } from '../../../src/model/compact.js';
import { exampleFile, TINY } from '../../support/instances.js';

const read = (text) => parseInstance(text, { name: 'x.json' });

// After a change to a feature's fields, `npx vitest run --update` writes the file again.
it('has a schema that follows from the features, and that every example fits', async () => {
  const schema = instanceSchema();
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../../../docs/instance.schema.json');
  const fits = new Ajv().compile(schema);
  for (const name of readdirSync(exampleFile(''))) {
    expect(fits(JSON.parse(instanceJson(compacted(await readInstance(exampleFile(name)))))), name).toBe(true);
  }
  expect([TINY, { ...TINY, capacity: -1 }, { ...TINY, colour: 1 }].map((instance) => fits(instance))).toEqual([
    true,
    false,
    false,
  ]);
});

it('reads comments, labels as keys, null and infinity', () => {
  const text = `{ // by hand
    "items": ["a", "b"], "demand": {"b": [4,5, 2], "a": [1, 2, 3]}, "setupCost": 1, "holdingCost": 2,
    "capacity": [9, "infinity", 9], "unitCost": null, }`;
  expect(read(text)).toMatchObject({
    demand: [
      [1, 2, 3],
      [4, 5, 2],
    ],
    capacity: [9, Infinity, 9],
  });
});

it.each([
  ['{"demand": [1, 2],\n "setupCost": -1, "holdingCost": 1}', 'x.json:2:15: setupCost is negative'],
  ['{"demand": [1, 2] "setupCost": 1}', 'x.json:1:19: this is not valid JSON: comma expected'],
  ['{"demand": [1], "demand": [2]}', 'x.json:1:17: demand is defined twice'],
  ['{"demand": [1, null]}', 'x.json:1:16: null is no value'],
  ['{"demand": [1], "setupCosts": 1}', 'did you mean SetupCost'],
  ['['.repeat(100_000), 'nesting is too deep'],
])('refuses bad JSON (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
