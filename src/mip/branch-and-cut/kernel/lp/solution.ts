// The values and the reduced costs that belong to a basis.

import { clear, Reals, reals } from '../../../../base/kernel/arrays';
import { columnCount, cost, counts, NONE, pool } from '../problem/model';
import { Rows } from '../problem/rows';
import { areFactorsStale, basic, extendFactors, factorise, solveBackward, solveForward } from './factors';
import { BASIC, high, low, lp, MOST_SLOTS, reducedCost, resetBasis, rowIn, side, value } from './relaxation';

/** A smaller reduced cost of the wrong sign counts as 0. */
export const DUAL_TOLERANCE = 1e-10;
/** Many reduced costs are 0, and the method would wander among them. So each cost is raised by up to twice this. */
const PERTURBATION = 1e-7;

const perturbation = reals(columnCount);
/** By column: its entries in the slots. */
const columns = new Rows();
const vector = reals(MOST_SLOTS);

/** Only a column with a finite range is perturbed, since the bound loses its share of that range. */
export function perturbCost(column: i32, range: f64): void {
  const spread = 1 + f64((column * 7919) % 1009) / 1009;
  perturbation[column] = (PERTURBATION * spread * (1 + abs(cost[column]))) / max(1, range);
}

/** Brings the factors up to date with the slots. Returns whether they are new. */
export function updateFactors(mustBeNew: bool): bool {
  const isNew = mustBeNew || lp.factoredSlots === NONE || areFactorsStale();
  if (lp.factoredSlots !== lp.slotCount) columns.transpose(pool, rowIn, lp.slotCount, columnCount);
  if (!isNew) extendFactors();
  else if (!factorise()) {
    resetBasis();
    factorise();
  }
  lp.factoredSlots = lp.slotCount;
  return isNew;
}

/** Adds a multiple of a variable's column to a vector by slot. */
export function addColumn(target: Reals, variable: i32, weight: f64): void {
  if (variable < columnCount) columns.addTo(target, variable, weight);
  else target[variable - columnCount] -= weight;
}

/** A variable whose reduced cost has the wrong sign goes to its other bound, so every basis is dual feasible. */
export function computeReducedCosts(perturbed: f64): void {
  for (let column = 0; column < columnCount; column++)
    reducedCost[column] = cost[column] + perturbed * perturbation[column];
  for (let place = 0; place < lp.slotCount; place++)
    vector[place] = basic[place] < columnCount ? reducedCost[basic[place]] : 0;
  solveBackward(vector);
  for (let slot = 0; slot < lp.slotCount; slot++) {
    reducedCost[columnCount + slot] = vector[slot];
    if (side[columnCount + slot] !== BASIC) pool.addTo(reducedCost, rowIn[slot], -vector[slot]);
  }
  for (let variable = 0, count = lp.variableCount; variable < count; variable++) {
    const gain = reducedCost[variable] * side[variable];
    if (gain > 0 || (side[variable] !== BASIC && low[variable] === high[variable])) continue;
    if (gain < -100 * DUAL_TOLERANCE) side[variable] = -side[variable];
    else reducedCost[variable] = 0;
  }
}

/** Puts each variable that is not basic on the bound that its reduced cost asks for, and works out the others. */
export function computeValues(): void {
  clear(vector, 0, lp.slotCount);
  let objective: f64 = 0;
  for (let variable = 0, count = lp.variableCount; variable < count; variable++) {
    if (side[variable] === BASIC) continue;
    if (reducedCost[variable] * side[variable] < -100 * DUAL_TOLERANCE) side[variable] = -side[variable];
    const own = side[variable] > 0 ? low[variable] : high[variable];
    value[variable] = own;
    if (own === 0) continue;
    addColumn(vector, variable, -own);
    objective += reducedCost[variable] * own;
  }
  solveForward(vector);
  for (let place = 0; place < lp.slotCount; place++) value[basic[place]] = vector[place];
  lp.objective = objective;
  counts.work += 6 * lp.variableCount;
}
