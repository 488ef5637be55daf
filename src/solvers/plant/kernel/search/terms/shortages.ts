// Backlog and lost sales. Demand is met as early as the stock allows, but never from stock that parents or a limit need later.

import { reals } from '../../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../../base/kernel/vectors';
import { backlogCost, cellCount, demand, holdingCost, lostSaleCost, periodCount } from '../../plant';
import { write } from '../state/journal';
import { noiseOf, supply } from '../state/plan';
import { keptShare, minStock, shortfallCost, targetStock } from '../state/rules';

// By cell.
export const backlog = reals(cellCount);
export const lostSales = reals(cellCount);
/** The stock that demand may not take. */
export const reserve = reals(cellCount);
/** The least stock, less backlog, with which no later sale is lost. */
export const lasting = reals(cellCount);

/** Follows a change of supply from `first` up to `end`. Returns the first period whose shortage may change. */
export function lookAhead(item: i32, first: i32, end: i32): i32 {
  const row = item * periodCount;
  for (let period = end - 1; period >= 0; period--) {
    const cell = row + period;
    let kept = minStock[cell];
    let least = backlogCost[cell] < Infinity ? -Infinity : kept;
    if (period + 1 < periodCount) {
      kept = greater(kept, (reserve[cell + 1] - supply[cell + 1]) / keptShare[item]);
      least = greater(least, lasting[cell + 1] - supply[cell + 1] + demand[cell + 1]);
    }
    if (lostSaleCost[cell] === Infinity) least = -Infinity;
    if (period < first && kept === reserve[cell] && least === lasting[cell]) return period + 1;
    write(reserve, cell, kept);
    write(lasting, cell, least);
  }
  return 0;
}

/** Splits what cannot be delivered out of `stock` into lost sales and backlog, as far as they are allowed. Returns their cost. */
export function fallShort(item: i32, cell: i32, stock: f64, owed: f64): f64 {
  const latePrice = backlogCost[cell];
  const lostPrice = lostSaleCost[cell];
  const keepsTarget = shortfallCost[cell] > latePrice + holdingCost[cell];
  const short = lesser(owed, owed - stock + greater(reserve[cell], keepsTarget ? targetStock[cell] : 0));
  const noise = noiseOf(item);
  const hopeless = lostPrice <= latePrice ? short : lesser(short, owed - stock + lesser(0, lasting[cell]));
  const lost = lostPrice < Infinity && hopeless > noise ? lesser(demand[cell], hopeless) : 0;
  const late = latePrice < Infinity && short - lost > noise ? short - lost : 0;
  write(lostSales, cell, lost);
  write(backlog, cell, late);
  return (lost > 0 ? lost * lostPrice : 0) + (late > 0 ? late * latePrice : 0);
}
