import { Bytes, bytes, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { columnCount, counts, pool } from '../problem/model';

/** A sum of multiples of columns, which knows the few that it has. */
export class Combination {
  count: i32 = 0;
  readonly columns: Integers = integers(columnCount);
  /** By column. */
  readonly values: Reals = reals(columnCount);
  private readonly isListed: Bytes = bytes(columnCount);

  @inline
  add(column: i32, value: f64): void {
    this.values[column] += value;
    if (this.isListed[column]) return;
    this.isListed[column] = 1;
    this.columns[this.count++] = column;
  }

  addRow(row: i32, weight: f64): void {
    const columns = pool.column;
    const values = pool.value;
    for (let entry = pool.start[row], end = pool.start[row + 1]; entry < end; entry++)
      this.add(columns[entry], weight * values[entry]);
    counts.work += 4 * pool.lengthOf(row);
  }

  clear(): void {
    for (let rank = 0; rank < this.count; rank++) {
      this.values[this.columns[rank]] = 0;
      this.isListed[this.columns[rank]] = 0;
    }
    this.count = 0;
  }
}
