import { Fault, reportedAt } from '../source/fault.js';
import type { Constraint, Expression } from '../syntax/tree.js';
import { truthOf } from '../values/condition.js';
import { quoted } from '../values/display.js';
import { Linear } from '../values/linear.js';
import { Keyed } from '../values/tuple.js';
import { compileLoop, compileTest } from './loops.js';
import { compared } from './operators.js';
import type { Pattern } from './patterns.js';
import type { Evaluate, Scope } from './scope.js';

type Action = () => void;

/** What surrounds a constraint. */
interface Setting {
  /** Of the `forall` statements, from the outside in. */
  readonly patterns: readonly Pattern[];
  readonly label?: { readonly name: string; readonly indices?: readonly Evaluate[] };
}

/** Compiles `subject to`, whose statements become rows, and `assert`, whose statements are checked. */
export class ConstraintCompiler {
  constructor(
    private readonly scope: Scope,
    private readonly purpose: 'constraints' | 'assert',
  ) {}

  compile(constraint: Constraint, setting: Setting = { patterns: [] }): Action {
    const { scope } = this;
    switch (constraint.kind) {
      case 'block': {
        const actions = constraint.constraints.map((part) => this.compile(part, setting));
        return () => {
          for (const action of actions) action();
        };
      }
      case 'forall':
        return scope.nested(() => {
          const { run, patterns } = compileLoop(constraint.generators, scope);
          const body = this.compile(constraint.body, { ...setting, patterns: [...setting.patterns, ...patterns] });
          return () => void run(body);
        });
      case 'if': {
        const passes = compileTest(constraint.test, scope);
        const [ifTrue, ifFalse] = [constraint.ifTrue, constraint.ifFalse].map(
          (part) => part && this.compile(part, setting),
        );
        return () => (passes() ? ifTrue : ifFalse)?.();
      }
      case 'label': {
        const indices = constraint.indices?.map((index) => scope.compile(index));
        return this.compile(constraint.body, { ...setting, label: { name: constraint.name, indices } });
      }
      case 'require':
        return reportedAt(
          constraint.at,
          this.purpose === 'assert' ? this.check(constraint, setting) : this.add(constraint, setting),
        );
    }
  }

  private add({ condition, at }: Constraint & { kind: 'require' }, { label, patterns }: Setting): Action {
    const { builder } = this.scope.evaluation;
    const post = this.rowOf(condition) ?? this.logical(condition);
    const root = label && this.scope.label(label.name);
    const indices = label?.indices ?? patterns.map((pattern) => () => pattern.member);
    return () => {
      builder.at = at;
      builder.label = root && indices.reduce((parent, index) => parent.child(index()), root);
      post();
    };
  }

  /** A plain constraint keeps the form in which it is written, since scripts read and set its limits and its dual. */
  private rowOf(condition: Expression): Action | undefined {
    const { evaluation } = this.scope;
    const { builder } = evaluation;
    if (condition.kind === 'between') {
      const parts = [condition.low, condition.middle, condition.high].map((part) => this.scope.compile(part));
      return () => {
        const [low, middle, high] = parts.map((part) => evaluation.numeric(part()));
        if (typeof low === 'number' && typeof high === 'number') builder.addRow(Linear.of(middle), low, high);
        else
          for (const [left, right] of [
            [low, middle],
            [middle, high],
          ])
            builder.require(compared('<=', left, right, evaluation));
      };
    }
    if (condition.kind !== 'binary') return undefined;
    const { operator } = condition;
    if (operator !== '==' && operator !== '<=' && operator !== '>=') return undefined;
    const [evaluateLeft, evaluateRight] = [this.scope.compile(condition.left), this.scope.compile(condition.right)];
    const [lower, upper] = [operator === '<=' ? -Infinity : 0, operator === '>=' ? Infinity : 0];
    return () => {
      const [left, right] = [evaluateLeft(), evaluateRight()];
      if (typeof left === 'string' || left instanceof Keyed)
        builder.require(compared(operator, left, right, evaluation));
      else if (typeof left === 'number' && typeof right !== 'number') {
        builder.addRow(Linear.of(evaluation.numeric(right)).plus(left, -1), 0 - upper, 0 - lower);
      } else builder.addRow(Linear.of(evaluation.numeric(left)).plus(evaluation.numeric(right), -1), lower, upper);
    };
  }

  private logical(condition: Expression): Action {
    const evaluate = this.scope.compile(condition);
    return () => this.scope.evaluation.builder.require(truthOf(evaluate()));
  }

  private check({ condition }: Constraint & { kind: 'require' }, { label, patterns }: Setting): Action {
    const passes = compileTest(condition, this.scope);
    return () => {
      if (passes()) return;
      const values = patterns.flatMap(({ bindings }) =>
        [...bindings].map(([name, { index }]) => `${name} = ${quoted(index.value)}`),
      );
      throw new Fault(
        `the assertion ${label ? `${label.name} ` : ''}fails${values.length > 0 ? ` for ${values.join(', ')}` : ''}`,
      );
    };
  }
}
