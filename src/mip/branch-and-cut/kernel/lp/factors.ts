// The inverse of the basis, as L and U and one more elimination for each pivot since. Each basic variable has the *place*
// of the slot in which it was pivoted.

import { bytes, integers, Reals } from '../../../../base/kernel/arrays';
import { columnCount, counts, NONE, pool } from '../problem/model';
import { Eliminations } from './eliminations';
import { Nucleus } from './nucleus';
import { BASIC, lp, MOST_SLOTS, rowIn, side } from './relaxation';

/** By place. */
export const basic = integers(MOST_SLOTS);
export const updates = new Eliminations();

/** By update: whether it adds a slot. It is then the transpose of an elimination. */
const isNewSlot = bytes(MOST_SLOTS + 1000);
const lower = new Eliminations();
const upperByRow = new Eliminations();
const upperByColumn = new Eliminations();
const nucleus = new Nucleus();
/** By column of the LP: its column of the nucleus, or later its place. */
const rankOf = integers(columnCount);
// By row and by column of the nucleus.
const tightSlots = integers(MOST_SLOTS);
const basicColumns = integers(columnCount);
const scratch = integers(MOST_SLOTS);

/** Returns false if the basis is singular. */
export function factorise(): bool {
  let size = 0;
  for (let column = 0; column < columnCount; column++) {
    rankOf[column] = side[column] === BASIC ? size : NONE;
    if (side[column] === BASIC) basicColumns[size++] = column;
  }
  nucleus.reset(size);
  lower.truncate(0);
  upperByRow.truncate(0);
  updates.truncate(0);
  const columns = pool.column;
  const values = pool.value;
  for (let slot = 0, tightCount = 0; slot < lp.slotCount; slot++) {
    const row = rowIn[slot];
    const isTight = side[columnCount + slot] !== BASIC;
    if (!isTight) upperByRow.open(pool.lengthOf(row));
    for (let entry = pool.start[row], end = pool.start[row + 1]; entry < end; entry++) {
      const rank = rankOf[columns[entry]];
      if (rank === NONE) continue;
      if (isTight) nucleus.set(tightCount, rank, values[entry]);
      else upperByRow.push(rank, values[entry]);
    }
    if (isTight) tightSlots[tightCount++] = slot;
    else upperByRow.close(slot, -1);
    basic[slot] = columnCount + slot;
  }
  if (!nucleus.eliminate(tightSlots, lower, upperByRow)) return false;

  for (let rank = 0; rank < size; rank++) {
    scratch[rank] = tightSlots[nucleus.pivotRow[rank]];
    basic[scratch[rank]] = basicColumns[rank];
  }
  const places = upperByRow.index;
  for (let entry = 0, end = upperByRow.entryCount; entry < end; entry++) places[entry] = scratch[places[entry]];
  upperByColumn.transpose(upperByRow, scratch);
  counts.work += 20 * (lp.slotCount + upperByRow.entryCount);
  return true;
}

/** From a vector by slot to the inverse times it, by place. */
export function solveForward(vector: Reals): void {
  lower.apply(vector, 0, lower.count);
  upperByColumn.apply(vector, 0, upperByColumn.count);
  for (let step = 0; step < updates.count; step++) {
    if (isNewSlot[step]) updates.applyTransposed(vector, step, step + 1);
    else updates.apply(vector, step, step + 1);
  }
  countSolve();
}

/** From a vector by place to it times the inverse, by slot. */
export function solveBackward(vector: Reals): void {
  for (let step = updates.count - 1; step >= 0; step--) {
    if (isNewSlot[step]) updates.apply(vector, step, step + 1);
    else updates.applyTransposed(vector, step, step + 1);
  }
  upperByRow.apply(vector, 0, upperByRow.count);
  lower.applyTransposed(vector, 0, lower.count);
  countSolve();
}

/** Takes up the slots that have been added since the factors were made. */
export function extendFactors(): void {
  for (let place = 0; place < lp.factoredSlots; place++) if (basic[place] < columnCount) rankOf[basic[place]] = place;
  for (let slot = lp.factoredSlots; slot < lp.slotCount; slot++) {
    const row = rowIn[slot];
    updates.open(pool.lengthOf(row));
    for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++)
      if (side[pool.column[entry]] === BASIC) updates.push(rankOf[pool.column[entry]], pool.value[entry]);
    isNewSlot[updates.count] = 1;
    updates.close(slot, -1);
    basic[slot] = columnCount + slot;
  }
}

function countSolve(): void {
  counts.work += 2 * lp.slotCount + lower.entryCount + upperByRow.entryCount / 2 + updates.entryCount;
}

/** `column` is the inverse times the column of the variable that takes the place. */
export function replaceBasic(place: i32, variable: i32, column: Reals): void {
  updates.open(lp.slotCount);
  const pivot = column[place];
  column[place] = 0;
  updates.pushAll(column, lp.slotCount);
  isNewSlot[updates.count] = 0;
  updates.close(place, 1 / pivot);
  basic[place] = variable;
}

/** Whether new factors would pay for themselves. */
export function areFactorsStale(): bool {
  return (
    updates.count > 150 ||
    (updates.count > 10 && updates.entryCount > 2.5 * (lp.slotCount + lower.entryCount + upperByRow.entryCount))
  );
}
