// What follows `minimize` or `maximize`: one objective, or several in their order of importance.

import { checked, type ObjectiveLevel } from '../program/program.js';
import { Fault } from '../source/fault.js';
import type { Expression } from '../syntax/tree.js';
import { Linear, Sum } from '../values/linear.js';
import { numberOf, type Value } from '../values/value.js';
import type { Evaluation } from './evaluation.js';
import { checkArity, contents } from './functions.js';
import type { Scope } from './scope.js';

type GoalMaker = (values: readonly Value[], evaluation: Evaluation) => ObjectiveLevel[];

const SEVERAL: ReadonlyMap<string, { arity: readonly [number, number]; goals: GoalMaker }> = new Map([
  ['staticLex', { arity: [1, Infinity], goals: (values, evaluation) => inOrder(values.flatMap(contents), evaluation) }],
  ['staticLexFull', { arity: [5, 5], goals: byPriority }],
]);

/** The result must be called in the mode `model`. */
export function compileGoals(expression: Expression, scope: Scope): () => ObjectiveLevel[] {
  const name = expression.kind === 'call' && expression.callee.kind === 'name' ? expression.callee.name : '';
  const several = scope.globals.has(name) ? undefined : SEVERAL.get(name);
  const parts = (several && expression.kind === 'call' ? expression.arguments : [expression]).map((part) =>
    scope.compile(part),
  );
  return () => {
    if (several) checkArity(name, several, parts.length);
    const goals = (several?.goals ?? inOrder)(
      parts.map((part) => part()),
      scope.evaluation,
    );
    if (goals.length === 0) throw new Fault(`${name} has no objective`);
    return goals;
  };
}

function inOrder(values: readonly Value[], evaluation: Evaluation): ObjectiveLevel[] {
  return values.map((value) => goalOf(Linear.of(evaluation.numeric(value)), 0, 0));
}

/** As in CPLEX: the highest priority is first. Objectives of one priority are added up, and share their smallest slack. */
function byPriority([objectives, ...settings]: readonly Value[], evaluation: Evaluation): ObjectiveLevel[] {
  const parts = contents(objectives).map((value) => evaluation.numeric(value));
  const [weights, priorities, absolute, relative] = settings.map((setting) => {
    const numbers = contents(setting).map(numberOf);
    if (numbers.length === parts.length) return numbers;
    throw new Fault(`staticLexFull has ${parts.length} objectives, but an array of ${numbers.length} beside them`);
  });
  return [...new Set(priorities)]
    .sort((left, right) => right - left)
    .map((priority) => {
      const places = [...parts.keys()].filter((place) => priorities[place] === priority);
      const least = (slacks: readonly number[]): number =>
        Math.max(0, Math.min(...places.map((place) => slacks[place])));
      const blend = places.reduce((sum, place) => sum.add(parts[place], weights[place]), new Sum());
      return goalOf(blend.linear(), least(absolute), least(relative));
    });
}

function goalOf(written: Linear, absoluteSlack: number, relativeSlack: number): ObjectiveLevel {
  const expression = checked(written);
  if (!Number.isFinite(expression.constant)) throw new Fault(`the objective has a term that is ${expression.constant}`);
  return { expression, absoluteSlack, relativeSlack };
}
