// `sum(<i, j> in Arcs)` inside `forall(i in Nodes)` must not read every arc for every node.

import type { Expression } from '../syntax/tree.js';
import type { ValueSet } from '../values/sets.js';
import { joinedKeys, Tuple } from '../values/tuple.js';
import type { Value } from '../values/value.js';
import { type Equality, type Path, type Pattern, partAt } from './patterns.js';
import type { Scope } from './scope.js';

/** A smaller set is quicker to read than to index. */
const LEAST_SIZE = 8;

/** Finds the members of a set that meet some equalities, through an index that it keeps while the set stays the same. */
export class Slicer {
  private seen?: { readonly set: ValueSet; readonly version: number; slices?: Map<string, Value[]> };

  constructor(private readonly equalities: readonly Equality[]) {}

  /** Undefined if the whole set should be read, as it is the first time. */
  candidates(set: ValueSet): readonly Value[] | undefined {
    if (set.size < LEAST_SIZE) return undefined;
    if (this.seen?.set !== set || this.seen.version !== set.version) {
      this.seen = { set, version: set.version };
      return undefined;
    }
    this.seen.slices ??= this.indexOf(set);
    const types = this.partsOf(set.at(0)).map((part) => (part instanceof Tuple ? part.type : undefined));
    const values = this.equalities.map(({ value }) => value());
    return this.seen.slices.get(joinedKeys(values, types)) ?? [];
  }

  private indexOf(set: ValueSet): Map<string, Value[]> {
    const slices = new Map<string, Value[]>();
    for (const member of set.members()) {
      const key = joinedKeys(this.partsOf(member));
      if (!slices.get(key)?.push(member)) slices.set(key, [member]);
    }
    return slices;
  }

  private partsOf(member: Value): Value[] {
    return this.equalities.map(({ path }) => partAt(member, path));
  }
}

/** The equalities that a pattern and its filter demand, such as `arc.origin == i`. */
export function slicerFor(
  pattern: Pattern,
  written: Expression,
  filter: Expression | undefined,
  scope: Scope,
): Slicer | undefined {
  const isFixed = (expression: Expression): boolean => isKnownBefore(expression, pattern);
  const equalities = pattern.equalities.filter(({ path }) => isFixed(writtenAt(written, path)));
  for (const test of filter ? conjuncts(filter) : []) {
    if (test.kind !== 'binary' || test.operator !== '==') continue;
    const [part, value] = isFixed(test.right) ? [test.left, test.right] : [test.right, test.left];
    const path = pathOf(part, pattern);
    if (path && isFixed(value)) equalities.push({ path, value: scope.compile(value) });
  }
  return equalities.length > 0 ? new Slicer(equalities) : undefined;
}

function conjuncts(test: Expression): Expression[] {
  return test.kind === 'and' ? test.operands.flatMap(conjuncts) : [test];
}

function writtenAt(pattern: Expression, path: Path): Expression {
  return path.reduce((part, step) => (part.kind === 'list' ? part.items[Number(step)] : part), pattern);
}

function pathOf(expression: Expression, pattern: Pattern): Path | undefined {
  if (expression.kind === 'name') return pattern.bindings.get(expression.name)?.path;
  const outer = expression.kind === 'field' && pathOf(expression.target, pattern);
  return outer ? [...outer, expression.name] : undefined;
}

/** Only what cannot fail: an earlier test in the filter may be there to keep an index within its bounds. */
function isKnownBefore(expression: Expression, pattern: Pattern): boolean {
  if (expression.kind === 'name') return !pattern.bindings.has(expression.name);
  if (expression.kind === 'field') return isKnownBefore(expression.target, pattern);
  if (expression.kind === 'terms') return expression.terms.every(({ operand }) => isKnownBefore(operand, pattern));
  return expression.kind === 'constant';
}
