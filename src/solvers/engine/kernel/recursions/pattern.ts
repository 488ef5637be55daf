// A *pattern* is one item's plan in a byte for each period. Each lot covers whole periods, so the rest follows from it.

export const NO_SETUP: u8 = 0;
export const IDLE_SETUP: u8 = 1;
export const LOT: u8 = 2;
/** A lot that limits have given another size, which is kept beside the pattern. If one lot of a plan is sized, all are. */
export const SIZED_LOT: u8 = 3;
/** Added to the first three where the period's demand waits for the next lot. */
export const LATE: u8 = 4;
/** Added where the setup is not made, but carried in from the period before. */
export const CARRIED: u8 = 8;

export function isSized(mark: u8): bool {
  return (mark & SIZED_LOT) === SIZED_LOT;
}

/** 1 or 0. */
export function carryIn(mark: u8): i32 {
  return i32((mark & CARRIED) !== 0);
}

/** Whether the setup is made in its own period. */
export function isPaid(mark: u8): bool {
  return setupIn(mark) > carryIn(mark);
}

/** 1 or 0. The hot loops multiply by it, since a branch on a pattern is hard to predict. */
export function setupIn(mark: u8): i32 {
  return (mark | (mark >> 1)) & 1;
}
