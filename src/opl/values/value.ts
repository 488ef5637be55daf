import { shortened } from '../../base/text/printable.js';
import { Fault } from '../source/fault.js';
import type { SetOrder } from '../syntax/tree.js';

/** Anything that is not a number or a string. True is 1, and false is 0. */
export abstract class Compound {
  /** Names the kind of value in a message, such as "a set". */
  abstract describe(): string;
}

export type Value = number | string | Compound;

export type Type =
  | { readonly kind: 'int' | 'float'; readonly isNonNegative: boolean }
  | { readonly kind: 'boolean' | 'string' | 'range' | 'float range' | 'pwlFunction' | 'constraint' }
  | { readonly kind: 'set'; readonly element: Type; readonly order: SetOrder }
  | TupleType;

export interface TupleType {
  readonly kind: 'tuple';
  readonly name: string;
  readonly fields: readonly TupleField[];
  /** Positions of the fields that tell two tuples apart: all of them, unless some are declared `key`. */
  readonly keys: readonly number[];
}

export interface TupleField {
  readonly name: string;
  readonly type: Type;
  /** Gives the index sets of a field that is an array. */
  readonly dimensions: () => readonly Value[];
}

/** A `dvar` or a `dexpr`. In a constraint it stands for a linear expression, and after a solve for its value. */
export abstract class DecisionValue extends Compound {
  abstract current(): Value;

  describe(): string {
    return 'a decision variable';
  }
}

export function resolved(value: Value): Value {
  return value instanceof DecisionValue ? value.current() : value;
}

export function describe(value: Value): string {
  if (typeof value === 'number') return `the number ${value}`;
  return typeof value === 'string' ? `the string "${shortened(value)}"` : value.describe();
}

export function mismatch(wanted: string, found: Value): Fault {
  return new Fault(`expected ${wanted}, found ${describe(found)}`);
}

export function numberOf(value: Value): number {
  if (typeof value !== 'number') throw mismatch('a known number', value);
  return value;
}

export function wholeOf(value: Value): number {
  if (!Number.isInteger(value)) throw mismatch('an integer', value);
  return value as number;
}

export function stringOf(value: Value): string {
  if (typeof value !== 'string') throw mismatch('a string', value);
  return value;
}
