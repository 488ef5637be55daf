// The constants that cross the kernel's border. This file is both TypeScript and AssemblyScript.

// What a search has decided about a setup.
export const FREE = 0;
/** Paid for, even if nothing is made. Where there is a least lot, that much must be made. */
export const OPEN = 1;
export const CLOSED = 2;

// What a setup does apart from allowing a lot, as bits.
/** It makes room in a link, or has a negative cost. */
export const HELPS = 1;
/** It takes room in a link. */
export const HINDERS = 2;
/** It may be carried in from the period before, or on to the next. */
export const CARRIES = 4;

// The two sides of a branch.
export const DOWN = 0;
export const UP = 1;

// How the simplex stands.
export const OPTIMAL = 0;
export const CUT_OFF = 1;
/** The pivot limit came first. */
export const UNFINISHED = 2;
/** Rounding error or cycling defeated every remedy. */
export const STUCK = 3;
/** It has done a slice of work, and can go on. */
export const PAUSED = 4;

/** A setup with no lot is written as a lot of this size. Only a link, a negative cost or carry-over can make one pay. */
export const IDLE_LOT = 1e-100;
/** A link that is broken by no more than this holds. */
export const LINK_TOLERANCE = 2e-10;
/** A setup that is this close to 0 or 1 is whole. */
export const INTEGRALITY_TOLERANCE = 1e-9;
/** In batches: a quantity this close to a whole number of them is one. */
export const BATCH_TOLERANCE = 1e-9;
/** Under carry-over, the recursion for items with limits has a function for each set of lanes. */
export const MAX_CARRY_LANES = 6;
/** With more lanes than this, carry-over has too many states to list, and its simplex is slow. */
export const FEW_CARRY_LANES = 3;
/** A bound on a count is listed as its period, its side, the count, and its dual. */
export const COUNT_FIELDS = 4;
