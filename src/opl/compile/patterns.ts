import { Fault, whereIs } from '../source/fault.js';
import type { Expression } from '../syntax/tree.js';
import { keyOf, Tuple } from '../values/tuple.js';
import { mismatch, type Value } from '../values/value.js';
import type { Evaluate, Index, Scope } from './scope.js';

/** A part of a tuple: field positions or names, from the outside in. */
export type Path = readonly (number | string)[];

/** That a part of the member equals a value that is known before the loop starts. */
export interface Equality {
  readonly path: Path;
  readonly value: Evaluate;
}

/** The left side of `i in S` or `<i, j> in S`, compiled. */
export class Pattern {
  /** The new names. */
  readonly bindings = new Map<string, { readonly path: Path; readonly index: Index }>();
  /** In `<i, j>`, a name that is already known picks out the tuples that have its value there. */
  readonly equalities: Equality[] = [];
  /** The whole member. */
  member: Value = 0;
  private readonly arity?: number;
  private readonly parts: { readonly path: Path; readonly index: Index }[];

  constructor(
    expression: Expression,
    private readonly scope: Scope,
  ) {
    if (expression.kind === 'name') this.bind(expression.name, []);
    else this.compilePart(expression, []);
    this.arity = expression.kind === 'list' ? expression.items.length : undefined;
    this.parts = [...this.bindings.values()];
  }

  /** Gives the names their values, and returns whether the member fits. */
  match(member: Value): boolean {
    this.member = member;
    if (this.arity !== undefined) this.checkArity(member);
    for (const { path, index } of this.parts) index.value = partAt(member, path);
    for (const { path, value } of this.equalities) if (!areSame(partAt(member, path), value())) return false;
    return true;
  }

  private checkArity(member: Value): void {
    if (!(member instanceof Tuple)) throw mismatch('a tuple to match the pattern', member);
    if (member.fields.length === this.arity) return;
    throw new Fault(`the pattern has ${this.arity} fields, and ${member.describe()} has ${member.fields.length}`);
  }

  private compilePart(part: Expression, path: Path): void {
    if (part.kind === 'list' && part.shape === 'tuple') {
      for (const [position, item] of part.items.entries()) this.compilePart(item, [...path, position]);
    } else if (part.kind === 'name' && !this.scope.index(part.name)) {
      if (this.scope.globals.get(part.name)?.isScalar) {
        this.scope.evaluation.warn(
          `${whereIs(part.at)}: ${part.name} is a new index here, and hides the data of that name`,
        );
      }
      this.bind(part.name, path);
    } else this.equalities.push({ path, value: this.scope.compile(part) });
  }

  private bind(name: string, path: Path): void {
    this.bindings.set(name, { path, index: this.scope.bind(name) });
  }
}

export function partAt(member: Value, path: Path): Value {
  let part = member;
  for (const step of path) {
    if (!(part instanceof Tuple) || (typeof step === 'number' && step >= part.fields.length))
      throw mismatch('a longer tuple', part);
    part = typeof step === 'number' ? part.fields[step] : part.field(step);
  }
  return part;
}

function areSame(part: Value, value: Value): boolean {
  return part === value || keyOf(part) === keyOf(value, part instanceof Tuple ? part.type : undefined);
}
