import { coefficientIn, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';

/** One period of a chain that a rewrite has made. */
export interface MadeBalance {
  readonly row: WorkingRow;
  readonly lot: number;
}

/**
 * A model with no stocks has their cost in that of its lots: an earlier lot is dearer. This moves that part to the stocks, by
 * adding balances to the objective. Every solution keeps its cost. The balances must have one scale, and their lots must count as positive.
 */
export function moveCostToStocks(model: WorkingModel, chain: readonly MadeBalance[]): void {
  let cheapest = Infinity;
  for (const { row, lot } of chain) {
    cheapest = Math.max(0, Math.min(cheapest, model.cost[lot] / coefficientIn(row, lot)));
    model.addToCost(row, -cheapest);
  }
}
