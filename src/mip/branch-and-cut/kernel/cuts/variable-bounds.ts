// A *variable bound* is a row that limits one continuous column by integer ones, such as `lot ≤ M · setup`.

import { bytes, integers, reals } from '../../../../base/kernel/arrays';
import { value } from '../lp/relaxation';
import { isFixed, lower, upper } from '../problem/domain';
import { columnCount, counts, givenRowCount, integer, NONE, pool } from '../problem/model';

const MOST_ENTRIES = 4;
const TIE = 1e-6;

// By column: its nearest variable bound unless a plain bound is nearer, its coefficient there, and how far that bound is.
export const boundRow = integers(columnCount);
export const boundCoefficient = reals(columnCount);
export const boundDistance = reals(columnCount);
/** By column: of its rows like `column ≤ M · setups`, the one whose setups are the least open. */
export const switchRow = integers(columnCount);
const opening = reals(columnCount);
// By row of the model.
export const isVariableBound = bytes(givenRowCount);
export const rowSlack = reals(givenRowCount);

export function findNearestBounds(): void {
  for (let column = 0; column < columnCount; column++) {
    boundRow[column] = switchRow[column] = NONE;
    boundDistance[column] = max(0, min(value[column] - lower[column], upper[column] - value[column]));
  }
  for (let row = 0; row < counts.modelRows; row++) {
    const activity = pool.activity(row, value);
    rowSlack[row] = max(0, min(activity - pool.lower[row], pool.upper[row] - activity));
    const entry = boundedEntryOf(row);
    isVariableBound[row] = u8(entry !== NONE);
    if (entry === NONE) continue;
    const column = pool.column[entry];
    noteSwitch(row, column, pool.value[entry]);
    const distance = rowSlack[row] / abs(pool.value[entry]);
    const winsTie = boundRow[column] === NONE || pool.lower[row] === pool.upper[row];
    if (distance > boundDistance[column] + (winsTie ? TIE : -TIE) || isFixed(column)) continue;
    boundRow[column] = row;
    boundCoefficient[column] = pool.value[entry];
    boundDistance[column] = distance;
  }
  counts.work += 4 * pool.start[counts.modelRows];
}

function noteSwitch(row: i32, column: i32, coefficient: f64): void {
  if (lower[column] !== 0 || !(leakOf(row, coefficient) <= TIE)) return;
  let open: f64 = 0;
  for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++) {
    const other = pool.column[entry];
    if (other === column) continue;
    if (lower[other] !== 0 || pool.value[entry] * coefficient > 0) return;
    open += value[other];
  }
  if (switchRow[column] !== NONE && open >= opening[column]) return;
  switchRow[column] = row;
  opening[column] = open;
}

/** What a variable bound lets through when its integer columns are 0. */
export function leakOf(row: i32, coefficient: f64): f64 {
  return max(0, (coefficient > 0 ? pool.upper[row] : pool.lower[row]) / coefficient);
}

function boundedEntryOf(row: i32): i32 {
  if (pool.lengthOf(row) > MOST_ENTRIES) return NONE;
  let found = NONE;
  for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++) {
    if (integer[pool.column[entry]]) continue;
    if (found !== NONE) return NONE;
    found = entry;
  }
  return found;
}
