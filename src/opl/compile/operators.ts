import { Fault, unsupported } from '../source/fault.js';
import type { BinaryOperator, Relation } from '../syntax/tree.js';
import { Comparison, Condition, not, type Truth } from '../values/condition.js';
import { Linear, type Numeric } from '../values/linear.js';
import { type Collection, collectionOf, Range, ValueSet } from '../values/sets.js';
import { compareValues, keyOf, Tuple } from '../values/tuple.js';
import { describe, numberOf, type Value } from '../values/value.js';
import type { Evaluation } from './evaluation.js';

type Operator = (left: Value, right: Value, evaluation: Evaluation) => Value;

/** Each relation, as a test on the sign of left − right. */
const HOLDS: Readonly<Record<Relation, (order: number) => boolean>> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
  '<': (order) => order < 0,
  '>': (order) => order > 0,
};

export const OPERATORS: Readonly<Record<Exclude<BinaryOperator, Relation | '=>'>, Operator>> = {
  '*': (left, right, evaluation) => product(evaluation.numeric(left), evaluation.numeric(right), evaluation),
  '/': (left, right, evaluation) => quotient(evaluation.numeric(left), evaluation.numeric(right)),
  div: (left, right) => Math.trunc(known('div', left) / divisor('div', right)),
  mod: (left, right) => known('mod', left) % divisor('mod', right),
  '^': power,
  '..': (left, right) => new Range(numberOf(left), numberOf(right)),
  in: (left, right) => Number(collectionOf(right).has(left)),
  union: (left, right) => union([collectionOf(left), collectionOf(right)]),
  inter: (left, right) => ValueSet.of(membersOf(left, right, true)),
  diff: (left, right) => ValueSet.of(membersOf(left, right, false)),
  symdiff: (left, right) => ValueSet.of([...membersOf(left, right, false), ...membersOf(right, left, false)]),
};

export function isRelation(operator: string): operator is Relation {
  return operator in HOLDS;
}

export function isUnknown(value: Value): boolean {
  return value instanceof Linear || value instanceof Condition;
}

export function compared(relation: Relation, left: Value, right: Value, evaluation: Evaluation): Truth {
  if (!isUnknown(left) && !isUnknown(right)) return Number(HOLDS[relation](orderOf(left, right)));
  const difference = Linear.of(evaluation.numeric(left)).plus(evaluation.numeric(right), -1);
  if (relation === '==' || relation === '<=') return new Comparison(difference, relation);
  if (relation === '>=') return new Comparison(difference.times(-1), '<=');
  if (relation === '!=') return not(new Comparison(difference, '=='));
  if (!evaluation.program.hasWholeTerms(difference)) {
    throw new Fault(`"${relation}" needs integer variables and coefficients; for others write "${relation}="`);
  }
  return new Comparison(relation === '<' ? difference : difference.times(-1), '<');
}

function orderOf(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left === right ? 0 : left - right;
  if (typeof left !== typeof right) throw new Fault(`${describe(left)} cannot be compared with ${describe(right)}`);
  if (!(left instanceof Tuple && right instanceof Tuple)) return compareValues(left, right);
  const type = left.type ?? right.type;
  if (keyOf(left, type) === keyOf(right, type)) return 0;
  return (left.fields.length === right.fields.length && compareValues(left, right)) || Number.NaN;
}

export function product(left: Numeric, right: Numeric, { builder }: Evaluation): Numeric {
  if (typeof left === 'number') return typeof right === 'number' ? left * right : right.times(left);
  if (typeof right === 'number') return left.times(right);
  const [first, second] = [left.merged(), right.merged()];
  if (first.columns.length === 0) return second.times(first.constant);
  if (second.columns.length === 0) return first.times(second.constant);
  return builder.product(first, second);
}

function quotient(left: Numeric, right: Numeric): Numeric {
  if (typeof right !== 'number') throw unsupported('division by a decision variable');
  return typeof left === 'number' ? left / right : left.times(1 / right);
}

export function power(base: Value, exponent: Value): Value {
  if (base instanceof Linear && exponent === 1) return base;
  if (isUnknown(base) && exponent === 2) throw unsupported('a quadratic term, which squares a decision variable,');
  return known('a power', base) ** known('a power', exponent);
}

/** The value as a plain number, for an operation that cannot be made linear. */
export function known(operation: string, value: Value): number {
  if (isUnknown(value)) throw unsupported(`${operation} of a decision variable`);
  return numberOf(value);
}

function divisor(operation: string, value: Value): number {
  if (value === 0) throw new Fault('division by zero');
  return known(operation, value);
}

export function union(sets: readonly Collection[]): ValueSet {
  return ValueSet.of(sets.flatMap((set) => set.members()));
}

/** Those of `left` that are in `right`, or that are not. */
function membersOf(left: Value, right: Value, areShared: boolean): Value[] {
  const other = collectionOf(right);
  return collectionOf(left)
    .members()
    .filter((member) => other.has(member) === areShared);
}
