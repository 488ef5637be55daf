// Rows that add up all lots so far. The differences of neighbouring rows are the balances.

import { areNearlyEqual } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import {
  blocks,
  coefficientIn,
  hasBinary,
  isEquation,
  sideOf,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';
import { type MadeBalance, moveCostToStocks } from './holding-costs.js';

interface Sum {
  readonly row: WorkingRow;
  readonly lots: readonly number[];
  /** The sum that it continues, and the factor by which that one's lots are in it. */
  before?: Sum;
  factor: number;
  after?: Sum;
}

/** Returns whether there were such rows. */
export function differenceSums(model: WorkingModel): boolean {
  const sums = new Map<WorkingRow, Sum>();
  for (const row of model.rows) {
    const lots = [...row.terms.keys()].filter((variable) => model.isLot[variable]);
    const isDemand = sideOf(row) === 0 || lots.some((lot) => blocks(row, lot, -1));
    if (isDemand && lots.length > 0 && !hasBinary(model, row)) sums.set(row, { row, lots, factor: 1 });
  }
  for (const sum of [...sums.values()].sort((one, other) => other.lots.length - one.lots.length)) {
    // The latest lot is in the fewest rows.
    const latest = sum.lots.reduce((one, other) =>
      model.rowsOf[other].length < model.rowsOf[one].length ? other : one,
    );
    const longer = model.rowsOf[latest]
      .flatMap((row) => sums.get(row) ?? [])
      .filter((next) => !next.before && next.lots.length > sum.lots.length);
    sum.after = longer.sort((one, other) => one.lots.length - other.lots.length).find((next) => continues(next, sum));
    if (sum.after) Object.assign(sum.after, { before: sum, factor: factorOf(sum.after, sum) });
  }
  const firsts = [...sums.values()].filter(({ before, after }) => !before && after);
  const chains = firsts.map((first) => differenced(model, first));
  // A parent's lot is in the balances of its components, so their costs move first.
  const waiting = new Map(chains.flatMap((chain) => chain.map(({ row }) => [row, chain] as const)));
  const moveCosts = (chain: readonly MadeBalance[] | undefined): void => {
    if (!chain?.every(({ row }) => waiting.delete(row))) return;
    for (const { lot } of chain) for (const row of model.rowsOf[lot]) moveCosts(waiting.get(row));
    moveCostToStocks(model, chain);
  };
  chains.forEach(moveCosts);
  return chains.length > 0;
}

function factorOf(next: Sum, { row, lots: [lot] }: Sum): number {
  return coefficientIn(next.row, lot) / coefficientIn(row, lot);
}

/** An item's own sum is not continued by that of a component, in which its lots stand against others. */
function continues(next: Sum, sum: Sum): boolean {
  const factor = factorOf(next, sum);
  const signCount = ({ row, lots }: Sum): number => new Set(lots.map((lot) => Math.sign(coefficientIn(row, lot)))).size;
  const sides = sideOf(next.row) * sideOf(sum.row);
  return (
    factor !== 0 &&
    (sides !== 0 ? sides * factor > 0 : signCount(next) === signCount(sum)) &&
    sum.lots.every((lot) => areNearlyEqual(coefficientIn(next.row, lot), factor * coefficientIn(sum.row, lot)))
  );
}

/** Returns the balances, unless the model had stocks already, or a period has not just one lot. */
function differenced(model: WorkingModel, first: Sum): MadeBalance[] {
  const chain = [first];
  for (const { after } of chain) if (after) chain.push(after);
  const last = chain[chain.length - 1];
  // The item's own lots count as positive.
  const sign =
    -sideOf(last.row) ||
    Math.sign(coefficientIn(first.row, first.lots[0]) * coefficientIn(last.row, first.lots[0])) * ownSign(model, first);
  let scale =
    sign /
    Math.abs(coefficientIn(last.row, last.lots.find((lot) => sign * coefficientIn(last.row, lot) > 0) ?? last.lots[0]));
  const rows = chain.toReversed().map((sum) => {
    const row = withStock(model, sum, scale);
    scale *= sum.factor;
    return row;
  });
  for (let rank = 0; rank + 1 < rows.length; rank++) model.addEquation(rows[rank], rows[rank + 1], -1);
  const balances = rows
    .toReversed()
    .map((row) => ({ row, own: [...row.terms].filter(([variable, units]) => model.isLot[variable] && units > 0) }));
  return !isEquation(last.row) && balances.every(({ own }) => own.length === 1)
    ? balances.map(({ row, own: [[lot]] }) => ({ row, lot }))
    : [];
}

/** Of an equation: the sign of its own lots, which is the opposite of its stock's. */
function ownSign(model: WorkingModel, { row, lots }: Sum): number {
  const [stock, backlog] = [...row.terms.keys()].filter((variable) => !model.isLot[variable]);
  return stock !== undefined && backlog === undefined
    ? -Math.sign(coefficientIn(row, stock))
    : Math.sign(coefficientIn(row, lots[0]));
}

/** Puts an equation in place of a sum's row. What the sum may be over its lower limit is the stock. */
function withStock(model: WorkingModel, { row, lots }: Sum, scale: number): WorkingRow {
  const [lower, upper] = scale > 0 ? [scale * row.lower, scale * row.upper] : [scale * row.upper, scale * row.lower];
  if (lower === -Infinity) throw new Obstacle('{} limits the lots so far only from above', atRow(row));
  model.removeRow(row);
  const equation = model.addRow(
    Array.from(row.terms, ([variable, coefficient]) => [variable, scale * coefficient]),
    lower,
    lower,
    row,
  );
  if (!isEquation(row)) model.addTerm(equation, model.addVariable({ upper: upper - lower, origin: lots[0] }), -1);
  return equation;
}
