/** A variable's index and its coefficient. */
export type Term = readonly [variable: number, coefficient: number];

export interface VariableOptions {
  readonly cost?: number;
  /** 0 by default. */
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
}

/** A model to minimise, as arrays that can cross threads. The matrix is stored by rows. */
export interface SparseModel {
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for an integer variable, else 0. */
  readonly integer: Int32Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly rowStart: Int32Array;
  readonly variables: Int32Array;
  readonly coefficients: Float64Array;
}

/** Builds a mixed-integer linear model. It knows nothing of lot sizing or of any solver. */
export class LinearModel {
  private readonly parts: Record<keyof SparseModel, number[]> = {
    cost: [],
    lower: [],
    upper: [],
    integer: [],
    rowLower: [],
    rowUpper: [],
    rowStart: [0],
    variables: [],
    coefficients: [],
  };

  /** Returns the variable's index. */
  addVariable({ cost = 0, lower = 0, upper = Infinity, integer = false }: VariableOptions = {}): number {
    this.parts.lower.push(lower);
    this.parts.upper.push(upper);
    this.parts.integer.push(integer ? 1 : 0);
    return this.parts.cost.push(cost) - 1;
  }

  /** A variable may appear only once among the terms. */
  addConstraint(terms: readonly Term[], relation: '<=' | '=' | '>=', limit: number): void {
    const { variables, coefficients, rowStart, rowLower, rowUpper } = this.parts;
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      variables.push(variable);
      coefficients.push(coefficient);
    }
    rowStart.push(variables.length);
    rowLower.push(relation === '<=' ? -Infinity : limit);
    rowUpper.push(relation === '>=' ? Infinity : limit);
  }

  toSparse(): SparseModel {
    const { parts } = this;
    return {
      cost: new Float64Array(parts.cost),
      lower: new Float64Array(parts.lower),
      upper: new Float64Array(parts.upper),
      integer: new Int32Array(parts.integer),
      rowLower: new Float64Array(parts.rowLower),
      rowUpper: new Float64Array(parts.rowUpper),
      rowStart: new Int32Array(parts.rowStart),
      variables: new Int32Array(parts.variables),
      coefficients: new Float64Array(parts.coefficients),
    };
  }
}
