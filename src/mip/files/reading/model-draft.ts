import type { Source } from '../../../base/text/source.js';
import { LinearModel, type Term } from '../../linear/linear-model.js';
import type { NamedModel } from '../names.js';

/** CPLEX and HiGHS take a limit from here on for infinity. */
const INFINITE_LIMIT = 1e20;
/** HiGHS refuses a larger one. */
const LARGEST_COEFFICIENT = 1e15;

export interface FileVariable {
  readonly name: string;
  readonly index: number;
  cost: number;
  lower: number;
  upper: number;
  isInteger: boolean;
  /** Whether it is also held between 0 and 1, whatever bounds come later in the file. */
  isBinary?: boolean;
  /** Whether it is semi-continuous: it is either 0 or between its bounds. */
  mayBeZero?: boolean;
}

export interface FileRow {
  readonly name: string | undefined;
  readonly terms: Map<FileVariable, number>;
  lower: number;
  upper: number;
  /** The row holds only where this 0/1 variable has this value. `offset` is where the file says so. */
  condition?: { readonly variable: FileVariable; readonly value: number; readonly offset: number };
}

/** A model while its file is being read. */
export class ModelDraft {
  isMaximum = false;
  /** Added to the objective. */
  constant = 0;
  readonly variables = new Map<string, FileVariable>();
  readonly rows: FileRow[] = [];

  constructor(readonly source: Source) {}

  /** A variable is continuous and not negative until the file says otherwise. */
  variable(name: string): FileVariable {
    const { variables } = this;
    const variable = variables.get(name) ?? {
      name,
      index: variables.size,
      cost: 0,
      lower: 0,
      upper: Infinity,
      isInteger: false,
    };
    variables.set(name, variable);
    return variable;
  }

  coefficient(value: number, offset: number): number {
    if (!(Math.abs(value) < LARGEST_COEFFICIENT))
      throw this.source.error(offset, 'a coefficient must be under 1e15 in size');
    return value;
  }

  /** Conditions and semi-continuous variables add variables at the end, which have no name. */
  toNamed(): NamedModel {
    if (this.variables.size === 0) throw this.source.error(0, 'the model has no variables');
    const model = new LinearModel();
    const sign = this.isMaximum ? -1 : 1;
    const constraintNames: (string | undefined)[] = [];
    const add = (name: string | undefined, terms: readonly Term[], lower: number, upper: number): void => {
      model.addRange(terms, withInfinity(lower), withInfinity(upper));
      constraintNames.push(name);
    };
    model.offset = sign * this.constant;
    for (const variable of this.variables.values()) {
      const { cost, isInteger, isBinary, mayBeZero } = variable;
      variable.lower = Math.max(withInfinity(variable.lower), isBinary ? 0 : -Infinity);
      variable.upper = Math.min(withInfinity(variable.upper), isBinary ? 1 : Infinity);
      const lower = mayBeZero ? Math.min(0, variable.lower) : variable.lower;
      const upper = mayBeZero ? Math.max(0, variable.upper) : variable.upper;
      model.addVariable({ cost: sign * cost, lower, upper, integer: isInteger });
    }
    for (const { name, index, lower, upper, mayBeZero } of this.variables.values()) {
      if (!mayBeZero || (lower <= 0 && upper >= 0)) continue;
      const isOn = model.addVariable({ upper: 1, integer: true });
      const limit = (side: number, bound: number): Term[] => [
        [index, side],
        [isOn, Math.abs(bound) < LARGEST_COEFFICIENT ? -side * bound : -Infinity],
      ];
      add(`${name}.upper`, limit(1, upper), -Infinity, 0);
      add(`${name}.lower`, limit(-1, lower), -Infinity, 0);
    }
    for (const { name, terms, lower, upper, condition } of this.rows) {
      const own = Array.from(terms, ([{ index }, coefficient]): Term => [index, coefficient]).filter(
        ([, coefficient]) => coefficient !== 0,
      );
      if (!condition) {
        add(name, own, lower, upper);
        continue;
      }
      const { variable, value, offset } = condition;
      if (!variable.isInteger || variable.lower < 0 || variable.upper > 1)
        throw this.source.error(offset, `${variable.name} must be binary`);
      const excuse = model.addVariable({ upper: 1, integer: true });
      add(
        undefined,
        [
          [excuse, 1],
          [variable.index, value === 1 ? 1 : -1],
        ],
        value,
        value,
      );
      if (upper < INFINITE_LIMIT) add(name, [...own, [excuse, -Infinity]], -Infinity, upper);
      if (lower > -INFINITE_LIMIT)
        add(name, [...own.map(([index, factor]): Term => [index, -factor]), [excuse, -Infinity]], -Infinity, -lower);
    }
    return {
      model: model.toSparse(),
      isMaximum: this.isMaximum,
      variableNames: [...this.variables.keys()],
      constraintNames,
    };
  }
}

function withInfinity(limit: number): number {
  return Math.abs(limit) >= INFINITE_LIMIT ? limit * Infinity : limit;
}
