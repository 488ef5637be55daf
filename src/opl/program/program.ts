import { Fault, type Place } from '../source/fault.js';
import type { Shape } from '../values/array.js';
import { Linear } from '../values/linear.js';
import type { Piecewise } from '../values/piecewise.js';
import type { ProgramRow } from '../values/row.js';

/** HiGHS refuses a larger one. */
const MAX_COEFFICIENT = 1e15;
/** HiGHS takes a limit from here on for infinity, as CPLEX does. */
const INFINITE = 1e20;

/** What a column stands for, if it is not one of the model's own variables. */
export type Meaning =
  /** `isLogical`: every operand is 0 or 1. */
  | { readonly kind: 'max'; readonly operands: readonly Linear[]; readonly isLogical: boolean }
  /** 1 if `expression ≤ 0`, and otherwise 0. */
  | { readonly kind: 'truth'; readonly expression: Linear }
  /** `binary` is a column that is 0 or 1. */
  | { readonly kind: 'product'; readonly binary: number; readonly factor: Linear }
  | { readonly kind: 'piecewise'; readonly function: Piecewise; readonly argument: Linear };

export type Definition = Meaning & { readonly column: number; readonly at: Place };

/** An objective of `staticLex`, and how far the later ones may take it from its optimum. */
export interface ObjectiveLevel {
  readonly expression: Linear;
  readonly absoluteSlack: number;
  readonly relativeSlack: number;
}

/** The columns of one `dvar`, from `firstColumn` on. */
export interface VariableBlock {
  readonly name: string;
  readonly shape: Shape;
  readonly firstColumn: number;
}

/** A generated model, which a script may still change. What is not linear stays a definition until it is solved. */
export class Program {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  /** Whether each column takes only whole values. */
  readonly isWhole: boolean[] = [];
  readonly blocks: VariableBlock[] = [];
  readonly rows: ProgramRow[] = [];
  /** Each uses only the columns before its own. */
  readonly definitions: Definition[] = [];
  /** The most important first. There is always one. */
  goals: ObjectiveLevel[] = [{ expression: Linear.of(0), absoluteSlack: 0, relativeSlack: 0 }];
  isMaximum = false;
  /** Whether the model's integer variables may take fractions. */
  isRelaxed = false;

  get columnCount(): number {
    return this.lower.length;
  }

  get objective(): Linear {
    return this.goals[0].expression;
  }

  set objective(expression: Linear) {
    this.goals[0] = { ...this.goals[0], expression };
  }

  /** By column: 1 if an objective, a constraint or a definition has it. */
  usedColumns(): Uint8Array {
    const isUsed = new Uint8Array(this.columnCount);
    const mark = ({ columns }: Linear): void => {
      for (const column of columns) isUsed[column] = 1;
    };
    for (const { expression } of this.goals) mark(expression);
    for (const { expression } of this.rows) mark(expression);
    for (const definition of this.definitions) inputsOf(definition).forEach(mark);
    return isUsed;
  }

  isBinary(column: number): boolean {
    return this.isWhole[column] && this.lower[column] >= 0 && this.upper[column] <= 1;
  }

  addColumn(lower: number, upper: number, isWhole: boolean): number {
    this.isWhole.push(isWhole);
    this.upper.push(asLimit(upper));
    return this.lower.push(asLimit(lower)) - 1;
  }

  /** `lower ≤ expression ≤ upper`. */
  addRow(expression: Linear, lower: number, upper: number, origin: Pick<ProgramRow, 'at' | 'label'>): ProgramRow {
    const { columns, coefficients, constant } = checked(expression);
    // An infinite constant must not meet an infinite limit.
    const shifted = (limit: number): number => (Number.isFinite(limit) ? asLimit(limit - constant) : limit);
    const row = {
      expression: new Linear(columns, coefficients),
      lower: shifted(lower),
      upper: shifted(upper),
      ...origin,
    };
    this.rows.push(row);
    return row;
  }

  define(meaning: Meaning, at: Place): Linear {
    const isBinary =
      meaning.kind === 'truth' ||
      (meaning.kind === 'max' && meaning.isLogical) ||
      (meaning.kind === 'product' && this.isOneBinary(meaning.factor));
    const isWhole = meaning.kind !== 'piecewise' && inputsOf(meaning).every((input) => this.isAlwaysWhole(input));
    const column = isBinary ? this.addColumn(0, 1, true) : this.addColumn(-Infinity, Infinity, isWhole);
    this.definitions.push({ ...meaning, column, at });
    return Linear.column(column);
  }

  private isOneBinary({ columns, coefficients, constant }: Linear): boolean {
    return columns.length === 1 && coefficients[0] === 1 && constant === 0 && this.isBinary(columns[0]);
  }

  isAlwaysWhole(expression: Linear): boolean {
    return Number.isInteger(expression.constant) && this.hasWholeTerms(expression);
  }

  hasWholeTerms({ columns, coefficients }: Linear): boolean {
    return columns.every((column, term) => this.isWhole[column] && Number.isInteger(coefficients[term]));
  }
}

export function inputsOf(meaning: Meaning): readonly Linear[] {
  if (meaning.kind === 'max') return meaning.operands;
  if (meaning.kind === 'product') return [Linear.column(meaning.binary), meaning.factor];
  return [meaning.kind === 'truth' ? meaning.expression : meaning.argument];
}

export function asLimit(value: number): number {
  if (Number.isNaN(value)) throw new Fault('a limit here is not a number');
  return Math.abs(value) >= INFINITE ? value * Infinity : value;
}

/** Merged, and with numbers that a solver can take. */
export function checked(expression: Linear): Linear {
  const merged = expression.merged();
  const misfit = merged.coefficients.find((coefficient) => !(Math.abs(coefficient) < MAX_COEFFICIENT));
  if (misfit !== undefined) throw new Fault(`a coefficient here is ${misfit}; it must be a number under 1e15 in size`);
  if (Number.isNaN(merged.constant)) throw new Fault('a term here is not a number');
  return merged;
}
