import { Fault } from '../source/fault.js';
import { Compound, mismatch, type TupleType, type Type, type Value } from './value.js';

/** Equal values have the same key. */
export type Key = number | string;

/** A compound value that can be a member of a set, or a field of one. */
export abstract class Keyed extends Compound {
  abstract get key(): string;
}

export class Tuple extends Keyed {
  /** The first set that took it in, which must hear of a change. */
  owner?: { rekey(tuple: Tuple, oldKey: string): void };
  private knownKey?: string;

  constructor(
    readonly fields: Value[],
    /** A tuple written as `<1, 2>` has none until it is stored. */
    readonly type?: TupleType,
  ) {
    super();
  }

  get key(): string {
    this.knownKey ??= tupleKey(this.fields, this.type);
    return this.knownKey;
  }

  positionOf(name: string): number {
    const position = this.type?.fields.findIndex((field) => field.name === name) ?? -1;
    if (position < 0) throw new Fault(`${this.describe()} has no field ${name}`);
    return position;
  }

  field(name: string): Value {
    return this.fields[this.positionOf(name)];
  }

  change(position: number, value: Value): void {
    const oldKey = this.key;
    this.fields[position] = value;
    this.knownKey = undefined;
    this.owner?.rekey(this, oldKey);
  }

  describe(): string {
    return this.type ? `the tuple ${this.type.name}` : 'a tuple';
  }
}

/** `type` says which fields count in a tuple that has no type of its own. */
export function keyOf(value: Value, type?: Type): Key {
  if (typeof value !== 'object') return value;
  if (value instanceof Tuple && type?.kind === 'tuple' && value.type !== type) return tupleKey(value.fields, type);
  if (value instanceof Keyed) return value.key;
  throw mismatch('a known value', value);
}

/** The keys of several values, as one. */
export function joinedKeys(values: readonly Value[], types: readonly (Type | undefined)[] = []): string {
  const keys = values.map((value, at) => (typeof value === 'string' ? JSON.stringify(value) : keyOf(value, types[at])));
  return keys.join(' ');
}

/** A tuple may be written with its key fields alone. */
function tupleKey(fields: readonly Value[], type?: TupleType): string {
  if (!type) return `<${joinedKeys(fields)}>`;
  const keys = fields.length === type.fields.length ? type.keys.map((position) => fields[position]) : fields;
  const types = type.keys.map((position) => type.fields[position].type);
  return `<${joinedKeys(keys, types)}>`;
}

/** Numbers by size, strings by their characters, and tuples by their keys in turn. */
export function compareValues(left: Value, right: Value): number {
  if (left instanceof Tuple && right instanceof Tuple) {
    for (const position of left.type?.keys ?? left.fields.keys()) {
      const order = compareValues(left.fields[position], right.fields[position]);
      if (order !== 0) return order;
    }
    return 0;
  }
  const [first, second] = [keyOf(left), keyOf(right)];
  return first < second ? -1 : Number(first > second);
}
