import { shortened } from '../../base/text/printable.js';
import { Fault } from '../source/fault.js';
import { scriptNumber } from '../values/display.js';

/** What passes between a script and the rest of the program. */
export type Scripted = null | boolean | number | string | ScriptObject | readonly Scripted[];

// biome-ignore lint/suspicious/noConfusingVoidType: most methods return nothing
export type Methods = Readonly<Record<string, (...values: Scripted[]) => Scripted | void>>;

export interface TupleRecord {
  /** The property name that stands for the tuple as an index. */
  readonly key: string;
  readonly fields: readonly { readonly name: string }[];
  /** Null for a field that is not a plain number or text. */
  readonly values: readonly (number | string | null)[];
}

/** Something that a script can hold. A script reaches only what these members give it. */
export abstract class ScriptObject {
  /** Its class in OPL. */
  abstract readonly type: string;
  /** Whether it holds enough memory to be worth forgetting at once when no script holds it. */
  readonly isHeavy: boolean = false;
  /**
   * What a script may keep of it without asking again: an array's `cells` until one is set, a tuple's `fields` until
   * one is set, or its `names` and members until anything but a cell has changed.
   */
  readonly keeps?: 'cells' | 'fields' | 'names';
  /** Whether its methods leave every model and its data as they are. */
  readonly isInert: boolean = false;

  /** The value of an object that counts as a number. */
  number?(): number;
  record?(): TupleRecord;
  /** For an array that is being read in order: from this cell on, the names and plain values of some, in turn. */
  readAhead?(name: string): (number | string)[] | undefined;

  /** Undefined if there is no such property. */
  get(_name: string): Scripted | undefined {
    return undefined;
  }

  set(name: string, _value: Scripted): void {
    throw new Fault(`${this.type}.${shortened(name)} cannot be set`);
  }

  methods(): Methods {
    return {};
  }

  /** What `for (… in …)` gives, from a position on. A part is enough. */
  members(_from: number): readonly Scripted[] {
    throw new Fault(`${this.type} has nothing to loop over`);
  }

  text(): string {
    return this.number ? scriptNumber(this.number()) : `[an ${this.type}]`;
  }

  equals(other: Scripted): boolean {
    if (!this.number) return this === other || this.text() === other;
    return this.number() === (other instanceof ScriptObject ? other.number?.() : Number(other));
  }

  /** For the error when `get` and `methods` have nothing of that name. */
  lacks(name: string): Fault {
    return new Fault(`${this.type}.${shortened(name)} does not exist, or is not supported`);
  }
}

export function scriptText(value: Scripted, format: (value: number) => string = scriptNumber): string {
  if (value instanceof ScriptObject) return value.number ? format(value.number()) : value.text();
  if (typeof value === 'object') return value ? value.map((item) => scriptText(item, format)).join(',') : 'undefined';
  return typeof value === 'number' ? format(value) : String(value);
}

export function numberFrom(value: Scripted | undefined): number {
  const isNumeric = typeof value !== 'object' && value !== '';
  const number = value instanceof ScriptObject ? value.number?.() : isNumeric ? Number(value) : undefined;
  if (number === undefined || Number.isNaN(number)) throw new Fault(`expected a number, found ${described(value)}`);
  return number;
}

export function pathFrom(value: Scripted | undefined): string {
  if (typeof value !== 'string' || value === '' || value.includes('\0')) {
    throw new Fault(`expected the name of a file, found ${described(value)}`);
  }
  return value;
}

/** An argument that must be of one class. */
export function instanceFrom<Wanted>(
  value: Scripted | undefined,
  kind: abstract new (...parts: never[]) => Wanted,
  name: string,
): Wanted {
  if (!(value instanceof kind)) throw new Fault(`expected ${name}, found ${described(value)}`);
  return value;
}

function described(value: Scripted | undefined = null): string {
  if (value instanceof ScriptObject) return `an ${value.type}`;
  return typeof value === 'string' ? `"${shortened(value)}"` : shortened(scriptText(value));
}
