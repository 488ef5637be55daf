// The expressions that repeat: aggregates, generic sets and arrays, and piecewise functions.

import { type Place, reportedAt } from '../source/fault.js';
import type { Aggregate, AggregateOperator, List, PiecewiseFunction } from '../syntax/tree.js';
import { JunctionBuilder, truthOf } from '../values/condition.js';
import { type Numeric, Sum } from '../values/linear.js';
import { Listing } from '../values/listing.js';
import { Piecewise } from '../values/piecewise.js';
import { collectionOf, ValueSet } from '../values/sets.js';
import { Tuple } from '../values/tuple.js';
import { numberOf, type Value } from '../values/value.js';
import type { Evaluation } from './evaluation.js';
import { maximum, minimum } from './functions.js';
import { compileLoop } from './loops.js';
import { OPERATORS, product, union } from './operators.js';
import type { Evaluate, Scope } from './scope.js';

type Combine = (values: readonly Value[], evaluation: Evaluation) => Value;

const COMBINERS: Readonly<Record<Exclude<AggregateOperator, 'sum' | 'and' | 'or'>, Combine>> = {
  prod: (values, evaluation) =>
    values.reduce<Numeric>((all, value) => product(all, evaluation.numeric(value), evaluation), 1),
  max: maximum,
  min: minimum,
  union: (values) => union(values.map(collectionOf)),
  inter: (values, evaluation) =>
    values.reduce((all, set) => OPERATORS.inter(all, set, evaluation), values[0] ?? new ValueSet()),
  all: (values) => new Listing('array', values),
};

export function compileAggregate({ operator, generators, body }: Aggregate, scope: Scope): Evaluate {
  const { evaluation } = scope;
  const [{ run }, evaluate] = scope.nested(() => [compileLoop(generators, scope), scope.compile(body)] as const);
  if (operator === 'sum') {
    const term = reportedAt(body.at, () => evaluation.numeric(evaluate()));
    return () => {
      const sum = new Sum();
      run(() => sum.add(term()));
      return sum.total();
    };
  }
  if (operator === 'and' || operator === 'or') {
    const truth = reportedAt(body.at, () => truthOf(evaluate()));
    return () => {
      const junction = new JunctionBuilder(operator);
      run(() => junction.add(truth()).isSettled);
      return junction.result();
    };
  }
  return () => {
    const values: Value[] = [];
    run(() => values.push(evaluate()));
    return COMBINERS[operator](values, evaluation);
  };
}

export function compileList(list: List, scope: Scope): Evaluate {
  return scope.nested(() => {
    const { run } = compileLoop(list.generators, scope);
    const [items, keys] = [list.items, list.keys ?? []].map((parts) => parts.map((part) => scope.compile(part)));
    if (list.shape === 'tuple') return () => new Tuple(items.map((item) => item()));
    const placeOf = (item = -1): Place => list.items[item % items.length]?.at ?? list.at;
    return () => {
      const [values, indices]: Value[][] = [[], []];
      run(() => {
        for (const key of keys) indices.push(key());
        for (const item of items) values.push(item());
      });
      if (list.shape === 'set') return ValueSet.of(values);
      return new Listing('array', values, list.keys && indices, placeOf);
    };
  });
}

export function compilePiecewise({ generators, pieces, lastSlope, anchor }: PiecewiseFunction, scope: Scope): Evaluate {
  const [{ run }, parts] = scope.nested(
    () =>
      [
        compileLoop(generators, scope),
        pieces.map(({ slope, breakpoint }) => [scope.compile(slope), scope.compile(breakpoint)]),
      ] as const,
  );
  const last = scope.compile(lastSlope);
  const point = anchor?.map((coordinate) => scope.compile(coordinate));
  return () => {
    const [slopes, breakpoints]: number[][] = [[], []];
    run(() => {
      for (const [slope, breakpoint] of parts) {
        slopes.push(numberOf(slope()));
        breakpoints.push(numberOf(breakpoint()));
      }
    });
    return new Piecewise(
      [...slopes, numberOf(last())],
      breakpoints,
      point?.map((value) => numberOf(value())) ?? [0, 0],
    );
  };
}
