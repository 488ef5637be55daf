// The bounds of the columns at one node, and what the rows imply for them.

import { bytes, integers, reals } from '../../../../base/kernel/arrays';
import { columnCount, counts, givenRowCount, integer, modelColumns, pool } from './model';

/** What rounding may add to a sum, relative to its terms. Each implied bound is wider by that much. */
const ROUNDING = 1e-13;
/** An integer column keeps a value that misses its implied bound by less than this. */
export const NEARLY_WHOLE = 1e-6;
/** Smaller steps than this share of a range could go on for ever. */
const LEAST_STEP = 0.05;
/** Values of this size are as good as infinite. */
export const VAST = 1e7;

export const lower = reals(columnCount);
export const upper = reals(columnCount);

/** The rows that have a column with new bounds, in a ring. */
const waiting = integers(givenRowCount + 1);
const isWaiting = bytes(givenRowCount);
let first = 0;
let last = 0;
let isEmpty = false;

export function isFixed(column: i32): bool {
  return lower[column] === upper[column];
}

/** Returns whether the bound was worth taking. */
export function raiseLower(column: i32, bound: f64): bool {
  if (integer[column]) bound = ceil(bound - NEARLY_WHOLE);
  if (!isWorthTaking(column, bound - lower[column], bound)) return false;
  if (bound > upper[column] + NEARLY_WHOLE) isEmpty = true;
  lower[column] = min(bound, upper[column]);
  wakeRowsOf(column);
  return true;
}

export function reduceUpper(column: i32, bound: f64): bool {
  if (integer[column]) bound = floor(bound + NEARLY_WHOLE);
  if (!isWorthTaking(column, upper[column] - bound, bound)) return false;
  if (bound < lower[column] - NEARLY_WHOLE) isEmpty = true;
  upper[column] = max(bound, lower[column]);
  wakeRowsOf(column);
  return true;
}

function isWorthTaking(column: i32, step: f64, bound: f64): bool {
  if (!(step > NEARLY_WHOLE && abs(bound) < VAST)) return false;
  const range = upper[column] - lower[column];
  return integer[column] !== 0 || step >= LEAST_STEP * range || range > VAST;
}

export function wakeRow(row: i32): void {
  if (isWaiting[row]) return;
  isWaiting[row] = 1;
  waiting[last] = row;
  last = last === givenRowCount ? 0 : last + 1;
}

function wakeRowsOf(column: i32): void {
  for (let entry = modelColumns.start[column]; entry < modelColumns.start[column + 1]; entry++)
    wakeRow(modelColumns.column[entry]);
}

/** Draws the consequences of the new bounds. Returns false if they leave no solution. */
export function propagate(): bool {
  for (let visits = 0; first !== last; visits++) {
    const row = waiting[first];
    first = first === givenRowCount ? 0 : first + 1;
    isWaiting[row] = 0;
    // Two integer columns can push each other along a wide range, one step at a time.
    if (isEmpty || visits > 20 * givenRowCount) continue;
    propagateSide(row, 1, pool.upper[row]);
    propagateSide(row, -1, -pool.lower[row]);
    counts.work += 4 * pool.lengthOf(row);
  }
  const hasSolutions = !isEmpty;
  isEmpty = false;
  return hasSolutions;
}

/** For `sign · row ≤ limit`. */
function propagateSide(row: i32, sign: f64, limit: f64): void {
  if (limit === Infinity) return;
  const columns = pool.column;
  const values = pool.value;
  const end = pool.start[row + 1];
  let room = limit;
  let size = abs(limit);
  let unlimitedCount = 0;
  for (let entry = pool.start[row]; entry < end; entry++) {
    const least = leastOf(columns[entry], sign * values[entry]);
    if (least === -Infinity) unlimitedCount++;
    else {
      room -= least;
      size += abs(least);
    }
  }
  room += ROUNDING * size;
  if (unlimitedCount === 0 && room < -NEARLY_WHOLE) isEmpty = true;
  if (unlimitedCount > 1 || isEmpty) return;
  for (let entry = pool.start[row]; entry < end; entry++) {
    const column = columns[entry];
    const value = sign * values[entry];
    if (abs(value) * (upper[column] - lower[column]) <= room) continue;
    const least = leastOf(column, value);
    if (unlimitedCount === 1 && least > -Infinity) continue;
    const bound = (unlimitedCount === 1 ? room : room + least) / value;
    if (value > 0) reduceUpper(column, bound);
    else raiseLower(column, bound);
  }
}

/** The least that a term can be. */
export function leastOf(column: i32, coefficient: f64): f64 {
  return coefficient * (coefficient > 0 ? lower[column] : upper[column]);
}

/** The least that `sign · row` can be. */
export function leastOfRow(row: i32, sign: f64): f64 {
  let least: f64 = 0;
  for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++)
    least += leastOf(pool.column[entry], sign * pool.value[entry]);
  return least;
}
