// Turns an expression into a function that gives its value. Names are looked up once, here.

import { errorAt, placed, reportedAt, unsupported } from '../source/fault.js';
import type { Call, Expression, Indexing, Name } from '../syntax/tree.js';
import { OplArray, partOf } from '../values/array.js';
import { JunctionBuilder, not, type Truth, truthOf } from '../values/condition.js';
import { indexed, positionIn } from '../values/indexing.js';
import { Sum } from '../values/linear.js';
import { Piecewise } from '../values/piecewise.js';
import { Tuple } from '../values/tuple.js';
import { mismatch, resolved, stringOf, type Value } from '../values/value.js';
import { compileAggregate, compileList, compilePiecewise } from './aggregates.js';
import { checkArity, FUNCTIONS } from './functions.js';
import { compileTest } from './loops.js';
import { compared, isRelation, isUnknown, OPERATORS } from './operators.js';
import type { Evaluate, Scope } from './scope.js';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** Functions of OPL that are refused by name, and so not taken for misspellings. */
const REFUSED: ReadonlyMap<string, string> = new Map([
  ...['staticLex', 'staticLexFull'].map((name) => [name, `${name}, anywhere but as the whole objective,`] as const),
  ...['allDifferent', 'count', 'element', 'pack'].map(
    (name) => [name, `${name}, a function of CP Optimizer,`] as const,
  ),
]);

export function compileExpression(expression: Expression, scope: Scope): Evaluate {
  if (expression.kind === 'constant') return () => expression.value;
  const index = expression.kind === 'name' && scope.index(expression.name);
  if (!index) return reportedAt(expression.at, compileCompound(expression, scope));
  index.isUsed = true;
  return () => index.value;
}

function compileCompound(expression: Exclude<Expression, Of<'constant'>>, scope: Scope): Evaluate {
  switch (expression.kind) {
    case 'name':
      return compileGlobal(expression, scope);
    case 'index':
      return compileIndexing(expression, scope);
    case 'field':
      return compileField(expression, scope);
    case 'call':
      return compileCall(expression, scope);
    case 'terms':
      return compileTerms(expression, scope);
    case 'binary':
      return compileBinary(expression, scope);
    case 'not':
    case 'and':
    case 'or':
    case 'between':
      return compileLogic(expression, scope);
    case 'choice': {
      const passes = compileTest(expression.test, scope);
      const [ifTrue, ifFalse] = [scope.compile(expression.ifTrue), scope.compile(expression.ifFalse)];
      return () => (passes() ? ifTrue() : ifFalse());
    }
    case 'aggregate':
      return compileAggregate(expression, scope);
    case 'list':
      return compileList(expression, scope);
    case 'piecewise':
      return compilePiecewise(expression, scope);
  }
}

function compileGlobal({ name, at }: Name, scope: Scope): Evaluate {
  const global = scope.globals.get(name);
  if (global) return () => resolved(global.value);
  scope.noteUndefined(name, at);
  return () => Number.NaN;
}

function compileIndexing(expression: Indexing, scope: Scope): Evaluate {
  const target = scope.compile(expression.target);
  const indices = expression.indices.map((index) => scope.compile(index));
  const known = (rank: number): Value => {
    const index = indices[rank]();
    if (isUnknown(index)) throw placed(unsupported('a decision variable as an index'), expression.indices[rank].at);
    return index;
  };
  return () => {
    const array = target();
    if (!(array instanceof OplArray) || array.axis + indices.length > array.cells.shape.sets.length) {
      return resolved(indices.reduce((part, _, rank) => indexed(part, known(rank)), array));
    }
    const { cells, axis } = array;
    let cell = array.firstCell;
    for (let rank = 0; rank < indices.length; rank++) {
      cell += positionIn(cells, axis + rank, known(rank)) * cells.shape.spans[axis + rank + 1];
    }
    return resolved(partOf(cells, axis + indices.length, cell));
  };
}

