import { MAXINT } from '../source/token-reader.js';
import { Linear } from '../values/linear.js';
import { Range } from '../values/sets.js';
import { DecisionValue, mismatch, type Type, type Value } from '../values/value.js';
import type { Evaluation } from './evaluation.js';

/** One cell of a `dvar`. */
export class Variable extends DecisionValue {
  constructor(
    readonly evaluation: Evaluation,
    readonly name: string,
    readonly column: number,
  ) {
    super();
  }

  current(): Value {
    const { evaluation, column } = this;
    return evaluation.mode === 'model' ? Linear.column(column) : evaluation.solved(this.name).values[column];
  }
}

/** One cell of a `dexpr`. */
export class Formula extends DecisionValue {
  constructor(private readonly evaluate: () => Value) {
    super();
  }

  current(): Value {
    return this.evaluate();
  }
}

/** Adds a column for a variable of this type and domain. */
export function addVariable({ program }: Evaluation, type: Type, domain: Value | undefined): void {
  if (domain !== undefined && !(domain instanceof Range)) throw mismatch('a range, such as 0..10', domain);
  const isNonNegative = type.kind === 'boolean' || ('isNonNegative' in type && type.isNonNegative);
  const lower = Math.max(isNonNegative ? 0 : -Infinity, unlimited(domain?.low ?? -Infinity));
  const upper = Math.min(type.kind === 'boolean' ? 1 : Infinity, unlimited(domain?.high ?? Infinity));
  if (type.kind === 'float') program.addColumn(lower, upper, false);
  else program.addColumn(Math.ceil(lower), Math.floor(upper), true);
}

/** `maxint` is how OPL says that an integer has no bound. */
export function unlimited(bound: number): number {
  return Math.abs(bound) === MAXINT ? bound * Infinity : bound;
}
