// Building a basis afresh: from its variables, or from duals alone.

import { ARTIFICIAL, kindOf, OVERTIME, rowOfVariable, rowVariable, SLACK } from './basis.js';
import type { Master } from './master.js';

const SMALLEST_PIVOT = 1e-9;

/**
 * Starts from the current duals, with each item's cheapest plan as its key. Any duals will do, so this also recovers
 * from numerical trouble. Returns false if the fixings leave some item no plan.
 */
export function restart(master: Master): boolean {
  const { basis, model, recursion, rowCount } = master;
  basis.variable.fill(-1);
  for (let row = 0; row < rowCount; row++) {
    const usable = basis.dual[row] > 0 && basis.dual[row] < Infinity;
    basis.dual[row] = usable ? Math.min(basis.dual[row], master.dualLimitOf(row)) : 0;
    basis.variable[row] = rowVariable(row, usable ? ARTIFICIAL : SLACK);
  }
  master.chargeCuts();
  master.chargeCurrentDuals();
  master.meter.work += 2 * master.fixings.length;
  for (let item = 0; item < model.itemCount; item++) {
    if (recursion.solve(item, 0, Infinity) === Infinity) return false;
    basis.key[item] = master.takeColumn(item);
  }
  master.suspectKeys.length = 0;
  return refactor(master);
}

/** Recomputes the inverse, the values and the duals, which clears their rounding error. Returns false if the basis is singular. */
export function refactor(master: Master): boolean {
  const { basis, fixings, rowCount } = master;
  if (!invert(master)) return false;
  for (let position = 0; position < rowCount; position++) {
    const variable = basis.variable[position];
    basis.banned[position] = (variable >= 0 ? master.forbids(variable) : master.isArtificial(position)) ? 1 : 0;
  }
  computeValues(master);
  computeDuals(master);
  master.reprice();
  basis.pivotsSinceRefactor = 0;
  master.meter.work += fixings.length + rowCount * rowCount;
  return true;
}

/** Pivots the columns into an identity matrix, each at the largest entry among the positions still vacant. */
function invert(master: Master): boolean {
  const { basis, image, rowCount } = master;
  const { inverse, variable, banned: vacant } = basis;
  const variables = variable.slice(0, rowCount);
  inverse.setIdentity(rowCount);
  vacant.fill(1);
  for (const own of variables) {
    if (own >= 0) continue;
    const row = rowOfVariable(own);
    if (!vacant[row]) return false;
    vacant[row] = 0;
    variable[row] = own;
    if (kindOf(own) === OVERTIME) inverse.matrix[row * inverse.stride + row] = -1;
  }
  for (const column of variables) {
    if (column < 0) continue;
    master.transform(column);
    let best = -1;
    let largest = SMALLEST_PIVOT;
    for (let position = 0; position < rowCount; position++) {
      if (vacant[position] && Math.abs(image[position]) > largest) {
        largest = Math.abs(image[position]);
        best = position;
      }
    }
    if (best < 0) return false;
    inverse.pivot(best, image);
    vacant[best] = 0;
    variable[best] = column;
  }
  return true;
}

function computeValues(master: Master): void {
  const { basis, columns, entries: room, rowCount } = master;
  for (let row = 0; row < rowCount; row++) room[row] = master.limitOf(row);
  for (const key of basis.key) {
    for (let row = 0; row < rowCount; row++) room[row] -= columns.entries[key * columns.maxRows + row];
  }
  basis.inverse.multiply(room, basis.value);
}

/** The duals at which every basic variable has a reduced cost of zero. */
function computeDuals(master: Master): void {
  const { basis, columns, entries: duals, rowCount } = master;
  duals.fill(0);
  for (let position = 0; position < rowCount; position++) {
    const variable = basis.variable[position];
    let cost = 0;
    if (variable >= 0) cost = columns.cost[variable] - columns.cost[basis.key[columns.item[variable]]];
    else if (kindOf(variable) === OVERTIME) cost = master.dualLimitOf(rowOfVariable(variable));
    else if (kindOf(variable) === ARTIFICIAL) cost = -basis.dual[rowOfVariable(variable)];
    if (cost !== 0) basis.inverse.addRowTo(duals, position, -cost);
  }
  for (let row = 0; row < rowCount; row++) basis.dual[row] = Math.min(Math.max(duals[row], 0), master.dualLimitOf(row));
}