function compileField({ target, name }: Of<'field'>, scope: Scope): Evaluate {
  const evaluate = scope.compile(target);
  return () => {
    const tuple = evaluate();
    if (!(tuple instanceof Tuple)) throw mismatch(`a tuple with a field ${name}`, tuple);
    return tuple.field(name);
  };
}

function compileCall(call: Call, scope: Scope): Evaluate {
  const { evaluation } = scope;
  const name = call.callee.kind === 'name' ? call.callee.name : '';
  if (REFUSED.has(name) && !scope.globals.has(name)) throw errorAt(call.at, `${REFUSED.get(name)} is not supported`);
  const builtIn = FUNCTIONS.get(name);
  const callee = builtIn ? undefined : scope.compile(call.callee);
  const operands = call.arguments.map((operand) => scope.compile(operand));
  const values = (): Value[] => operands.map((operand) => operand());
  if (builtIn) {
    reportedAt(call.at, () => checkArity(name, builtIn, operands.length))();
    // It asks about the variable, and not about its value.
    if (name === 'reducedCost') return () => builtIn.call(evaluation.inMode('model', values), evaluation);
    return () => builtIn.call(values(), evaluation);
  }
  return () => {
    const piecewise = callee?.() ?? 0;
    if (!(piecewise instanceof Piecewise) || operands.length !== 1)
      throw mismatch('a function of one value', piecewise);
    const argument = evaluation.numeric(operands[0]());
    return typeof argument === 'number'
      ? piecewise.valueAt(argument)
      : evaluation.builder.piecewise(piecewise, argument);
  };
}

function compileTerms(expression: Of<'terms'>, scope: Scope): Evaluate {
  const { evaluation } = scope;
  const terms = expression.terms.map(({ sign, operand }) => ({ sign, evaluate: scope.compile(operand) }));
  const joinsText = terms.every(({ sign }) => sign === 1);
  return () => {
    let known = 0;
    let text: string | undefined;
    let unknown: Sum | undefined;
    for (const term of terms) {
      const value = term.evaluate();
      if (text !== undefined) text += stringOf(value);
      else if (typeof value === 'number') known += term.sign * value;
      else if (typeof value === 'string' && joinsText && term === terms[0]) text = value;
      else unknown = (unknown ?? new Sum()).add(evaluation.numeric(value), term.sign);
    }
    return text ?? unknown?.add(known).total() ?? known;
  };
}

function compileBinary(expression: Of<'binary'>, scope: Scope): Evaluate {
  const { evaluation } = scope;
  const { operator } = expression;
  const [left, right] = [scope.compile(expression.left), scope.compile(expression.right)];
  if (operator === '=>') return joined('or', [() => not(truthOf(left())), () => truthOf(right())]);
  if (isRelation(operator)) return () => compared(operator, left(), right(), evaluation);
  const operate = OPERATORS[operator];
  return () => operate(left(), right(), evaluation);
}

function compileLogic(expression: Of<'not' | 'and' | 'or' | 'between'>, scope: Scope): Evaluate {
  const truth = (operand: Expression): (() => Truth) => {
    const evaluate = scope.compile(operand);
    return reportedAt(operand.at, () => truthOf(evaluate()));
  };
  if (expression.kind === 'not') {
    const operand = truth(expression.operand);
    return () => not(operand());
  }
  if (expression.kind !== 'between') return joined(expression.kind, expression.operands.map(truth));
  const { at, low, middle, high } = expression;
  const atMost = (left: Expression, right: Expression): Expression => ({
    kind: 'binary',
    at,
    operator: '<=',
    left,
    right,
  });
  return joined('and', [atMost(low, middle), atMost(middle, high)].map(truth));
}

/** Stops at the first operand that settles it, so that one may guard the next. */
function joined(operator: 'and' | 'or', operands: readonly (() => Truth)[]): Evaluate {
  return () => {
    const junction = new JunctionBuilder(operator);
    for (const operand of operands) if (junction.add(operand()).isSettled) break;
    return junction.result();
  };
}
