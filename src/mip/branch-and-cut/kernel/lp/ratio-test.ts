// Chooses the variable that enters the basis, with Harris's tolerance and with bound flipping.

import { clear, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { columnCount, NONE, pool } from '../problem/model';
import { TINY } from './eliminations';
import { high, low, lp, MOST_VARIABLES, reducedCost, rowIn, side } from './relaxation';
import { DUAL_TOLERANCE } from './solution';

const LEAST_PIVOT = 1e-8;

/** By variable: the row of the tableau. */
export const pivotRow = reals(MOST_VARIABLES);
/** The variables that may enter. The first `flipCount` go to their other bounds instead. */
export const candidates = integers(MOST_VARIABLES);
export let flipCount = 0;

export function computePivotRow(inverseRow: Reals): void {
  clear(pivotRow, 0, columnCount);
  for (let slot = 0, count = lp.slotCount; slot < count; slot++) {
    const weight = inverseRow[slot];
    pivotRow[columnCount + slot] = -weight;
    if (abs(weight) > TINY) pool.addTo(pivotRow, rowIn[slot], weight);
  }
}

/** `excess` is how far the leaving variable is over its bound, or under it if negative. With `NONE`, the LP has no solution. */
export function chooseEntering(excess: f64): i32 {
  const direction = copysign<f64>(1, excess);
  const row = pivotRow;
  const sides = side;
  let count = 0;
  const lows = low;
  const highs = high;
  const listed = candidates;
  for (let variable = 0, end = lp.variableCount; variable < end; variable++) {
    listed[count] = variable;
    count += i32(direction * row[variable] * sides[variable] > LEAST_PIVOT) & i32(lows[variable] < highs[variable]);
  }

  let slope = abs(excess);
  for (flipCount = 0; flipCount < count; ) {
    let limit = Infinity;
    for (let rank = flipCount; rank < count; rank++) {
      const variable = candidates[rank];
      const room = max(0, reducedCost[variable] * sides[variable]) + DUAL_TOLERANCE;
      if (room < limit * abs(row[variable])) limit = room / abs(row[variable]);
    }
    let best = NONE;
    let groupEnd = flipCount;
    for (let rank = flipCount; rank < count; rank++) {
      const variable = candidates[rank];
      const size = abs(row[variable]);
      if (reducedCost[variable] * sides[variable] > limit * size) continue;
      candidates[rank] = candidates[groupEnd];
      candidates[groupEnd++] = variable;
      slope -= size * (high[variable] - low[variable]);
      if (best === NONE || size > abs(row[best])) best = variable;
    }
    if (slope <= 1e-9) return best;
    flipCount = groupEnd;
  }
  return NONE;
}
