import { plainDecimal } from '../../base/text/numbers.js';
import { printable } from '../../base/text/printable.js';
import { type CompactInstance, smallestData } from '../../model/compact.js';
import { isTableField, longNameOf } from '../../model/fields.js';
import type { Instance, Nested } from '../../model/instance.js';
import { hasResources, sizeOf } from '../../model/size.js';

/** An instance's numbers as OPL data under the paper's names, where it has one. Labels are not written. */
export function writeDat(instance: Instance, comment: string): string {
  const { itemCount, periodCount } = sizeOf(instance);
  const { capacity, unitTime, unitCost, holdingCost, setupTime, setupCost, demand, ...others } = instance;
  const extensions = Object.entries(others).filter(
    ([field]) => isTableField(field) || field === 'nbResources' || field === 'nbMachines',
  );
  const data: Record<string, Nested | undefined> = {
    N: itemCount,
    T: periodCount,
    // The paper's model declares a list.
    CAP: typeof capacity === 'number' && !hasResources(instance) ? new Array(periodCount).fill(capacity) : capacity,
    B: unitTime,
    C: unitCost,
    H: holdingCost,
    F: setupTime,
    S: setupCost,
    D: demand,
    ...Object.fromEntries(extensions.map(([field, value]) => [longNameOf(field), value as Nested])),
  };
  const statements = Object.entries(data).map(([name, value]) =>
    value === undefined ? '' : `${name} = ${written(value)};\n`,
  );
  return `// ${printable(comment)}\n${statements.join('')}`;
}

/** All of an instance, under the long names. */
export function instanceDat(instance: CompactInstance): string {
  const isLabels = (value: Nested | readonly string[]): value is readonly string[] =>
    Array.isArray(value) && typeof value[0] === 'string';
  const statements = smallestData(instance).map(([field, value]) => {
    const [open, close] = isTableField(field) ? '[]' : '{}';
    return `${longNameOf(field)} = ${isLabels(value) ? open + value.map(quoted).join(', ') + close : written(value)};\n`;
  });
  for (const [field, records] of instance.lists)
    statements.push(`${longNameOf(field)} = {${records.map((record) => `\n  ${namedTuple(record)}`).join(',')}\n};\n`);
  return statements.join('');
}

/** An operation or a family. What it has by label becomes a set of tuples. */
function namedTuple(record: object): string {
  const tupleOf = ([label, value]: [string, number | { unitTime?: number; setupTime?: number }]): string => {
    const amounts = typeof value === 'number' ? [value] : [value.unitTime ?? 0, value.setupTime ?? 0];
    return `<${[quoted(label), ...amounts.map(written)].join(', ')}>`;
  };
  const fields = Object.entries(record).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'string') return `${key}: ${quoted(value)}`;
    if (typeof value === 'number' || Array.isArray(value)) return `${key}: ${written(value)}`;
    return `${key}: {${Object.entries<number>(value).map(tupleOf).join(', ')}}`;
  });
  return `#<${fields.join(', ')}>#`;
}

function quoted(label: string): string {
  const inHex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${label.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, inHex)}"`;
}

function written(value: Nested): string {
  if (typeof value === 'number') return value === Infinity ? 'infinity' : plainDecimal(value);
  const parts = value.map(written);
  return typeof value[0] === 'number' ? `[${parts.join(', ')}]` : `[\n  ${parts.join(',\n  ')}\n]`;
}
