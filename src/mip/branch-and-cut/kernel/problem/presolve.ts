// Takes the host's rows into the pool, without what the bounds settle.

import { isFixed, leastOfRow, lower, NEARLY_WHOLE, propagate, upper, wakeRow } from './domain';
import {
  coefficients,
  columnCount,
  givenLower,
  givenRowCount,
  givenUpper,
  indexModelRows,
  integer,
  pool,
  rowLower,
  rowStart,
  rowUpper,
  variables,
} from './model';

/** Returns false if the bounds show that there is no solution. */
export function presolve(): bool {
  for (let column = 0; column < columnCount; column++) {
    lower[column] = integer[column] ? ceil(givenLower[column] - NEARLY_WHOLE) : givenLower[column];
    upper[column] = integer[column] ? floor(givenUpper[column] + NEARLY_WHOLE) : givenUpper[column];
    if (lower[column] > upper[column]) return false;
  }
  loadRows();
  for (let row = 0; row < pool.count; row++) wakeRow(row);
  if (!propagate()) return false;
  for (let column = 0; column < columnCount; column++) {
    if (!integer[column] && !isFixed(column)) continue;
    givenLower[column] = lower[column];
    givenUpper[column] = upper[column];
  }
  loadRows();
  for (let row = 0; row < pool.count; row++) tighten(row);
  return true;
}

/** Each row gets the unit in which its largest coefficient is near 1. */
function loadRows(): void {
  pool.clear();
  for (let row = 0; row < givenRowCount; row++) {
    let fixed: f64 = 0;
    let largest: f64 = 0;
    let least: f64 = 0;
    let most: f64 = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const column = variables[entry];
      const value = coefficients[entry];
      if (value === 0) continue;
      least += min(value * givenLower[column], value * givenUpper[column]);
      most += max(value * givenLower[column], value * givenUpper[column]);
      if (isFixed(column)) fixed += value * lower[column];
      else largest = max(largest, abs(value));
    }
    if (least >= rowLower[row] && most <= rowUpper[row]) continue;
    const scale = largest > 0 ? 1 / powerOfTwoUnder(largest) : 1;
    pool.open(rowStart[row + 1] - rowStart[row]);
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++)
      if (coefficients[entry] !== 0 && !isFixed(variables[entry]))
        pool.push(variables[entry], scale * coefficients[entry]);
    pool.close(scale * (rowLower[row] - fixed), scale * (rowUpper[row] - fixed));
  }
  indexModelRows();
}

/** Dividing by it rounds nothing. */
function powerOfTwoUnder(size: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(size) & (u64(0x7ff) << 52));
}

/** Where one step of an integer column is more than enough to make an inequality hold, its coefficient shrinks. */
function tighten(row: i32): void {
  if (pool.lower[row] > -Infinity && pool.upper[row] < Infinity) return;
  const sign: f64 = pool.upper[row] < Infinity ? 1 : -1;
  const limits = sign > 0 ? pool.upper : pool.lower;
  const excess = -leastOfRow(row, -sign) - sign * limits[row];
  if (!(excess > 1e-3)) return;
  for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++) {
    const column = pool.column[entry];
    const value = pool.value[entry];
    if (!integer[column] || abs(value) < 1.01 * excess) continue;
    pool.value[entry] = copysign(excess, value);
    limits[row] += (pool.value[entry] - value) * (sign * value > 0 ? upper[column] : lower[column]);
  }
}
