import { placed, reportedAt } from '../source/fault.js';
import type { Expression, IndexGenerator } from '../syntax/tree.js';
import { collectionOf, ValueSet } from '../values/sets.js';
import { mismatch, type Value } from '../values/value.js';
import { Pattern } from './patterns.js';
import type { Scope } from './scope.js';
import { slicerFor } from './slices.js';

/** Returns true to end the loop early. */
type Visit = () => unknown;
type Run = (visit: Visit) => boolean;

export interface Loop {
  /** Calls `visit` for each combination of the indices. Returns whether it was ended early. */
  readonly run: Run;
  readonly patterns: readonly Pattern[];
}

/** Binds the generators' names in the scope, so call it inside `scope.nested`. */
export function compileLoop(generators: readonly IndexGenerator[], scope: Scope): Loop {
  const patterns: Pattern[] = [];
  const levels = generators.flatMap((generator) => compileGenerator(generator, scope, patterns));
  const run = levels.reduceRight<Run>(
    (inner, level) => (visit) => level(() => inner(visit)),
    (visit) => visit() === true,
  );
  return { run, patterns };
}

/** A test that decides what is generated, and so cannot wait for a solution. */
export function compileTest(test: Expression, scope: Scope): () => boolean {
  const evaluate = scope.compile(test);
  return reportedAt(test.at, () => {
    const value = evaluate();
    if (typeof value !== 'number') throw mismatch('a condition on known data', value);
    return value !== 0;
  });
}

function compileGenerator(generator: IndexGenerator, scope: Scope, patterns: Pattern[]): Run[] {
  const evaluateSet = scope.compile(generator.set);
  return generator.patterns.map((written, rank) => {
    const earlier = generator.isOrdered && rank > 0 ? patterns.at(-1) : undefined;
    const pattern = new Pattern(written, scope);
    patterns.push(pattern);
    const filter = rank === generator.patterns.length - 1 ? generator.filter : undefined;
    const passes = filter && compileTest(filter, scope);
    const slicer = earlier ? undefined : slicerFor(pattern, written, filter, scope);
    const endsAt = (member: Value, visit: Visit): boolean =>
      pattern.match(member) && (!passes || passes()) && visit() === true;

    return (visit) => {
      try {
        const set = collectionOf(evaluateSet());
        const candidates = set instanceof ValueSet && slicer?.candidates(set);
        if (candidates) return candidates.some((member) => endsAt(member, visit));
        const { size } = set;
        for (let position = earlier ? set.positionOf(earlier.member) + 1 : 0; position < size; position++) {
          if (endsAt(set.at(position), visit)) return true;
        }
        return false;
      } catch (error) {
        throw placed(error, generator.set.at);
      }
    };
  });
}
