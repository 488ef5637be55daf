// The model to minimise. The host fills the tables, in units in which the values and the coefficients are near 1.

import { integers, reals } from '../../../../base/kernel/arrays';
import { Rows } from './rows';

export const NONE = -1;

export declare const columnCount: i32;
export declare const givenRowCount: i32;
export declare const givenEntryCount: i32;
export declare const seed: i32;

export const cost = reals(columnCount);
export const integer = integers(columnCount);
export const givenLower = reals(columnCount);
export const givenUpper = reals(columnCount);
export const rowLower = reals(givenRowCount);
export const rowUpper = reals(givenRowCount);
export const rowStart = integers(givenRowCount + 1);
export const variables = integers(givenEntryCount);
export const coefficients = reals(givenEntryCount);

/** The model's own rows, and after them every cut that has been in an LP. Each holds in the whole tree. */
export const pool = new Rows();
/** By column: its entries in the model's own rows. */
export const modelColumns = new Rows();

class Counts {
  modelRows: i32 = 0;
  nodes: i32 = 0;
  pivots: i32 = 0;
  /** Roughly the entries and variables visited. */
  work: f64 = 0;
}

export const counts = new Counts();

/** Takes the rows in the pool as those of the model. */
export function indexModelRows(): void {
  const rows = integers(pool.count);
  for (let row = 0; row < pool.count; row++) rows[row] = row;
  modelColumns.transpose(pool, rows, pool.count, columnCount);
  counts.modelRows = pool.count;
}
