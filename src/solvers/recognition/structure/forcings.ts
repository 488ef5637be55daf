import { termValue } from '../../../mip/linear/linear-model.js';
import { Affine } from '../algebra/affine.js';
import { allowedBy, coefficientIn, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';
import { hasInfiniteM } from '../simplify/elimination.js';

/** A binary variable without which a quantity is 0. */
export interface Forcing {
  readonly setup: number;
  /** The limits on the quantity where the setup is 1. */
  readonly least: number;
  readonly most: number;
  /** Whether the setup belongs to another quantity, and only allows this one. */
  readonly isShared: boolean;
}

/** By quantity. The rows that say no more than a forcing are removed. */
export function takeForcings(model: WorkingModel): Map<number, Forcing> {
  const forcings = new Map<number, Forcing>();
  const taken = new Set<number>();
  const take = (quantity: number, setup: number, rows: readonly WorkingRow[], offAt: number): void => {
    const isOff = rangeGiven(model, rows, quantity, setup, offAt).every((end) => end === 0);
    const [least, most] = rangeGiven(model, rows, quantity, setup, 1 - offAt);
    if (!isOff || (taken.has(setup) && least > 0)) return;
    if (offAt === 1 && (taken.has(setup) || hasInfiniteM(model, setup))) return;
    if (offAt === 1) model.substitute(setup, Affine.of(setup, -1, 1));
    forcings.set(quantity, { setup, least, most, isShared: taken.has(setup) });
    taken.add(setup);
    for (const row of rows) model.removeRow(row);
  };
  // A variable that is 1 where there is no lot is turned into its opposite, unless it is the setup of another lot.
  for (const offAt of [0, 1]) {
    for (const quantity of model.cost.keys()) {
      if (model.isRemoved[quantity] || model.isBinary(quantity) || model.lower[quantity] !== 0) continue;
      if (forcings.has(quantity) || !model.rowsOf[quantity].some(isPair)) continue;
      // A setup that other quantities may need too is the last choice.
      const pairs = [...pairRowsOf(model, quantity)].sort(
        ([a], [b]) => model.rowsOf[a].length - model.rowsOf[b].length,
      );
      for (const [setup, rows] of pairs) if (!forcings.has(quantity)) take(quantity, setup, rows, offAt);
    }
  }
  return forcings;
}

/** By binary variable: the rows that have only that and the quantity. */
export function pairRowsOf(model: WorkingModel, quantity: number): Map<number, WorkingRow[]> {
  const pairs = new Map<number, WorkingRow[]>();
  for (const row of model.rowsOf[quantity]) {
    if (!isPair(row)) continue;
    for (const other of row.terms.keys())
      if (model.isBinary(other) && !model.kept.has(other)) pairs.set(other, [...(pairs.get(other) ?? []), row]);
  }
  return pairs;
}

function isPair({ terms }: WorkingRow): boolean {
  return terms.size === 2;
}

function rangeGiven(
  model: WorkingModel,
  rows: readonly WorkingRow[],
  quantity: number,
  setup: number,
  value: number,
): [number, number] {
  let least = 0;
  let most = model.upper[quantity];
  for (const row of rows) {
    const [low, high] = allowedBy(row, quantity, termValue(coefficientIn(row, setup), value));
    least = Math.max(least, low);
    most = Math.min(most, high);
  }
  return [least, most];
}
