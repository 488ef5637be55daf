import { Affine, isNearlyWhole, withoutResidue } from '../algebra/affine.js';
import { coefficientIn, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';

/**
 * Solves a row for a variable, as if its terms added up to `limit`, and substitutes that. The row then holds the
 * variable's bounds. Returns false, with nothing changed, if that would lose a whole number or an infinite M.
 */
export function eliminate(model: WorkingModel, variable: number, row: WorkingRow, limit: number): boolean {
  const coefficient = coefficientIn(row, variable);
  if (![...row.terms.values()].every(Number.isFinite)) return false;
  const value = new Affine(limit / coefficient);
  for (const [other, factor] of row.terms) if (other !== variable) value.addTerm(other, -factor / coefficient);
  if (model.isWhole[variable] && !isAlwaysWhole(model, value)) return false;
  if (hasInfiniteM(model, variable) && !isOneBinary(model, value)) return false;

  const ends = [model.lower, model.upper].map((bounds) => withoutResidue(limit, -coefficient * bounds[variable]));
  row.terms.delete(variable);
  model.rowsOf[variable] = model.rowsOf[variable].filter((other) => other !== row);
  [row.lower, row.upper] = coefficient > 0 ? [ends[1], ends[0]] : [ends[0], ends[1]];
  model.changedRows.add(row);
  model.substitute(variable, value);
  return true;
}

export function hasInfiniteM(model: WorkingModel, variable: number): boolean {
  return model.rowsOf[variable].some((row) => !Number.isFinite(coefficientIn(row, variable)));
}

function isAlwaysWhole({ isWhole }: WorkingModel, { constant, terms }: Affine): boolean {
  return (
    isNearlyWhole(constant) && [...terms].every(([variable, factor]) => isWhole[variable] && isNearlyWhole(factor))
  );
}

function isOneBinary(model: WorkingModel, { constant, terms }: Affine): boolean {
  return (
    constant === 0 &&
    terms.size === 1 &&
    [...terms].every(([variable, factor]) => factor === 1 && model.isBinary(variable))
  );
}
