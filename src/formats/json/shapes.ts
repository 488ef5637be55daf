// Checks plain data against a shape, and names the place of the first fault.

import { listed, shortened } from '../../base/text/printable.js';

/** A type, the allowed values, a list of one shape, or an object. A name that ends in `!` is required, and `*` is any name. */
export type JsonShape =
  | 'string'
  | 'number'
  | 'whole number'
  | 'boolean'
  | ReadonlySet<unknown>
  | readonly [JsonShape]
  | { readonly [name: string]: JsonShape };

export function faultIn(value: unknown, shape: JsonShape, place: string): string | undefined {
  if (shape === 'whole number')
    return Number.isInteger(value) && Number(value) >= 0 ? undefined : `${place} must be a ${shape}`;
  if (typeof shape === 'string') return typeof value === shape ? undefined : `${place} must be a ${shape}`;
  if (shape instanceof Set)
    return shape.has(value)
      ? undefined
      : `${place} is ${shortened(JSON.stringify(value))}, but must be one of ${[...shape].join(', ')}`;
  if (Array.isArray(shape))
    return Array.isArray(value)
      ? value.map((own, rank) => faultIn(own, shape[0], `${place}[${rank + 1}]`)).find(Boolean)
      : `${place} must be a list`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return `${place} must be an object`;
  const fields = new Map(Object.entries(shape).map(([name, own]) => [name.replace('!', ''), own as JsonShape]));
  const lost = Object.keys(shape).find(
    (name) => name.endsWith('!') && Reflect.get(value, name.slice(0, -1)) === undefined,
  );
  if (lost) return `${place} has no "${lost.slice(0, -1)}"`;
  const faults = Object.entries(value).map(([name, own]) => {
    const ownShape = fields.get(name) ?? fields.get('*');
    if (!ownShape)
      return `${place} has the unknown field "${shortened(name)}"; the fields are ${listed([...fields.keys()])}`;
    return own === undefined ? undefined : faultIn(own, ownShape, `${place}.${name}`);
  });
  return faults.find(Boolean);
}
