// Other ways to tie a lot to a binary variable.

import { Affine, areNearlyEqual } from '../algebra/affine.js';
import { coefficientIn, isEquation, sideOf, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';
import { hasInfiniteM } from '../simplify/elimination.js';

/** `Σ a·x ≤ M·g` says that each x needs the switch g, and that the sum is at most M. It becomes those rows. */
export function splitJointSetups(model: WorkingModel): void {
  for (const row of [...model.rows]) {
    const side = sideOf(row);
    if (row.terms.size < 3 || side === 0 || (side > 0 ? row.upper : row.lower) !== 0) continue;
    const [joint, another] = [...row.terms.keys()].filter((variable) => side * coefficientIn(row, variable) < 0);
    if (joint === undefined || another !== undefined || !model.isBinary(joint)) continue;
    const members = [...row.terms].filter(([variable]) => variable !== joint);
    if (members.some(([variable, coefficient]) => model.lower[variable] !== 0 || !Number.isFinite(coefficient)))
      continue;
    const most = -side * coefficientIn(row, joint);
    model.removeRow(row);
    for (const [variable, coefficient] of members) {
      const limit = Math.min(model.isBinary(variable) ? 1 : Infinity, most / (side * coefficient));
      model.addRow(Affine.of(variable).addTerm(joint, -limit).terms, -Infinity, 0, row);
    }
    if (most < Infinity)
      model.addRow(
        members.map(([variable, coefficient]) => [variable, side * coefficient]),
        -Infinity,
        most,
        row,
      );
  }
}

/** A binary variable in a balance is a lot of one size. It gets a quantity of its own. Returns whether there was one. */
export function addFixedLots(model: WorkingModel): boolean {
  const isStock = (variable: number): boolean =>
    !model.isBinary(variable) && model.upper[variable] > 1 && model.rowsOf[variable].filter(isEquation).length === 2;
  const balances = new Set([...model.rows].filter((row) => isEquation(row) && [...row.terms.keys()].some(isStock)));
  // A first balance with no demand looks like the row of a setup.
  for (const { terms } of balances)
    for (const variable of terms.keys()) if (isStock(variable)) model.isLot[variable] = 0;
  const switches = [...model.cost.keys()].filter((variable) => model.isBinary(variable));
  let count = 0;
  for (const setup of switches) {
    const rows = model.rowsOf[setup].filter((row) => balances.has(row));
    if (rows.length === 0) continue;
    const size = sizeIn(rows[0], setup, isStock);
    const lot = model.addVariable({ origin: setup, value: Affine.of(setup, size), isLot: true });
    for (const row of rows) {
      const coefficient = coefficientIn(row, setup);
      model.addTerm(row, lot, coefficient / size);
      model.addTerm(row, setup, -coefficient);
    }
    model.addRow(Affine.of(lot).addTerm(setup, -size).terms, 0, 0, rows[0]);
    count++;
  }
  return count > 0;
}

/** In units of the row's stock. */
function sizeIn(row: WorkingRow, setup: number, isStock: (variable: number) => boolean): number {
  return Math.abs(coefficientIn(row, setup) / coefficientIn(row, [...row.terms.keys()].find(isStock) as number));
}

/**
 * Some models let `y` be 1 wherever an item is made, and give the setup back where a carry `w ≤ y` is 1. Then `y − w` is the
 * setup, and takes the place of `y`.
 */
export function separateCarries(model: WorkingModel): void {
  const { cost } = model;
  for (const carry of [...cost.keys()].filter((variable) => cost[variable] < 0 && model.isBinary(variable))) {
    const candidates = model.rowsOf[carry].flatMap((row) => {
      const made = [...row.terms.keys()].find((variable) => variable !== carry) ?? carry;
      const isUnder =
        row.terms.size === 2 && sideOf(row) * coefficientIn(row, carry) > 0 && (row.upper === 0 || row.lower === 0);
      const isAlike =
        coefficientIn(row, made) === -coefficientIn(row, carry) && areNearlyEqual(cost[made], -cost[carry]);
      return isUnder && isAlike && model.isBinary(made) && !hasInfiniteM(model, made) ? { row, made } : [];
    });
    // The carry is also under the y of the period before, but shares a capacity row only with its own.
    const sharedRows = ({ made }: { made: number }): number =>
      model.rowsOf[carry].filter(
        (row) =>
          [...row.terms.keys()].some((variable) => model.isLot[variable]) &&
          coefficientIn(row, made) === -coefficientIn(row, carry),
      ).length;
    const [own] = candidates.sort((one, other) => sharedRows(other) - sharedRows(one) || other.made - one.made);
    if (!own) continue;
    model.substitute(own.made, Affine.of(own.made).addTerm(carry, 1));
    model.addRow(Affine.of(own.made).addTerm(carry, 1).terms, -Infinity, 1, own.row);
  }
}
