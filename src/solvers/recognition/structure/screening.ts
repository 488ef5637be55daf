import type { SparseModel } from '../../../mip/linear/linear-model.js';

/**
 * By variable: 1 if it may be a lot, because it shares a row with one switch and nothing else. A script may have fixed or
 * relaxed that switch. It looks at each row once, so a model with no lots loses next to no time.
 */
export function likelyLots({ rowStart, variables, lower, upper, rowLower, rowUpper }: SparseModel): Uint8Array {
  const isLot = new Uint8Array(lower.length);
  const isSwitch = (variable: number): boolean => lower[variable] >= 0 && upper[variable] <= 1;
  for (let row = 0; row < rowLower.length; row++) {
    if (rowStart[row + 1] - rowStart[row] !== 2 || rowLower[row] === rowUpper[row]) continue;
    const [one, other] = [variables[rowStart[row]], variables[rowStart[row] + 1]];
    if (isSwitch(one) !== isSwitch(other)) isLot[isSwitch(one) ? other : one] = 1;
  }
  return isLot;
}

/** Whether some such variable is in a row with others that is an equation, or could be half of one. */
export function mayHaveBalances(
  { rowStart, variables, rowLower, rowUpper, integer, upper }: SparseModel,
  isLot: Uint8Array,
): boolean {
  const longRows = new Uint8Array(isLot.length);
  for (let row = 0; row < rowLower.length; row++) {
    const terms = variables.subarray(rowStart[row], rowStart[row + 1]);
    if (terms.some((variable) => integer[variable] && upper[variable] <= 1)) continue;
    for (const variable of terms) {
      if (isLot[variable] && (rowLower[row] === rowUpper[row] || ++longRows[variable] > 1)) return true;
    }
  }
  return false;
}
