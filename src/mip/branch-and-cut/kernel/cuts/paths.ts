// Cuts from a few rows of the model. Each further row cancels the continuous column that is furthest from its bounds.

import { counts, integer, modelColumns, NONE, pool, seed } from '../problem/model';
import { addToSum, CANCELLED, clearSum, rowSum, summedCount, summedRows, writeEquation } from './equation';
import { Pairing } from './pairing';
import { roundBest } from './rounding';
import { boundDistance, findNearestBounds, isVariableBound, rowSlack } from './variable-bounds';

/** No path starts from a row with more slack. */
const LOOSE = 0.1;
const MOST_ROWS = 6;

const ofNeeds = new Pairing(1);
const ofLimits = new Pairing(-1);
let turn = u32(seed);

export function separatePaths(): void {
  findNearestBounds();
  for (let row = 0; row < counts.modelRows; row++) {
    if (isVariableBound[row] || rowSlack[row] > LOOSE) continue;
    for (let preference = -1; preference <= 1; preference += 2) if (!followPath(row, preference)) break;
  }
}

/** Returns whether the path went past its first row. */
function followPath(first: i32, preference: f64): bool {
  clearSum();
  addToSum(first, 1);
  ofNeeds.clear();
  ofLimits.clear();
  do {
    if (writeEquation(false)) {
      ofNeeds.takeEquation();
      ofLimits.takeEquation();
    }
    if ((preference < 0 || summedCount > 1) && writeEquation(true)) roundBest();
  } while (summedCount < MOST_ROWS && extend(preference));
  return summedCount > 1;
}

/** Cancels a column whose coefficient has the preferred sign, if there is one. */
function extend(preference: f64): bool {
  let best = NONE;
  let bestWeight: f64 = 0;
  let bestScore: f64 = 0;
  for (let rank = 0; rank < rowSum.count; rank++) {
    const column = rowSum.columns[rank];
    const coefficient = rowSum.values[column];
    if (integer[column] || boundDistance[column] < 1e-6 || abs(coefficient) < CANCELLED) continue;
    const harm = abs(coefficient) * boundDistance[column];
    for (let entry = modelColumns.start[column]; entry < modelColumns.start[column + 1]; entry++) {
      const row = modelColumns.column[entry];
      const weight = -coefficient / modelColumns.value[entry];
      if (isVariableBound[row] || isSummed(row) || abs(weight) > 1e4 || abs(weight) < 1e-4) continue;
      const gain = (harm - abs(weight) * rowSlack[row]) / pool.lengthOf(row);
      const score = gain * chance() * (coefficient * preference > 0 ? 1000 : 1);
      if (score <= bestScore) continue;
      bestScore = score;
      best = row;
      bestWeight = weight;
    }
  }
  if (best !== NONE) addToSum(best, bestWeight);
  return best !== NONE;
}

/** From 1 to 4, so that each round follows other paths. */
function chance(): f64 {
  turn = turn * 1664525 + 1013904223;
  return 1 + (3 * f64(turn >> 16)) / 65536;
}

function isSummed(row: i32): bool {
  for (let rank = 0; rank < summedCount; rank++) if (summedRows[rank] === row) return true;
  return false;
}
