import { Affine, areNearlyEqual } from '../algebra/affine.js';
import { atRow } from '../algebra/obstacle.js';
import {
  blocks,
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
export function simplify(model: WorkingModel): void {
  const { changedRows, changedVariables } = model;
  while (changedRows.size + changedVariables.size > 0) {
    for (const row of changedRows) {
      changedRows.delete(row);
      if (model.rows.has(row)) simplifyRow(model, row);
    }
    for (const variable of changedVariables) {
      changedVariables.delete(variable);
      if (!model.isRemoved[variable] && !model.kept.has(variable)) simplifyVariable(model, variable);
    }
  }
}

/**
 * Only what no rewrite could mind: bounds that are written as rows, and constants. A row that makes a lot cover a demand stays,
 * since it is the first of a chain. A chain of sums needs that row even where the demand is 0.
 */
export function simplifyBounds(model: WorkingModel, keepsIdleDemands: boolean = false): void {
  const { lower, upper, isLot, isRemoved } = model;
  joinOppositeRows(model);
  const waiting = new Set(model.rows);
  const removeIfFixed = (variable: number): void => {
    if (isRemoved[variable] || lower[variable] < upper[variable] || model.kept.has(variable)) return;
    for (const row of model.rowsOf[variable]) waiting.add(row);
    model.substitute(variable, new Affine(lower[variable]));
  };
  for (const variable of lower.keys()) removeIfFixed(variable);
  for (const row of waiting) {
    waiting.delete(row);
    if (!model.rows.has(row)) continue;
    const [least, most] = row.upper === 0 || row.lower === 0 || row.terms.size <= 1 ? model.rangeOf(row) : [NaN, NaN];
    const isAllZero = (least === 0 && row.upper === 0) || (most === 0 && row.lower === 0);
    const variables = isAllZero || row.terms.size <= 1 ? [...row.terms.keys()] : undefined;
    if (!variables) continue;
    const isDemand = isLot[variables[0]] && !isAllZero && blocks(row, variables[0], -1);
    if (isDemand && (keepsIdleDemands || row.lower > 0 || row.upper < 0)) continue;
    simplifyRow(model, row);
    variables.forEach(removeIfFixed);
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
  if (row.lower > row.upper) throw contradiction(atRow(row));
  return true;
}
