// Turns an inequality in distances into a row, and keeps it if it cuts the solution off.

import { reals, withRoom } from '../../../../base/kernel/arrays';
import { value } from '../lp/relaxation';
import { isFixed, leastOf, lower, upper } from '../problem/domain';
import { pool } from '../problem/model';
import { Rows } from '../problem/rows';
import { Combination } from './combination';

/** How far a cut must be from the solution. */
export const LEAST_DEPTH = 1e-4;
/** Relative to the largest of a cut. A smaller coefficient would cost the LP its accuracy. */
const LEAST_COEFFICIENT = 1e-5;
/** Each cut is wider by this share of its terms, for the rounding error in making it. */
const SAFETY = 1e-11;
/** Longer cuts slow the LP by more than they raise its bound. */
const MOST_ENTRIES = 30;
/** A distance that can add no more than this is left out. */
const LEAST_REACH = 1e-5;

/** Each has length 1, and only an upper limit. */
export const found = new Rows();
/** By cut. */
export let scores = reals(0);
const draft = new Combination();
let limit: f64 = 0;
let size: f64 = 0;

/** Starts `distances ≤ most`. */
export function openCut(most: f64): void {
  draft.clear();
  limit = most;
  size = abs(most);
}

export function widenCut(amount: f64): void {
  limit += amount;
}

export function addDistance(source: i32, sign: f64, coefficient: f64): void {
  if (coefficient === 0) return;
  const least = source >= 0 ? lower[source] : pool.lower[~source];
  const most = source >= 0 ? upper[source] : pool.upper[~source];
  const reach = abs(coefficient) * (most - least);
  if (reach < LEAST_REACH) {
    if (coefficient < 0) limit += reach;
    return;
  }
  const shift = sign * coefficient * (sign > 0 ? least : most);
  limit += shift;
  size += abs(shift) + abs(coefficient);
  if (source >= 0) draft.add(source, sign * coefficient);
  else draft.addRow(~source, sign * coefficient);
}

export function scoreOfCut(depth: f64, length: i32): f64 {
  return depth / (1 + length / 50.0);
}

export function closeCut(): void {
  let largest: f64 = 0;
  for (let rank = 0; rank < draft.count; rank++) {
    const column = draft.columns[rank];
    if (!isFixed(column)) largest = max(largest, abs(draft.values[column]));
  }
  let length = 0;
  let squares: f64 = 0;
  let activity: f64 = 0;
  for (let rank = 0; rank < draft.count; rank++) {
    const column = draft.columns[rank];
    const coefficient = draft.values[column];
    if (abs(coefficient) >= LEAST_COEFFICIENT * largest && !isFixed(column)) {
      length++;
      squares += coefficient * coefficient;
      activity += coefficient * value[column];
      continue;
    }
    if (abs(coefficient) > 1e-13 * largest || isFixed(column)) limit -= leastOf(column, coefficient);
    draft.values[column] = 0;
  }
  const norm = sqrt(squares);
  limit += SAFETY * size;
  if (!(activity - limit > LEAST_DEPTH * norm) || length > MOST_ENTRIES || norm < 1e-7 * size) return;
  found.open(length);
  for (let rank = 0; rank < draft.count; rank++) {
    const column = draft.columns[rank];
    if (draft.values[column] !== 0) found.push(column, draft.values[column] / norm);
  }
  scores = withRoom(scores, found.count + 1);
  scores[found.count] = scoreOfCut((activity - limit) / norm, length);
  found.close(-Infinity, limit / norm);
}
