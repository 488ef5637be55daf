/**
 * A validated instance with every default filled in.
 * Tables are flat: item `i` in period `t` is the *cell* `i * periodCount + t`.
 */
export interface Problem {
  readonly itemCount: number;
  readonly periodCount: number;
  readonly demand: Float64Array;
  readonly setupCost: Float64Array;
  readonly holdingCost: Float64Array;
  readonly unitCost: Float64Array;
  readonly unitTime: Float64Array;
  readonly setupTime: Float64Array;
  /** By period; `Infinity` where there is no limit. */
  readonly capacity: Float64Array;
}

/** A flat table as `[item][period]`. */
export function toRows(table: ArrayLike<number>, periodCount: number): number[][] {
  const rows: number[][] = [];
  for (let first = 0; first < table.length; first += periodCount) {
    const row: number[] = [];
    for (let period = 0; period < periodCount; period++) row.push(table[first + period]);
    rows.push(row);
  }
  return rows;
}
