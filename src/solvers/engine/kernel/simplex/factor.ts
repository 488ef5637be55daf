// Building a basis afresh: from its variables, or from duals alone.

import { clear, copy } from '../../../../base/kernel/arrays';
import { addScaled } from '../../../../base/kernel/vectors';
import { ARTIFICIAL, kindOf, OVERTIME, rowOfVariable, rowVariable, SLACK } from './basis';
import { Master } from './master';

const SMALLEST_PIVOT = 1e-9;

/**
 * Starts from the current duals, with each item's cheapest plan as its key. Any duals will do, so this also recovers
 * from numerical trouble. Returns false if the fixings leave some item no plan.
 */
export function restart(master: Master): bool {
  const basis = master.basis;
  for (let row = 0; row < basis.size; row++) {
    const usable = basis.dual[row] > 0 && basis.dual[row] < Infinity;
    basis.dual[row] = usable ? min(basis.dual[row], basis.dualLimit[row]) : 0;
    basis.variable[row] = rowVariable(row, usable ? ARTIFICIAL : SLACK);
  }
  master.chargeCuts();
  master.chargeCurrentDuals();
  master.tally.work += 2 * master.model.cellCount;
  for (let item = 0; item < master.model.itemCount; item++) {
    if (master.recursion.solve(item, 0, Infinity) === Infinity) return false;
    basis.key[item] = master.takeColumn(item);
  }
  master.suspectKeys.length = 0;
  return refactor(master);
}

/** Recomputes the inverse, the values and the duals, which clears their rounding error. Returns false if the basis is singular. */
export function refactor(master: Master): bool {
  const basis = master.basis;
  if (!invert(master)) return false;
  for (let position = 0; position < basis.size; position++) {
    const variable = basis.variable[position];
    basis.banned[position] = i32(variable >= 0 ? master.forbids(variable) : kindOf(variable) === ARTIFICIAL);
  }
  computeValues(master);
  computeDuals(master);
  master.reprice();
  basis.pivotsSinceRefactor = 0;
  master.tally.work += master.model.cellCount + basis.size * basis.size;
  return true;
}

/** Pivots the columns into an identity matrix, each at the largest entry among the positions still vacant. */
function invert(master: Master): bool {
  const basis = master.basis;
  const image = master.image;
  const variables = master.variables;
  const vacant = basis.banned;
  copy(variables, 0, basis.variable, 0, basis.size);
  basis.inverse.setIdentity(basis.size);
  vacant.fill(1, 0, basis.size);
  for (let index = 0; index < basis.size; index++) {
    if (variables[index] >= 0) continue;
    const row = rowOfVariable(variables[index]);
    if (!vacant[row]) return false;
    vacant[row] = 0;
    basis.variable[row] = variables[index];
    if (kindOf(variables[index]) === OVERTIME) basis.inverse.negateDiagonal(row);
  }
  for (let index = 0; index < basis.size; index++) {
    if (variables[index] < 0) continue;
    master.transform(variables[index]);
    let best = -1;
    let largest = SMALLEST_PIVOT;
    for (let position = 0; position < basis.size; position++) {
      const entry = f64(vacant[position]) * abs(image[position]);
      if (entry > largest) {
        largest = entry;
        best = position;
      }
    }
    if (best < 0) return false;
    basis.inverse.pivot(best, image);
    vacant[best] = 0;
    basis.variable[best] = variables[index];
  }
  return true;
}

function computeValues(master: Master): void {
  const basis = master.basis;
  const room = master.entries;
  copy(room, 0, basis.limit, 0, basis.size);
  for (let item = 0; item < master.model.itemCount; item++) {
    addScaled(room, 0, -1, master.columns.entries, basis.key[item] * master.columns.maxRows, basis.size);
  }
  basis.inverse.multiply(room, basis.value);
}

/** The duals at which every basic variable has a reduced cost of zero. */
function computeDuals(master: Master): void {
  const basis = master.basis;
  const columns = master.columns;
  const duals = master.entries;
  clear(duals, 0, basis.size);
  for (let position = 0; position < basis.size; position++) {
    const variable = basis.variable[position];
    let cost: f64 = 0;
    if (variable >= 0) cost = columns.cost[variable] - columns.cost[basis.key[columns.item[variable]]];
    else if (kindOf(variable) === OVERTIME) cost = basis.dualLimit[rowOfVariable(variable)];
    else if (kindOf(variable) === ARTIFICIAL) cost = -basis.dual[rowOfVariable(variable)];
    if (cost !== 0) basis.inverse.addRowTo(duals, position, -cost);
  }
  for (let row = 0; row < basis.size; row++) basis.dual[row] = min(max(duals[row], 0), basis.dualLimit[row]);
}
