import { AXES } from '../../model/core/axes.js';
import type { Field } from '../../model/core/field.js';
import { DESCRIPTIVE_FIELDS, FIELDS, REQUIRED_FIELDS, TABLE_FIELDS } from '../../model/fields.js';
import { MAX_VALUE } from '../../model/limits.js';

const AMOUNT = { type: 'number', minimum: 0, maximum: MAX_VALUE } as const;
const LIMIT = { anyOf: [{ type: 'number', minimum: 0 }, { const: 'infinity' }] } as const;

/** The JSON schema of an instance, as `docs/instance.schema.json` has it. */
export function instanceSchema(): object {
  const counts = Object.values(AXES).flatMap(({ count, labels }) => [
    [count, { type: 'integer', minimum: 1 }],
    [labels, { type: 'array', minItems: 1, items: { type: 'string' }, uniqueItems: true }],
  ]);
  const needs = TABLE_FIELDS.flatMap((field) => (FIELDS[field].needs ? [[field, [FIELDS[field].needs]]] : []));
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'A lotsize instance',
    type: 'object',
    required: REQUIRED_FIELDS,
    dependentRequired: Object.fromEntries(needs),
    additionalProperties: false,
    properties: Object.fromEntries([
      ...['$schema', ...DESCRIPTIVE_FIELDS].map((name) => [name, { description: 'Not read' }]),
      ...counts,
      ...TABLE_FIELDS.map((field) => [field, schemaOf(FIELDS[field])]),
    ]),
    $defs: Object.fromEntries([...definitionsOf('amount', AMOUNT), ...definitionsOf('limit', LIMIT)]),
  };
}

function schemaOf({ about, axes, resourceAxes = axes, fallback, leastShape }: Field): object {
  const leastDepth = leastShape ? { list: 1, table: 2 }[leastShape] : 0;
  const depths = [0, 1, 2, 3].slice(leastDepth, Math.max(axes.length, resourceAxes.length) + 1);
  const shape = `By ${axes.join(' and ')}${resourceAxes === axes ? '' : `; with resources, by ${resourceAxes.join(' and ')}`}`;
  return {
    description: `${about}. ${shape}`,
    anyOf: depths.map((depth) => ({ $ref: `#/$defs/${fallback === Infinity ? 'limit' : 'amount'}${depth}` })),
  };
}

/** A value, and lists of it to each depth. */
function definitionsOf(name: string, value: object): [string, object][] {
  return [0, 1, 2, 3].map((depth) => [
    `${name}${depth}`,
    depth === 0 ? value : { type: 'array', minItems: 1, items: { $ref: `#/$defs/${name}${depth - 1}` } },
  ]);
}
