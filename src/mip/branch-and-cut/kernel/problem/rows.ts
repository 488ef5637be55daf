import { Integers, integers, Reals, reals, withRoom } from '../../../../base/kernel/arrays';

/** Sparse rows with their limits. Entries are pushed one by one, and `close` makes a row of them. */
export class Rows {
  count: i32 = 0;
  entryCount: i32 = 0;
  start: Integers = integers(1);
  column: Integers = integers(0);
  value: Reals = reals(0);
  lower: Reals = reals(0);
  upper: Reals = reals(0);

  /** Makes room for one more row of this length. */
  open(length: i32): void {
    this.column = withRoom(this.column, this.entryCount + length);
    this.value = withRoom(this.value, this.entryCount + length);
    this.start = withRoom(this.start, this.count + 2);
    this.lower = withRoom(this.lower, this.count + 1);
    this.upper = withRoom(this.upper, this.count + 1);
  }

  push(column: i32, value: f64): void {
    this.column[this.entryCount] = column;
    this.value[this.entryCount++] = value;
  }

  /** Returns the new row. */
  close(lower: f64, upper: f64): i32 {
    this.lower[this.count] = lower;
    this.upper[this.count] = upper;
    this.start[this.count + 1] = this.entryCount;
    return this.count++;
  }

  addCopy(source: Rows, row: i32): i32 {
    this.open(source.lengthOf(row));
    for (let entry = source.start[row]; entry < source.start[row + 1]; entry++)
      this.push(source.column[entry], source.value[entry]);
    return this.close(source.lower[row], source.upper[row]);
  }

  clear(): void {
    this.count = this.entryCount = 0;
  }

  lengthOf(row: i32): i32 {
    return this.start[row + 1] - this.start[row];
  }

  /** The sum of a row's terms. `values` is by column. */
  activity(row: i32, values: Reals): f64 {
    const column = this.column;
    const value = this.value;
    let sum: f64 = 0;
    for (let entry = this.start[row], end = this.start[row + 1]; entry < end; entry++)
      sum += value[entry] * values[column[entry]];
    return sum;
  }

  /** Adds a multiple of a row to a table by column. */
  addTo(table: Reals, row: i32, weight: f64): void {
    const column = this.column;
    const value = this.value;
    for (let entry = this.start[row], end = this.start[row + 1]; entry < end; entry++)
      table[column[entry]] += weight * value[entry];
  }

  /** Becomes the columns of some rows of the source. Each entry then names its row by the place in that list. */
  transpose(source: Rows, rows: Integers, rowCount: i32, columnCount: i32): void {
    this.start = withRoom(this.start, columnCount + 2);
    const start = this.start;
    const columns = source.column;
    start.fill(0, 0, columnCount + 2);
    for (let place = 0; place < rowCount; place++)
      for (let entry = source.start[rows[place]], end = source.start[rows[place] + 1]; entry < end; entry++)
        start[columns[entry] + 2]++;
    for (let column = 0; column < columnCount; column++) start[column + 2] += start[column + 1];
    this.column = withRoom(this.column, start[columnCount + 1]);
    this.value = withRoom(this.value, start[columnCount + 1]);
    for (let place = 0; place < rowCount; place++) {
      for (let entry = source.start[rows[place]], end = source.start[rows[place] + 1]; entry < end; entry++) {
        const target = start[columns[entry] + 1]++;
        this.column[target] = place;
        this.value[target] = source.value[entry];
      }
    }
  }
}
