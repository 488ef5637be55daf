import { Random } from '../../base/random.js';
import { Builder } from '../program/builder.js';
import { tidyValue } from '../program/check.js';
import { Program } from '../program/program.js';
import type { Solution } from '../program/solve.js';
import { Fault, type Place } from '../source/fault.js';
import { Condition } from '../values/condition.js';
import type { Label } from '../values/labels.js';
import { Linear, type Numeric } from '../values/linear.js';
import type { ProgramRow } from '../values/row.js';
import { mismatch, type Value } from '../values/value.js';

/** What a decision variable stands for: nothing in `data`, itself in the `model`, and its value in a `solution`. */
export type Mode = 'data' | 'model' | 'solution';

/** The state that one model's expressions share. */
export class Evaluation {
  readonly program = new Program();
  readonly builder: Builder;
  mode: Mode = 'solution';
  solution?: Solution;
  random = new Random(0);
  private readonly rowNumbers = new Map<ProgramRow, number>();

  constructor(
    start: Place,
    readonly warn: (message: string) => void,
  ) {
    this.builder = new Builder(this.program, start);
  }

  inMode<Outcome>(mode: Mode, work: () => Outcome): Outcome {
    const outer = this.mode;
    this.mode = mode;
    try {
      return work();
    } finally {
      this.mode = outer;
    }
  }

  /** In arithmetic, a condition counts as 0 or 1. */
  numeric(value: Value): Numeric {
    if (typeof value === 'number' || value instanceof Linear) return value;
    if (value instanceof Condition) return this.builder.indicator(value);
    throw mismatch('a number', value);
  }

  /** `what` is the subject of the error if there is no solution. */
  solved(what: string): Solution {
    if (this.mode === 'data') throw new Fault(`${what} has no value in data that is declared before the constraints`);
    if (!this.solution) throw new Fault(`${what} has no value: there is no solution to read`);
    return this.solution;
  }

  dual(label: Label): number {
    const row = labelledRow(label);
    if (this.rowNumbers.size === 0)
      for (const [number, row] of this.program.rows.entries()) this.rowNumbers.set(row, number);
    return this.duals(`the dual of ${label.name}`).rows[this.rowNumbers.get(row) as number];
  }

  reducedCost(column: number): number {
    return this.duals('a reduced cost').columns[column];
  }

  /** As CPLEX has it: the limit less the terms, so negative for `>=`. */
  slack(label: Label): number {
    const { expression, lower, upper } = labelledRow(label);
    return tidyValue(
      (upper < Infinity ? upper : lower) - expression.valueAt(this.solved(`the slack of ${label.name}`).values),
    );
  }

  private duals(what: string): NonNullable<Solution['duals']> {
    const { duals } = this.solved(what);
    if (!duals) throw new Fault(`${what} exists only in a model with no integer variables, solved to the end`);
    return duals;
  }
}

export function labelledRow(label: Label): ProgramRow {
  if (!label.row)
    throw new Fault(`${label.name} is not one linear constraint: it needs an index, or was not generated`);
  return label.row;
}
