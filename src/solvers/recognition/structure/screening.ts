// A first look at a model, which reads each row once. So a model with no lots loses next to no time.

import type { SparseModel } from '../../../mip/linear/linear-model.js';

/**
 * By variable: 1 if it may be a lot, because a row has switches on one side and only such variables on the other. A script
 * may have fixed or relaxed a switch.
 */
export function likelyLots(model: SparseModel): Uint8Array {
  const { rowStart, variables, coefficients, lower, upper, rowLower, rowUpper, integer } = model;
  const isLot = new Uint8Array(lower.length);
  const isSwitch = (variable: number): boolean => lower[variable] >= 0 && upper[variable] <= 1;
  for (let row = 0; row < rowLower.length; row++) {
    const [first, end] = [rowStart[row], rowStart[row + 1]];
    const [one, other] = [variables[first], variables[first + 1]];
    const isEquation = rowLower[row] === rowUpper[row];
    if (end - first === 2 && isSwitch(one) !== isSwitch(other)) {
      const [lot, own] = isSwitch(one) ? [other, first + 1] : [one, first];
      // A row that only keeps a variable up, such as a cut on a stock, makes it no lot.
      const isLimited = Number.isFinite(coefficients[own] > 0 ? rowUpper[row] : rowLower[row]);
      if (isEquation ? rowUpper[row] === 0 && integer[one + other - lot] : isLimited) isLot[lot] = 1;
      continue;
    }
    const side = isEquation ? 0 : Number(rowUpper[row] === 0) - Number(rowLower[row] === 0);
    let [switchCount, entry] = [0, first];
    for (; entry < end && side !== 0; entry++) {
      if (side * coefficients[entry] > 0) continue;
      if (!(isSwitch(variables[entry]) && integer[variables[entry]])) break;
      switchCount++;
    }
    if (entry < end || switchCount === 0) continue;
    for (entry = first; entry < end; entry++) {
      const variable = variables[entry];
      if (side * coefficients[entry] > 0 && !(isSwitch(variable) && integer[variable])) isLot[variable] = 1;
    }
  }
  return isLot;
}

/** Whether some equation has a binary variable beside two others, as the balance of an all-or-nothing lot has. */
export function hasSwitchedBalances({
  rowStart,
  variables,
  lower,
  upper,
  rowLower,
  rowUpper,
  integer,
}: SparseModel): boolean {
  return rowLower.some((limit, row) => {
    if (limit !== rowUpper[row]) return false;
    const terms = variables.subarray(rowStart[row], rowStart[row + 1]);
    const others = terms.filter(
      (variable) => !(integer[variable] && lower[variable] >= 0 && upper[variable] <= 1),
    ).length;
    return others >= 2 && others < terms.length;
  });
}
