// A *switch* is a term such as `M·y`, with which an integer variable turns a row on or off. The other terms are *quantities*.
import { type SparseModel, termValue } from '../linear/linear-model.js';

/** An integer variable that is not 0/1 counts as a switch where its coefficient is this many times another's. */
const SWITCH_RATIO = 1000;

/** By entry of the matrix: 1 for a switch. */
export function switchesOf({ rowStart, variables, coefficients, integer, lower, upper }: SparseModel): Uint8Array {
  const isBinary = (variable: number): boolean => integer[variable] === 1 && upper[variable] - lower[variable] <= 1;
  const isSwitch = new Uint8Array(variables.length);
  for (let row = 0; row + 1 < rowStart.length; row++) {
    let smallest = Infinity;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      if (!isBinary(variables[entry])) smallest = Math.min(smallest, Math.abs(coefficients[entry]));
    }
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const isLarge = integer[variables[entry]] === 1 && Math.abs(coefficients[entry]) >= SWITCH_RATIO * smallest;
      isSwitch[entry] = Number(isLarge || isBinary(variables[entry]));
    }
  }
  return isSwitch;
}

/** The same model, with the terms of its fixed integer variables moved into the limits, where no tolerance acts on them. */
export function withoutFixedIntegers(model: SparseModel): SparseModel {
  const { rowStart, variables, integer, lower, upper } = model;
  const [rowLower, rowUpper, coefficients] = [
    model.rowLower.slice(),
    model.rowUpper.slice(),
    model.coefficients.slice(),
  ];
  for (let row = 0; row < rowLower.length; row++) {
    let fixed = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const variable = variables[entry];
      if (!integer[variable] || lower[variable] !== upper[variable]) continue;
      fixed += termValue(coefficients[entry], lower[variable]);
      coefficients[entry] = 0;
    }
    if (rowLower[row] > -Infinity) rowLower[row] -= fixed;
    if (rowUpper[row] < Infinity) rowUpper[row] -= fixed;
  }
  return compacted({ ...model, rowLower, rowUpper, coefficients });
}

/**
 * The rows in which a fixed switch has left only a limit of over 2·10⁹ on one integer. No solution comes near it, and
 * HiGHS can loop for ever over such a bound.
 */
export function vastLimitsOf(model: SparseModel, folded: SparseModel): number[] {
  const { rowStart, rowLower, rowUpper, variables, coefficients, integer } = folded;
  return [...rowLower.keys()].filter((row) => {
    const entry = rowStart[row];
    const wasSwitched = model.rowStart[row + 1] - model.rowStart[row] > 1;
    if (!wasSwitched || rowStart[row + 1] !== entry + 1 || !integer[variables[entry]]) return false;
    return Math.min(-rowLower[row], rowUpper[row]) >= 2e9 * Math.abs(coefficients[entry]);
  });
}

/** These rows keep their places, but have no terms and no limits. */
export function withoutRows(model: SparseModel, rows: readonly number[]): SparseModel {
  const [rowLower, rowUpper] = [model.rowLower.slice(), model.rowUpper.slice()];
  for (const row of rows) [rowLower[row], rowUpper[row]] = [-Infinity, Infinity];
  return compacted({ ...model, rowLower, rowUpper });
}

/** Leaves out the entries that are 0, and those of rows that have no limits. */
function compacted(model: SparseModel): SparseModel {
  const [rowStart, variables, coefficients] = [
    model.rowStart.slice(),
    model.variables.slice(),
    model.coefficients.slice(),
  ];
  let count = 0;
  for (let row = 0; row < model.rowLower.length; row++) {
    const hasLimit = model.rowLower[row] > -Infinity || model.rowUpper[row] < Infinity;
    for (let entry = model.rowStart[row]; hasLimit && entry < model.rowStart[row + 1]; entry++) {
      if (coefficients[entry] === 0) continue;
      variables[count] = variables[entry];
      coefficients[count++] = coefficients[entry];
    }
    rowStart[row + 1] = count;
  }
  return { ...model, rowStart, variables: variables.subarray(0, count), coefficients: coefficients.subarray(0, count) };
}
