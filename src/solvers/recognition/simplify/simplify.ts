import { areNearlyEqual } from '../algebra/affine.js';
import {
  coefficientIn,
  contradiction,
  isEquation,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';
import { simplifyRow } from './row-rules.js';
import { simplifyVariable } from './variable-rules.js';

/**
 * Removes what hides the structure of a model: constants, bounds that are written as rows, the helpers of logical
 * conditions, and names for sums. At least one optimal solution stays. Balance rows are left as they are.
 */
export function simplify(model: WorkingModel, isLot: Uint8Array): void {
  const { changedRows, changedVariables } = model;
  joinOppositeRows(model);
  while (changedRows.size + changedVariables.size > 0) {
    for (const row of changedRows) {
      changedRows.delete(row);
      if (model.rows.has(row)) simplifyRow(model, row);
    }
    for (const variable of changedVariables) {
      changedVariables.delete(variable);
      if (!model.isRemoved[variable]) simplifyVariable(model, variable, isLot);
    }
  }
}

/** An equation may be written as two inequalities. */
function joinOppositeRows(model: WorkingModel): void {
  const known = new Map<number, WorkingRow>();
  for (const row of model.rows) {
    if (isEquation(row)) continue;
    let key = 0;
    for (const variable of row.terms.keys()) key += (Math.sin(variable + 1) * 2 ** 30) | 0;
    const twin = known.get(key);
    if (twin && absorbs(twin, row)) model.removeRow(row);
    else known.set(key, row);
  }
}

/** Gives a row the limits of another, if their terms are in proportion. */
function absorbs(row: WorkingRow, other: WorkingRow): boolean {
  const ratios = [...row.terms].map(([variable, coefficient]) => coefficient / coefficientIn(other, variable));
  const [ratio] = ratios;
  if (row.terms.size !== other.terms.size || !Number.isFinite(ratio) || ratio === 0) return false;
  if (!ratios.every((next) => areNearlyEqual(next, ratio))) return false;
  row.lower = Math.max(row.lower, ratio * (ratio > 0 ? other.lower : other.upper));
  row.upper = Math.min(row.upper, ratio * (ratio > 0 ? other.upper : other.lower));
  if (areNearlyEqual(row.lower, row.upper)) row.lower = row.upper;
  if (row.lower > row.upper) throw contradiction();
  return true;
}
