// Any prices on the rows give a bound, however inexact the simplex method was (Neumaier and Shcherbina, 2004).
// So a node is closed only by a sum that is worked out afresh from the rows and the bounds.

import { clear, copy, Reals, reals } from '../../../../base/kernel/arrays';
import { leastOf } from '../problem/domain';
import { columnCount, cost, counts, modelColumns, pool } from '../problem/model';
import { Ending, inverseRow } from './dual-simplex';
import { BASIC, lp, MOST_SLOTS, reducedCost, rowIn, side } from './relaxation';

/** A column without a bound may have a reduced cost of the wrong sign up to this share of its size, as in any solver. */
const NOISE = 1e-8;
/** Relative to the terms of a sum. */
const ROUNDING = 1e-13;

/** By column: the reduced costs of the last bound. */
export const pricedCost = reals(columnCount);
const prices = reals(MOST_SLOTS);

/** What the LP proves for the node after such an ending. */
export function provedBound(ending: Ending): f64 {
  if (ending === Ending.Infeasible && (isRay(1) || isRay(-1))) return Infinity;
  for (let slot = 0; slot < lp.slotCount; slot++)
    prices[slot] = side[columnCount + slot] === BASIC ? 0 : reducedCost[columnCount + slot];
  copy(pricedCost, 0, cost, 0, columnCount);
  return boundAt(prices, 1);
}

/** Without costs, a bound over 0 shows that there is no solution. */
function isRay(sign: f64): bool {
  clear(pricedCost, 0, columnCount);
  return boundAt(inverseRow, sign) > 0;
}

function boundAt(table: Reals, sign: f64): f64 {
  let bound: f64 = 0;
  let size: f64 = 0;
  for (let slot = 0; slot < lp.slotCount; slot++) {
    const price = sign * table[slot];
    const row = rowIn[slot];
    const term = price * (price > 0 ? pool.lower[row] : pool.upper[row]);
    if (price === 0 || !Number.isFinite(term)) continue;
    bound += term;
    size += abs(term);
    pool.addTo(pricedCost, row, -price);
  }
  for (let column = 0; column < columnCount; column++) {
    const term = leastOf(column, pricedCost[column]);
    if (!Number.isFinite(term) && abs(pricedCost[column]) <= NOISE * sizeOfColumn(column)) continue;
    bound += term;
    size += abs(term);
  }
  counts.work += 10 * lp.variableCount;
  return Number.isFinite(bound) ? bound - ROUNDING * (1 + size) : -Infinity;
}

function sizeOfColumn(column: i32): f64 {
  let size: f64 = 0;
  for (let entry = modelColumns.start[column]; entry < modelColumns.start[column + 1]; entry++)
    size = max(size, abs(modelColumns.value[entry]));
  return size;
}
