import type { Highs } from 'highs';
import { solveFixed, withWholeIntegers } from './highs.js';
import { objectiveAt, type SparseModel, withIntegersFixed } from './linear/linear-model.js';
import type { KnownSolution } from './numerics/analysis.js';
import { type BrokenRow, brokenRowsOf } from './numerics/breaches.js';
import { Scaled } from './numerics/scaling.js';
import { withoutFixedIntegers } from './numerics/switches.js';

/** A solution with more error than the first is solved again. The second is what CPLEX allows. */
const [CLEAN_TOLERANCE, FEASIBILITY_TOLERANCE] = [1e-9, 1e-6];

/** An integer variable whose rounded value breaks a row, and the value next to it that would help. */
export interface Leak {
  readonly row: number;
  readonly variable: number;
  readonly rounded: number;
  readonly helpful: number;
}

/** The best solution so far. It has whole integers and holds in the model as it was given, whatever HiGHS was shown. */
export class Incumbent {
  best?: KnownSolution;
  /** What HiGHS said when it first failed to complete a solution. */
  failure?: string;
  private readonly tolerance: number;

  constructor(
    private readonly model: SparseModel,
    /** A runtime that is not in the middle of a search. */
    private readonly spare: Highs,
    private readonly onBetter: (values: Float64Array) => void,
    isStrict: boolean = false,
  ) {
    this.tolerance = isStrict ? CLEAN_TOLERANCE : FEASIBILITY_TOLERANCE;
  }

  get cost(): number {
    return this.best?.cost ?? Infinity;
  }

  /** Takes values that hold within HiGHS's tolerances in `scaled`. Of equally good solutions, the first stays. */
  offer(found: Float64Array, scaled: Scaled): void {
    const rounded = this.tidied(found);
    const isLp = !this.model.integer.includes(1);
    let values = this.ifHolding(rounded, isLp ? this.tolerance : CLEAN_TOLERANCE, scaled);
    values ??= this.completed(rounded, scaled) ?? this.ifHolding(rounded, this.tolerance, scaled);
    if (!values) {
      const leaks = this.leaksOf(found, scaled, this.model);
      for (const { variable, helpful } of leaks) rounded[variable] = helpful;
      if (leaks.length > 0) values = this.completed(rounded, scaled);
    }
    if (!values) return;
    const cost = objectiveAt(this.model, values);
    if (this.best && cost >= this.cost - 1e-13 * Math.abs(cost)) return;
    this.best = { values, cost };
    this.onBetter(values);
  }

  /** For each row that rounding breaks: of the integer variables that could help within these bounds, the largest term. */
  leaksOf(found: Float64Array, scaled: Scaled, { lower, upper }: Pick<SparseModel, 'lower' | 'upper'>): Leak[] {
    const { rowStart, variables, coefficients, integer } = this.model;
    const rounded = this.tidied(found);
    return this.breaches(rounded, CLEAN_TOLERANCE, scaled).flatMap(({ row, side }) => {
      let leak: Leak | undefined;
      for (let entry = rowStart[row], largest = 0; entry < rowStart[row + 1]; entry++) {
        const variable = variables[entry];
        const helpful = rounded[variable] - side * Math.sign(coefficients[entry]);
        if (!integer[variable] || helpful < lower[variable] || helpful > upper[variable]) continue;
        // A variable that rounding has moved comes before one that was whole.
        const size = Math.abs(coefficients[entry]) * (Math.abs(found[variable] - rounded[variable]) + 1e-12);
        if (size > largest) [largest, leak] = [size, { row, variable, rounded: rounded[variable], helpful }];
      }
      return leak ?? [];
    });
  }

  private tidied(values: Float64Array): Float64Array {
    const { lower, upper } = this.model;
    return withWholeIntegers(this.model, values).map((value, at) => Math.max(lower[at], Math.min(upper[at], value)));
  }

  /** The best values for the other variables. A large unit may hide a small demand, so a second try uses none. */
  private completed(rounded: Float64Array, scaled: Scaled): Float64Array | undefined {
    const rest = withoutFixedIntegers(withIntegersFixed(this.model, rounded));
    const hasLargeUnit = scaled.units.some((unit) => unit > 1);
    for (const units of [scaled.units, ...(hasLargeUnit ? [scaled.units.map((unit) => Math.min(1, unit))] : [])]) {
      const lp = new Scaled(rest, units);
      const { values: found, failure } = solveFixed(this.spare, lp.model);
      this.failure ??= failure;
      const values = found && this.ifHolding(this.tidied(lp.valuesOf(found)), this.tolerance, lp);
      if (values) return values;
    }
    return undefined;
  }

  private ifHolding(values: Float64Array, tolerance: number, scaled: Scaled): Float64Array | undefined {
    return this.breaches(values, tolerance, scaled).length === 0 ? values : undefined;
  }

  private breaches(values: Float64Array, tolerance: number, { units }: Scaled): BrokenRow[] {
    return brokenRowsOf(this.model, values, tolerance, new Scaled(this.model, units).rowUnits);
  }
}
