/** HiGHS takes no model with a coefficient of this size. */
export const REFUSED_COEFFICIENT = 1e15;

/** A variable's index and its coefficient. */
export type Term = readonly [variable: number, coefficient: number];

export interface VariableOptions {
  readonly cost?: number;
  /** 0 by default. */
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
  /** The solver sees the variable in multiples of this. 1 by default, and for an integer. */
  readonly unit?: number;
}

/** A model to minimise, as arrays that can cross threads. The matrix is stored by rows. */
export interface SparseModel {
  /** Added to the objective. */
  readonly offset: number;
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

/**
 * Builds a mixed-integer linear model. It knows nothing of lot sizing or of any solver.
 * A solver's tolerances are absolute, so the objective, each variable and each constraint can be given a unit.
 */
export class LinearModel {
  offset = 0;
  private readonly units: number[] = [];
  private readonly rowUnits: number[] = [];
  private readonly parts: Record<Exclude<keyof SparseModel, 'offset'>, number[]> = {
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

  constructor(readonly costUnit: number = 1) {}

  /** Returns the variable's index. */
  addVariable({ cost = 0, lower = 0, upper = Infinity, integer = false, unit = 1 }: VariableOptions = {}): number {
    this.units.push(unit);
    this.parts.lower.push(lower / unit);
    this.parts.upper.push(upper / unit);
    this.parts.integer.push(integer ? 1 : 0);
    return this.parts.cost.push((cost * unit) / this.costUnit) - 1;
  }

  addCost(variable: number, cost: number): void {
    this.parts.cost[variable] += (cost * this.units[variable]) / this.costUnit;
  }

  /** Keeps whichever bounds are tighter. */
  narrow(variable: number, lower: number, upper: number): void {
    const { parts, units } = this;
    parts.lower[variable] = Math.max(parts.lower[variable], lower / units[variable]);
    parts.upper[variable] = Math.min(parts.upper[variable], upper / units[variable]);
  }

  /** Returns the row's index. A variable may appear only once among the terms. */
  addConstraint(terms: readonly Term[], relation: '<=' | '=' | '>=', limit: number, unit: number = 1): number {
    return this.addRange(terms, relation === '<=' ? -Infinity : limit, relation === '>=' ? Infinity : limit, unit);
  }

  /** `lower ≤ terms ≤ upper`. */
  addRange(terms: readonly Term[], lower: number, upper: number, unit: number = 1): number {
    const { variables, coefficients, rowStart, rowLower, rowUpper } = this.parts;
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      variables.push(variable);
      coefficients.push((coefficient * this.units[variable]) / unit);
    }
    rowStart.push(variables.length);
    rowLower.push(lower / unit);
    rowUpper.push(upper / unit);
    return this.rowUnits.push(unit) - 1;
  }

  rowUnit(row: number): number {
    return this.rowUnits[row];
  }

  /** A solver's values in the terms in which the model was written. */
  unscaled(values: Float64Array): Float64Array {
    return values.map((value, variable) => value * this.units[variable]);
  }

  /** The model as it was written, for people to read. */
  toUnscaled(): SparseModel {
    const { units, rowUnits, costUnit } = this;
    const model = this.toSparse();
    units.forEach((unit, variable) => {
      model.cost[variable] *= costUnit / unit;
      model.lower[variable] *= unit;
      model.upper[variable] *= unit;
    });
    rowUnits.forEach((unit, row) => {
      model.rowLower[row] *= unit;
      model.rowUpper[row] *= unit;
      for (let entry = model.rowStart[row]; entry < model.rowStart[row + 1]; entry++) {
        model.coefficients[entry] *= unit / units[model.variables[entry]];
      }
    });
    return { ...model, offset: this.offset };
  }

  toSparse(): SparseModel {
    const { parts } = this;
    return {
      offset: this.offset / this.costUnit,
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

export function scaledBy(terms: readonly Term[], factor: number): Term[] {
  return terms.map(([variable, coefficient]) => [variable, factor * coefficient]);
}

/** The same sum with each variable once. */
export function merged(terms: readonly Term[]): Term[] {
  const sums = new Map<number, number>();
  for (const [variable, coefficient] of terms) sums.set(variable, (sums.get(variable) ?? 0) + coefficient);
  return [...sums];
}

export function evaluate(terms: readonly Term[], values: Float64Array): number {
  return terms.reduce((sum, [variable, coefficient]) => sum + coefficient * values[variable], 0);
}

/** A term is 0 if either factor is, even where the other is infinite. */
export function termValue(coefficient: number, value: number): number {
  return coefficient === 0 || value === 0 ? 0 : coefficient * value;
}

export function objectiveAt({ cost, offset }: SparseModel, values: Float64Array): number {
  return values.reduce((total, value, variable) => total + cost[variable] * value, offset);
}

/** With some integer variables fixed at these values, rounded. */
export function withIntegersFixed(
  model: SparseModel,
  values: Float64Array,
  isChosen: (variable: number) => boolean = () => true,
): SparseModel {
  const fixed = (bounds: Float64Array): Float64Array =>
    bounds.map((bound, variable) =>
      model.integer[variable] && isChosen(variable) ? Math.round(values[variable]) : bound,
    );
  return { ...model, lower: fixed(model.lower), upper: fixed(model.upper) };
}
