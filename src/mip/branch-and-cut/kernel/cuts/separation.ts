// One round of cuts: finds them, and gives the LP the deepest that are not alike.

import { clear, integers, reals, withRoom } from '../../../../base/kernel/arrays';
import { computeInverseRow, inverseRow, tolerance } from '../lp/dual-simplex';
import { basic } from '../lp/factors';
import { addSlot, BASIC, edgeWeight, lp, MOST_SLOTS, rowIn, value } from '../lp/relaxation';
import { columnCount, counts, integer, NONE, pool } from '../problem/model';
import { found, scoreOfCut, scores } from './candidates';
import { addToSum, clearSum, writeEquation } from './equation';
import { separatePaths } from './paths';
import { roundAsItIs } from './rounding';

/** A cut from the pool comes back if it is this deep. */
const WORTH_RETURNING = 0.03;
/** The cosine of the angle between two cuts that are alike. */
const ALIKE = 0.98;

const promises = reals(MOST_SLOTS);
const chosen = integers(MOST_SLOTS);
const spread = reals(columnCount);
let excesses = reals(0);
let brokenCuts = integers(0);

/** Returns how many rows the LP has gained. */
export function separate(withPaths: bool, tableauRows: i32, mostCuts: i32): i32 {
  found.clear();
  if (withPaths) separatePaths();
  separateTableau(tableauRows);
  let count = 0;
  while (count < mostCuts && hasRoomForCut()) {
    const cut = takeLargest(scores, found.count);
    if (cut === NONE) break;
    if (isLikeChosen(cut, count)) continue;
    chosen[count++] = cut;
    addSlot(pool.addCopy(found, cut), BASIC, 1);
  }
  return count;
}

/** Brings back the rows of the model that the solution breaks, and some of such cuts. Returns how many rows that makes. */
export function addBrokenRows(mostCuts: i32): i32 {
  const end = mostCuts > 0 ? pool.count : counts.modelRows;
  const before = lp.slotCount;
  excesses = withRoom(excesses, pool.count);
  clear(excesses, 0, end);
  for (let slot = 0; slot < before; slot++) excesses[rowIn[slot]] = -1;
  let brokenCount = 0;
  brokenCuts = withRoom(brokenCuts, pool.count);
  for (let row = 0; row < end; row++) {
    if (excesses[row] < 0) continue;
    const activity = pool.activity(row, value);
    const excess = max(activity - pool.upper[row], pool.lower[row] - activity);
    if (row < counts.modelRows && excess > tolerance) addSlot(row, BASIC, 1);
    else if (excess > WORTH_RETURNING) {
      excesses[brokenCount] = scoreOfCut(excess, pool.lengthOf(row));
      brokenCuts[brokenCount++] = row;
    }
  }
  for (let count = min(brokenCount, mostCuts); count > 0 && hasRoomForCut(); count--)
    addSlot(brokenCuts[takeLargest(excesses, brokenCount)], BASIC, 1);
  counts.work += 2 * pool.start[end];
  return lp.slotCount - before;
}

/** Every row of the model must be able to come back. */
function hasRoomForCut(): bool {
  return lp.slotCount + counts.modelRows < MOST_SLOTS;
}

/** The short rows of the inverse come first, since they give the deepest cuts. */
function separateTableau(rowCount: i32): void {
  for (let place = 0; place < lp.slotCount; place++) {
    const variable = basic[place];
    const fraction = value[variable] - floor(value[variable]);
    const isFractional = variable < columnCount && integer[variable] && fraction > 0.01 && fraction < 0.99;
    promises[place] = isFractional ? (fraction * (1 - fraction)) / edgeWeight[variable] : 0;
  }
  for (let tried = 0; tried < rowCount; tried++) {
    const place = takeLargest(promises, lp.slotCount);
    if (place === NONE) return;
    computeInverseRow(place);
    clearSum();
    for (let slot = 0; slot < lp.slotCount; slot++)
      if (abs(inverseRow[slot]) > 1e-11) addToSum(rowIn[slot], inverseRow[slot]);
    if (writeEquation(false)) roundAsItIs();
  }
}

/** The place of the largest positive element, which is then set to 0. */
function takeLargest(table: StaticArray<f64>, count: i32): i32 {
  let best = NONE;
  for (let place = 0, largest: f64 = 0; place < count; place++) {
    if (table[place] <= largest) continue;
    largest = table[place];
    best = place;
  }
  if (best !== NONE) table[best] = 0;
  counts.work += count;
  return best;
}

function isLikeChosen(cut: i32, count: i32): bool {
  found.addTo(spread, cut, 1);
  let isAlike = false;
  for (let rank = 0; rank < count && !isAlike; rank++) isAlike = found.activity(chosen[rank], spread) > ALIKE;
  found.addTo(spread, cut, -1);
  counts.work += 2 * count * found.lengthOf(cut);
  return isAlike;
}
