import { DECLARATIONS } from '../../model/core/axes.js';
import { KINDS } from '../../model/core/operation.js';
import { COSTS_OF_SETUPS, FIELDS, missingFields, TABLE_FIELDS, type TableField } from '../../model/fields.js';
import { MAX_VALUE } from '../../model/limits.js';
import { OWN_FIELDS } from '../../model/plant/listed-operations.js';
import { NOT_DATA } from './instance.js';

const AMOUNT = { type: 'number', minimum: 0, maximum: MAX_VALUE } as const;
const ITEM = { anyOf: [{ type: 'string' }, { type: 'integer', minimum: 0 }] } as const;
const LIMIT = { anyOf: [{ type: 'number', minimum: 0 }, { const: 'infinity' }] } as const;

const LABEL = { type: 'string' } as const;
const FAMILY = { name: LABEL, setupCost: byPeriod('amount'), setupTime: byLabel(AMOUNT) } as const;
const OPERATION = {
  ...{ item: LABEL, name: LABEL, kind: { enum: KINDS }, machine: LABEL, family: LABEL },
  inputs: byLabel(AMOUNT),
  uses: byLabel({ type: 'object', additionalProperties: false, properties: { unitTime: AMOUNT, setupTime: AMOUNT } }),
  ...Object.fromEntries(
    OWN_FIELDS.map((field) => {
      const { axes, fallback } = FIELDS[field];
      return [field, axes.includes('period') ? byPeriod(fallback === Infinity ? 'limit' : 'amount') : AMOUNT];
    }),
  ),
} as const;

/** The JSON schema of an instance, as `docs/instance.schema.json` has it. */
export function instanceSchema(): object {
  const counts = DECLARATIONS.flatMap(({ count, labels }) => [
    [count, { type: 'integer', minimum: 1 }],
    [labels, { type: 'array', minItems: 1, items: { type: 'string' }, uniqueItems: true }],
  ]);
  const needs = TABLE_FIELDS.flatMap((field) => (FIELDS[field].needs ? [[field, [FIELDS[field].needs]]] : []));
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'A lotsize instance',
    type: 'object',
    required: missingFields((field) => field === 'changeoverCost'),
    anyOf: COSTS_OF_SETUPS.map((field) => ({ required: [field] })),
    dependentRequired: Object.fromEntries(needs),
    additionalProperties: false,
    properties: Object.fromEntries([
      ...NOT_DATA.map((name) => [name, { description: 'Not read' }]),
      [
        'details',
        { type: 'object', description: 'Descriptions, suppliers and order lines. They do not change a plan' },
      ],
      ...counts,
      ...TABLE_FIELDS.map((field) => [field, schemaOf(field)]),
      ['families', listOf('name', FAMILY)],
      ['operations', listOf('item', OPERATION)],
    ]),
    $defs: Object.fromEntries([...definitionsOf('amount', AMOUNT), ...definitionsOf('limit', LIMIT)]),
  };
}

function schemaOf(field: TableField): object {
  const { about, axes, resourceAxes = axes, fallback, leastShape, unit } = FIELDS[field];
  if (unit === 'switch') return { description: about, enum: [0, 1, false, true] };
  if (unit === 'item') return { description: about, anyOf: [ITEM, { type: 'array', minItems: 1, items: ITEM }] };
  const leastDepth = leastShape ? { list: 1, table: 2 }[leastShape] : 0;
  const depths = [0, 1, 2, 3].slice(leastDepth, Math.max(axes.length, resourceAxes.length) + 1);
  const shape = `By ${axes.join(' and ')}${resourceAxes === axes ? '' : `; with resources, by ${resourceAxes.join(' and ')}`}`;
  return {
    description: `${about}. ${shape}`,
    anyOf: depths.map((depth) => ({
      $ref: `#/$defs/${fallback === Infinity || field === 'unitTime' ? 'limit' : 'amount'}${depth}`,
    })),
  };
}

/** A value, and lists of it to each depth. */
function definitionsOf(name: string, value: object): [string, object][] {
  return [0, 1, 2, 3].map((depth) => [
    `${name}${depth}`,
    depth === 0 ? value : { type: 'array', minItems: 1, items: { $ref: `#/$defs/${name}${depth - 1}` } },
  ]);
}

function listOf(required: string, properties: object): object {
  return { type: 'array', items: { type: 'object', required: [required], additionalProperties: false, properties } };
}

function byPeriod(definition: string): object {
  return { anyOf: [0, 1].map((depth) => ({ $ref: `#/$defs/${definition}${depth}` })) };
}

function byLabel(value: object): object {
  return { type: 'object', additionalProperties: value };
}
