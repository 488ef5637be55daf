import { groupedBy } from '../../../base/arrays.js';
import { areNearlyEqual } from '../algebra/affine.js';
import { coefficientIn, isEquation, sideOf, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';
import { eliminate } from '../simplify/elimination.js';

/**
 * With echelon stocks, each item has balances of its own, and a row keeps its stock over that of its parents. The slack of
 * that row is the item's own stock, and takes the place of the other.
 */
export function toOwnStocks(model: WorkingModel): void {
  const balancesOf = (variable: number): WorkingRow[] => model.rowsOf[variable].filter(isEquation);
  const isStock = (variable: number): boolean =>
    !model.isLot[variable] &&
    !model.isWhole[variable] &&
    model.lower[variable] === 0 &&
    [1, 2].includes(balancesOf(variable).length);
  const covers = new Map<number, WorkingRow>();
  for (const row of model.rows) {
    const side = sideOf(row);
    if (
      side === 0 ||
      row.terms.size < 2 ||
      (side > 0 ? row.upper : row.lower) !== 0 ||
      ![...row.terms.keys()].every(isStock)
    )
      continue;
    // Two stocks of one balance belong to one item, as in a limit on the growth of its backlog.
    const balances = [...row.terms.keys()].flatMap(balancesOf);
    if (new Set(balances).size < balances.length) continue;
    const [own, another] = [...row.terms.keys()].filter((variable) => side * coefficientIn(row, variable) < 0);
    if (own !== undefined && another === undefined && !covers.has(own)) covers.set(own, row);
  }
  // Components go first, while their parents still have echelon stocks.
  const levels = new Map<number, number>();
  const levelOf = (stock: number): number => {
    if (!levels.has(stock)) {
      levels.set(stock, 0);
      const parents = [...(covers.get(stock)?.terms.keys() ?? [])].filter((other) => other !== stock);
      levels.set(stock, Math.max(-1, ...parents.map(levelOf)) + 1);
    }
    return levels.get(stock) as number;
  };
  const deepestFirst = [...covers].sort(([one], [other]) => levelOf(other) - levelOf(one));
  for (const level of groupedBy(deepestFirst, ([stock]) => levelOf(stock)).values()) {
    const changed = new Set(level.flatMap(([stock]) => balancesOf(stock)));
    const parents = new Set(level.flatMap(([stock, row]) => [...row.terms.keys()].filter((other) => other !== stock)));
    const originals = new Map([...parents].map((parent) => [parent, balancesOf(parent)]));
    for (const [stock, row] of level) {
      model.addTerm(row, model.addVariable({ origin: stock }), -coefficientIn(row, stock));
      eliminate(model, stock, row, 0);
    }
    for (const balance of changed) {
      for (const parent of [...balance.terms.keys()].filter((variable) => parents.has(variable))) {
        const stocksIn = (row: WorkingRow): number[] =>
          [...row.terms.keys()].filter((variable) => parents.has(variable));
        const factorOf = (row: WorkingRow): number => -coefficientIn(balance, parent) / coefficientIn(row, parent);
        const cancels = (row: WorkingRow): boolean =>
          stocksIn(row).every((stock) =>
            areNearlyEqual(coefficientIn(balance, stock), -factorOf(row) * coefficientIn(row, stock)),
          );
        const [own] = (balance.terms.has(parent) ? (originals.get(parent) ?? []) : [])
          .filter((row) => row !== balance && row.terms.has(parent) && cancels(row))
          .sort((one, other) => stocksIn(other).length - stocksIn(one).length);
        if (own) model.addEquation(balance, own, factorOf(own));
      }
    }
  }
}
