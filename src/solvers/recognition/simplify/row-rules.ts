import { termValue } from '../../../mip/linear/linear-model.js';
import { withoutResidue } from '../algebra/affine.js';
import { atRow } from '../algebra/obstacle.js';
import {
  allowedBy,
  coefficientIn,
  contradiction,
  isEquation,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';
import { eliminate } from './elimination.js';

export function simplifyRow(model: WorkingModel, row: WorkingRow): void {
  const [least, most] = model.rangeOf(row);
  if (withoutResidue(least, -row.upper) > 0 || withoutResidue(most, -row.lower) < 0) throw contradiction(atRow(row));
  if (least >= row.lower && most <= row.upper) model.removeRow(row);
  else if (row.terms.size === 0) model.removeRow(row);
  else if (row.terms.size === 1) makeBound(model, row);
  else if (least === row.upper || most === row.lower) forceVariables(model, row, least === row.upper ? -1 : 1);
  else if (row.terms.size === 2) simplifyPair(model, row);
}

function makeBound(model: WorkingModel, row: WorkingRow): void {
  const [[variable, coefficient]] = row.terms;
  if (Number.isFinite(coefficient)) model.narrow(variable, ...allowedBy(row, variable, 0));
  else model.narrow(variable, 1, 1);
  model.removeRow(row);
}

/** The row holds only if every term is at its least, or at its most. */
function forceVariables(model: WorkingModel, row: WorkingRow, direction: number): void {
  for (const [variable, coefficient] of row.terms) {
    const value = (coefficient * direction > 0 ? model.upper : model.lower)[variable];
    model.narrow(variable, value, value);
  }
  model.removeRow(row);
}

/** Rules out a value of a binary variable that leaves the other none, and gives two names of one switch a single one. */
function simplifyPair(model: WorkingModel, row: WorkingRow): void {
  const [first, second] = row.terms.keys();
  for (const [binary, other] of [
    [first, second],
    [second, first],
  ]) {
    if (!model.isBinary(binary)) continue;
    const [least, most] = model.rangeOf(row, binary);
    for (const value of [0, 1]) {
      const term = termValue(coefficientIn(row, binary), value);
      const isBroken = withoutResidue(least + term, -row.upper) > 0 || withoutResidue(most + term, -row.lower) < 0;
      if (isBroken) model.narrow(binary, 1 - value, 1 - value);
    }
    if (
      isEquation(row) &&
      !model.kept.has(binary) &&
      model.isBinary(binary) &&
      model.isBinary(other) &&
      eliminate(model, binary, row, row.upper)
    )
      return;
  }
}
