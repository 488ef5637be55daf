import { type SparseModel, termValue } from '../linear/linear-model.js';

const MAX_PASSES = 100;
/** Relative to the size of a row's terms: room for rounding, so that no solution is cut off. */
const MARGIN = 4e-15;
/** Relative: a smaller gain is not worth another pass. */
const PROGRESS = 0.01;

/** `lower ≤ Σ coefficient · variable ≤ upper`. */
export interface Inequality {
  readonly variables: ArrayLike<number>;
  readonly coefficients: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}

/** Bounds on variables that every solution keeps, worked out from one inequality at a time. */
export class Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private hasProgressed = false;

  constructor(lower: ArrayLike<number>, upper: ArrayLike<number>) {
    this.lower = Float64Array.from(lower);
    this.upper = Float64Array.from(upper);
  }

  /** Those of the solutions that cost at most `cutoff`. */
  static impliedBy(model: SparseModel, cutoff: number): Bounds {
    const { rowStart, rowLower, rowUpper, cost, offset } = model;
    const inequalities = Array.from(rowLower, (lower, row): Inequality => {
      const [first, end] = [rowStart[row], rowStart[row + 1]];
      const [variables, coefficients] = [model.variables.subarray(first, end), model.coefficients.subarray(first, end)];
      return { variables, coefficients, lower, upper: rowUpper[row] };
    });
    if (cutoff < Infinity) {
      const upper = cutoff - offset + 1e-9 * (Math.abs(cutoff) + Math.abs(offset));
      inequalities.push({ variables: Int32Array.from(cost.keys()), coefficients: cost, lower: -Infinity, upper });
    }
    return new Bounds(model.lower, model.upper).propagate(inequalities);
  }

  /** Goes over the inequalities until they give no more. `beforePass` may tighten bounds for other reasons. */
  propagate(inequalities: readonly Inequality[], beforePass?: () => void): this {
    const order = [...inequalities];
    for (let pass = 0; pass === 0 || (pass < MAX_PASSES && this.hasProgressed); pass++) {
      this.hasProgressed = false;
      beforePass?.();
      for (const inequality of order) this.apply(inequality);
      // Stock is carried both ways in time.
      order.reverse();
    }
    return this;
  }

  apply(inequality: Inequality): void {
    if (inequality.upper < Infinity) this.applySide(inequality, 1, inequality.upper);
    if (inequality.lower > -Infinity) this.applySide(inequality, -1, -inequality.lower);
  }

  leastOfTerm(variable: number, coefficient: number): number {
    return termValue(coefficient, (coefficient > 0 ? this.lower : this.upper)[variable]);
  }

  mostOfTerm(variable: number, coefficient: number): number {
    return -this.leastOfTerm(variable, -coefficient);
  }

  /** The bounds never cross, not even if there is no solution. */
  tighten(variable: number, lower: number, upper: number): void {
    const low = Math.min(lower, this.upper[variable]);
    const high = Math.max(upper, this.lower[variable]);
    if (low > this.lower[variable]) {
      if (low - this.lower[variable] > PROGRESS * Math.abs(low)) this.hasProgressed = true;
      this.lower[variable] = low;
    }
    if (high < this.upper[variable]) {
      if (this.upper[variable] - high > PROGRESS * Math.abs(high)) this.hasProgressed = true;
      this.upper[variable] = high;
    }
  }

  /** From `sign · terms ≤ limit`: no term can take more than the others leave. */
  private applySide({ variables, coefficients }: Inequality, sign: number, limit: number): void {
    let room = limit;
    let size = Math.abs(limit);
    let unbounded = -1;
    let isExact = Number.isInteger(limit);
    for (let term = 0; term < variables.length; term++) {
      const least = this.leastOfTerm(variables[term], sign * coefficients[term]);
      if (Number.isFinite(least)) {
        room -= least;
        size += Math.abs(least);
        isExact &&= Number.isInteger(least);
      } else if (unbounded >= 0 || least > 0) return;
      else unbounded = term;
    }
    if (!isExact || size > Number.MAX_SAFE_INTEGER) room += MARGIN * size;
    const [first, end] = unbounded < 0 ? [0, variables.length] : [unbounded, unbounded + 1];
    for (let term = first; term < end; term++) {
      const coefficient = sign * coefficients[term];
      if (coefficient === 0 || !Number.isFinite(coefficient)) continue;
      const bound = (unbounded < 0 ? room + this.leastOfTerm(variables[term], coefficient) : room) / coefficient;
      this.tighten(variables[term], coefficient < 0 ? bound : -Infinity, coefficient > 0 ? bound : Infinity);
    }
  }
}
