import type { Source } from '../../base/text/source.js';
import { type CompactInstance, smallestData } from '../../model/compact.js';
import type { Details } from '../../model/instance.js';
import type { Problem } from '../../model/problem.js';
import { isMatrix } from '../../model/shapes.js';
import type { Assignment } from '../../opl/data/tree.js';
import { labelOf } from '../dat/keyed-arrays.js';
import type { Naming } from '../dat/names.js';
import { readStatements } from '../dat/read.js';
import { parseJson, plainOf } from './parse.js';
import { faultIn, type JsonShape } from './shapes.js';

/** The keys of a file that are not read. `notes` is for the user's own text. */
export const NOT_DATA: readonly string[] = ['$schema', 'name', 'notes', 'remarks'];

const DETAILS: JsonShape = {
  descriptions: { '*': 'string' },
  suppliers: { '*': 'string' },
  orders: [{ 'item!': 'string', 'period!': 'string', 'quantity!': 'number', number: 'string', customer: 'string' }],
};

export function readJson(source: Source, naming: Naming): Problem {
  const root = parseJson(source);
  if (root.kind !== 'keyed-array') {
    throw source.error(root.offset, 'an instance is an object with demand, setupCost and holdingCost');
  }
  const fields = root.entries.map(
    ({ key, value }): Assignment => ({ kind: 'assignment', offset: key.offset, name: labelOf(key), value }),
  );
  if (fields.some(({ name }) => name === 'stopReason')) throw source.error(0, 'this is a result, not an instance');
  const data = fields.filter(({ name }) => !NOT_DATA.includes(name) && name !== 'details');
  const problem = readStatements(source, data, { ...naming, format: 'JSON' });
  const given = fields.find(({ name }) => name === 'details');
  if (!given) return problem;
  const details = plainOf(given.value);
  const fault = faultIn(details, DETAILS, 'details');
  if (fault) throw source.error(given.offset, fault);
  return { ...problem, instance: { ...problem.instance, details: details as Details } };
}

/** With a line for each field and for each row of a table. */
export function instanceJson(instance: CompactInstance): string {
  const inline = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(inline).join(', ')}]`
      : JSON.stringify(value === Infinity ? 'infinity' : value);
  const fields = smallestData(instance).map(([name, value]) => {
    return `  "${name}": ${isMatrix(value) ? `[\n    ${value.map(inline).join(',\n    ')}\n  ]` : inline(value)}`;
  });
  for (const [name, records] of instance.lists) {
    const lines = records.map(
      (record) => `\n    ${JSON.stringify(record, (_, value) => (value === Infinity ? 'infinity' : value))}`,
    );
    fields.push(`  "${name}": [${lines.join(',')}\n  ]`);
  }
  if (instance.details) fields.push(`  "details": ${JSON.stringify(instance.details)}`);
  return `{\n${fields.join(',\n')}\n}\n`;
}
