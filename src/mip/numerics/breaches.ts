import { type SparseModel, termValue } from '../linear/linear-model.js';

/** Relative to the largest term of a row: the error that adding up leaves. */
const ROUNDING = 1e-11;

/** A row that some values break. */
export interface BrokenRow {
  readonly row: number;
  /** 1 if its terms are over its upper limit, and −1 if they are under its lower one. */
  readonly side: 1 | -1;
}

/**
 * The rows that are broken by more than `tolerance`, which counts in a row's unit where that is under 1.
 * The integer variables must be whole. Their terms are exact, so a big M does not widen the tolerance.
 */
export function brokenRowsOf(
  model: SparseModel,
  values: Float64Array,
  tolerance: number,
  rowUnits: Float64Array,
): BrokenRow[] {
  const { rowStart, rowLower, rowUpper, variables, coefficients, integer } = model;
  const breaches: BrokenRow[] = [];
  for (let row = 0; row < rowLower.length; row++) {
    let [whole, rest, allowed] = [0, 0, tolerance * Math.min(1, rowUnits[row])];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const term = termValue(coefficients[entry], values[variables[entry]]);
      if (integer[variables[entry]]) whole += term;
      else rest += term;
      const isExact = integer[variables[entry]] && (Number.isInteger(term) || !Number.isFinite(term));
      if (!isExact) allowed = Math.max(allowed, ROUNDING * Math.abs(term));
    }
    if (rest - (rowUpper[row] - whole) > allowed) breaches.push({ row, side: 1 });
    else if (rowLower[row] - whole - rest > allowed) breaches.push({ row, side: -1 });
  }
  return breaches;
}
