// The LP of a node: some rows of the pool, each in a *slot*. Its *variables* are the columns, and after them the activity of
// each slot. So its matrix is [A, −I], and every right-hand side is 0. Each variable has finite bounds.

import { integers, reals } from '../../../../base/kernel/arrays';
import { lower, upper, VAST } from '../problem/domain';
import { columnCount, givenLower, givenRowCount, givenUpper, integer, NONE, pool } from '../problem/model';

export const MOST_SLOTS = 2 * givenRowCount + columnCount + 100;
export const MOST_VARIABLES = columnCount + MOST_SLOTS;

// The side of a variable is the sign of the step that it can take.
export const AT_LOWER = 1;
export const AT_UPPER = -1;
export const BASIC = 0;

class Relaxation {
  slotCount: i32 = 0;
  /** The slots that the factors know, or `NONE` if they belong to another basis. */
  factoredSlots: i32 = NONE;
  objective: f64 = 0;

  get variableCount(): i32 {
    return columnCount + this.slotCount;
  }
}

export const lp = new Relaxation();

// By slot: its row of the pool, and whether that had slack in the last solution.
export const rowIn = integers(MOST_SLOTS);
const isLoose = integers(MOST_SLOTS);

// By variable. The value of a basic one is current only after a solve.
export const low = reals(MOST_VARIABLES);
export const high = reals(MOST_VARIABLES);
export const side = integers(MOST_VARIABLES);
export const value = reals(MOST_VARIABLES);
export const reducedCost = reals(MOST_VARIABLES);
/** For a basic one: the squared length of its row of the inverse. */
export const edgeWeight = reals(MOST_VARIABLES);

export function addSlot(row: i32, rowSide: i32, weight: f64): void {
  const variable = lp.variableCount;
  rowIn[lp.slotCount] = row;
  isLoose[lp.slotCount++] = 0;
  low[variable] = max(pool.lower[row], -VAST);
  high[variable] = min(pool.upper[row], VAST);
  side[variable] = rowSide;
  edgeWeight[variable] = weight;
  reducedCost[variable] = 0;
}

/** A small LP is a fast one, and a row comes back when a solution breaks it. */
export function dropLooseSlots(): void {
  const count = lp.slotCount;
  lp.slotCount = 0;
  for (let slot = 0; slot < count; slot++)
    if (isKept(slot)) addSlot(rowIn[slot], side[columnCount + slot], edgeWeight[columnCount + slot]);
  lp.factoredSlots = NONE;
}

export function isKept(slot: i32): bool {
  const variable = columnCount + slot;
  return !isLoose[slot] || side[variable] !== BASIC || low[variable] === high[variable];
}

export function markLooseSlots(): void {
  for (let slot = 0; slot < lp.slotCount; slot++) isLoose[slot] = i32(side[columnCount + slot] === BASIC);
}

/** The integer columns get the bounds of the node. Implied bounds on the others would only make the LP degenerate. */
export function takeBounds(): void {
  for (let column = 0; column < columnCount; column++) {
    low[column] = max(integer[column] ? lower[column] : givenLower[column], -VAST);
    high[column] = min(integer[column] ? upper[column] : givenUpper[column], VAST);
  }
}

export function takeModelRows(): void {
  lp.slotCount = 0;
  for (let row = 0; row < pool.count; row++) addSlot(row, BASIC, 1);
  takeBounds();
  resetBasis();
}

/** The basis of all activities, which is never singular. */
export function resetBasis(): void {
  for (let variable = 0; variable < lp.variableCount; variable++) {
    side[variable] = variable >= columnCount ? BASIC : abs(low[variable]) <= abs(high[variable]) ? AT_LOWER : AT_UPPER;
    edgeWeight[variable] = 1;
  }
  lp.factoredSlots = NONE;
}
