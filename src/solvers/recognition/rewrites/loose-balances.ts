import { isNearlyWhole, withoutResidue } from '../algebra/affine.js';
import {
  blocks,
  coefficientIn,
  hasBinary,
  sideOf,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';

/**
 * Turns balances that say "at least" into equations. Returns whether there was one.
 * If every supply of such a row can be lowered at no cost and breaks no other row, then some optimum has slack there only
 * where all are at their least. So the slack is at most an opening stock, and is mostly 0.
 */
export function tightenBalances(model: WorkingModel): boolean {
  const suppliesOf = (row: WorkingRow): number[] =>
    [...row.terms.keys()].filter((variable) => blocks(row, variable, -1));
  const isLoose = (row: WorkingRow): boolean =>
    sideOf(row) !== 0 &&
    !hasBinary(model, row) &&
    [...row.terms.keys()].every((variable) => model.lower[variable] > -Infinity) &&
    keepsWhole(model, row) &&
    suppliesOf(row).every(
      (variable) =>
        model.cost[variable] >= 0 &&
        model.rowsOf[variable].every((other) => other === row || !blocks(other, variable, -1)),
    );
  const found = new Set(
    [...model.rows].filter((row) => suppliesOf(row).some((variable) => model.isLot[variable]) && isLoose(row)),
  );
  // A period with no lot is reached by its stock.
  for (const row of found) {
    for (const variable of row.terms.keys()) {
      for (const other of model.isLot[variable] ? [] : model.rowsOf[variable]) {
        const isNeighbour =
          sideOf(other) * coefficientIn(other, variable) * sideOf(row) * coefficientIn(row, variable) < 0;
        if (isNeighbour && !found.has(other) && other.terms.size <= MOST_TERMS && isLoose(other)) found.add(other);
      }
    }
  }
  for (const row of found) {
    const [side, [first]] = [sideOf(row), row.terms.keys()];
    const limit = side > 0 ? row.upper : row.lower;
    let atLeast = 0;
    for (const [variable, coefficient] of row.terms) atLeast += coefficient * model.lower[variable];
    const spare = side * withoutResidue(limit, -atLeast);
    const unit = Math.abs(coefficientIn(row, first));
    if (spare > 0) model.addTerm(row, model.addVariable({ upper: spare / unit, origin: first }), side * unit);
    row.lower = row.upper = limit;
    model.changedRows.add(row);
  }
  return found.size > 0;
}

/** Of a balance with no lot of its own. A longer row is more likely a limit on all stocks. */
const MOST_TERMS = 6;

/** Whether the slack is a whole number of each whole supply, so that such a supply can take it up. */
function keepsWhole(model: WorkingModel, row: WorkingRow): boolean {
  const whole = [...row.terms].filter(([variable]) => model.isWhole[variable] && blocks(row, variable, -1));
  const figures = [...row.terms.values(), sideOf(row) > 0 ? row.upper : row.lower];
  return (
    whole.length === 0 ||
    ([...row.terms.keys()].every((variable) => model.isWhole[variable]) &&
      whole.every(([, unit]) => figures.every((figure) => isNearlyWhole(figure / unit))))
  );
}
