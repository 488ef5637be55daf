// A model's variables, constraints and objective, as scripts see them.

import { type Formula, unlimited, type Variable } from '../../compile/decisions.js';
import { type Evaluation, labelledRow } from '../../compile/evaluation.js';
import { tidyValue } from '../../program/check.js';
import { asLimit, checked } from '../../program/program.js';
import { Fault } from '../../source/fault.js';
import { MAXINT } from '../../source/token-reader.js';
import type { Label } from '../../values/labels.js';
import type { Linear } from '../../values/linear.js';
import { numberOf } from '../../values/value.js';
import { instanceFrom, type Methods, numberFrom, type Scripted, ScriptObject } from '../script-object.js';
import { ValueObject } from './value-object.js';

const BOUNDS: ReadonlyMap<string, 'lower' | 'upper'> = new Map([
  ['LB', 'lower'],
  ['UB', 'upper'],
]);

export class VariableObject extends ValueObject<Variable> {
  readonly type = 'IloNumVar';

  override number(): number {
    return numberOf(this.value.current());
  }

  override get(name: string): Scripted | undefined {
    const { evaluation, column } = this.value;
    const { program } = evaluation;
    const side = BOUNDS.get(name);
    if (side)
      return program.isWhole[column]
        ? Math.max(-MAXINT, Math.min(MAXINT, program[side][column]))
        : program[side][column];
    if (name === 'reducedCost') return hasDuals(evaluation) ? evaluation.reducedCost(column) : null;
    if (name === 'name') return this.value.name;
    return name === 'solutionValue' ? this.number() : undefined;
  }

  override set(name: string, value: Scripted): void {
    const { evaluation, column } = this.value;
    const side = BOUNDS.get(name);
    if (side) evaluation.program[side][column] = asLimit(unlimited(numberFrom(value)));
    else if (name === 'priority' || name === 'direction') {
      evaluation.warn(`a variable's ${name} has no counterpart in HiGHS, and is ignored`);
    } else super.set(name, value);
  }
}

export class FormulaObject extends ValueObject<Formula> {
  readonly type = 'IloNumExpr';

  override number(): number {
    return tidyValue(numberOf(this.value.current()));
  }

  override get(name: string): Scripted | undefined {
    return name === 'solutionValue' ? this.number() : undefined;
  }
}

export class ConstraintObject extends ValueObject<Label> {
  readonly type = 'IloConstraint';

  override get(name: string): Scripted | undefined {
    const side = BOUNDS.get(name);
    if (side) return labelledRow(this.value)[side];
    if (name === 'dual' && !hasDuals(this.evaluation)) return null;
    if (name === 'dual' || name === 'slack') return this.evaluation[name](this.value);
    return name === 'name' ? this.value.name : undefined;
  }

  override set(name: string, value: Scripted): void {
    const side = BOUNDS.get(name);
    if (side) labelledRow(this.value)[side] = asLimit(numberFrom(value));
    else super.set(name, value);
  }

  override methods(): Methods {
    const row = labelledRow(this.value);
    return {
      ...coefficientMethods(this.evaluation, row.expression, (expression) => {
        row.expression = expression;
      }),
      setBounds: (lower, upper) => {
        this.set('LB', lower);
        this.set('UB', upper);
      },
    };
  }
}

export class ObjectiveObject extends ScriptObject {
  readonly type = 'IloObjective';

  constructor(private readonly evaluation: Evaluation) {
    super();
  }

  override methods(): Methods {
    const { program } = this.evaluation;
    return coefficientMethods(this.evaluation, program.objective, (expression) => {
      program.objective = expression;
    });
  }
}

/** As in OPL, a script that prints the duals of an integer program goes on. */
function hasDuals(evaluation: Evaluation): boolean {
  if (evaluation.solved('a dual').duals) return true;
  evaluation.warn(
    'duals and reduced costs are undefined, unless a model has no integer variables and is solved to the end',
  );
  return false;
}

function coefficientMethods(
  evaluation: Evaluation,
  expression: Linear,
  replace: (expression: Linear) => void,
): Methods {
  const setCoef = (variable: Scripted, coefficient: Scripted): void =>
    replace(checked(expression.withCoefficient(columnOf(variable, evaluation), numberFrom(coefficient))));
  return {
    setCoef,
    setLinearCoef: setCoef,
    getCoef: (variable) => expression.coefficientOf(columnOf(variable, evaluation)),
  };
}

export function columnOf(variable: Scripted, evaluation: Evaluation): number {
  const { value } = instanceFrom(variable, VariableObject, 'a decision variable');
  if (value.evaluation !== evaluation) throw new Fault(`${value.name} is a variable of another model`);
  return value.column;
}
