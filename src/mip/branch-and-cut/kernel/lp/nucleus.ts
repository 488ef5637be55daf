import { clear, Integers, integers, Reals, reals, withRoom } from '../../../../base/kernel/arrays';
import { counts, NONE } from '../problem/model';
import { Eliminations, TINY } from './eliminations';
import { MOST_SLOTS } from './relaxation';

/** A pivot is at least this share of the largest entry in its column. */
const THRESHOLD = 0.1;
const LEAST_PIVOT = 1e-9;
const DONE = i32.MAX_VALUE;

/** The rows or the columns of the nucleus, with a bit for each of their entries. */
class Lines {
  /** By line: its entries that are left, or `DONE`. */
  readonly lengths: Integers = integers(MOST_SLOTS);
  /** The entries of the line that was listed last. */
  readonly listed: Integers = integers(MOST_SLOTS);
  private bits: StaticArray<u64> = new StaticArray<u64>(0);
  private wordCount: i32 = 0;
  private readonly singletons: Integers = integers(2 * MOST_SLOTS);
  private singletonCount: i32 = 0;

  reset(size: i32): void {
    this.wordCount = (size + 63) >> 6;
    this.bits = withRoom(this.bits, size * this.wordCount);
    this.bits.fill(0, 0, size * this.wordCount);
    this.lengths.fill(0, 0, size);
    this.singletonCount = 0;
  }

  add(line: i32, crossing: i32): void {
    this.bits[line * this.wordCount + (crossing >> 6)] |= u64(1) << crossing;
    this.lengths[line]++;
  }

  remove(line: i32, crossing: i32): void {
    this.bits[line * this.wordCount + (crossing >> 6)] &= ~(u64(1) << crossing);
    this.lengths[line]--;
    this.noteSingleton(line);
  }

  noteSingleton(line: i32): void {
    if (this.lengths[line] === 1 && this.singletonCount < this.singletons.length)
      this.singletons[this.singletonCount++] = line;
  }

  nextSingleton(): i32 {
    while (this.singletonCount > 0) {
      const line = this.singletons[--this.singletonCount];
      if (this.lengths[line] === 1) return line;
    }
    return NONE;
  }

  shortest(size: i32): i32 {
    const lengths = this.lengths;
    let best = 0;
    for (let line = 1; line < size && lengths[best] > 2; line++) if (lengths[line] < lengths[best]) best = line;
    return best;
  }

  /** Returns how many entries there are. */
  list(line: i32): i32 {
    let count = 0;
    for (let word = 0; count < this.lengths[line]; word++)
      for (let bits = this.bits[line * this.wordCount + word]; bits !== 0; bits &= bits - 1)
        this.listed[count++] = (word << 6) + i32(ctz(bits));
    return count;
  }
}

/** The square part of a basis that has the basic columns and the tight rows, and Gauss's elimination on it. */
export class Nucleus {
  /** By column: the row of its pivot. */
  readonly pivotRow: Integers = integers(MOST_SLOTS);
  private size: i32 = 0;
  private mostSize: i32 = 0;
  /** Dense, and all 0 between two uses. An entry that has cancelled is kept as `TINY`. */
  private entries: Reals = reals(0);
  private readonly rows: Lines = new Lines();
  private readonly columns: Lines = new Lines();

  reset(size: i32): void {
    this.size = size;
    if (size > this.mostSize) {
      this.mostSize = size + size / 4;
      // New memory is all 0. A new array would write that again, and so use every page.
      this.entries = changetype<Reals>(heap.alloc(this.mostSize * this.mostSize * sizeof<f64>()));
    }
    this.rows.reset(size);
    this.columns.reset(size);
  }

  set(row: i32, column: i32, value: f64): void {
    this.entries[row * this.size + column] = value;
    this.rows.add(row, column);
    this.columns.add(column, row);
  }

  /**
   * Appends the columns of L and the rows of U, and returns false if the matrix is singular.
   * Both name a row by its `slots`. The entries of U name columns of the nucleus.
   */
  eliminate(slots: Integers, lower: Eliminations, upper: Eliminations): bool {
    const rows = this.rows;
    const columns = this.columns;
    const size = this.size;
    for (let line = 0; line < size; line++) {
      rows.noteSingleton(line);
      columns.noteSingleton(line);
    }
    for (let step = 0; step < size; step++) {
      let column = columns.nextSingleton();
      let row = column === NONE ? rows.nextSingleton() : NONE;
      if (row !== NONE && rows.list(row) > 0) column = rows.listed[0];
      if (column === NONE) column = columns.shortest(size);
      const height = columns.list(column);
      if (row === NONE) row = this.sparsestStableRow(column, height);
      if (row === NONE || abs(this.entries[row * size + column]) < LEAST_PIVOT) {
        clear(this.entries, 0, size * size);
        return false;
      }
      this.pivot(row, column, height, slots, lower, upper);
    }
    return true;
  }

  private sparsestStableRow(column: i32, height: i32): i32 {
    const listed = this.columns.listed;
    const lengths = this.rows.lengths;
    let largest: f64 = 0;
    for (let rank = 0; rank < height; rank++)
      largest = max(largest, abs(this.entries[listed[rank] * this.size + column]));
    let best = NONE;
    for (let rank = 0; rank < height; rank++) {
      const row = listed[rank];
      const isStable = abs(this.entries[row * this.size + column]) >= THRESHOLD * largest;
      if (isStable && (best === NONE || lengths[row] < lengths[best])) best = row;
    }
    return best;
  }

  private pivot(row: i32, column: i32, height: i32, slots: Integers, lower: Eliminations, upper: Eliminations): void {
    const rows = this.rows;
    const columns = this.columns;
    const entries = this.entries;
    const size = this.size;
    const inverse = 1 / entries[row * size + column];
    const width = rows.list(row);
    const first = upper.entryCount;
    upper.open(width);
    for (let rank = 0; rank < width; rank++) {
      const other = rows.listed[rank];
      const entry = entries[row * size + other];
      entries[row * size + other] = 0;
      if (other === column) continue;
      if (abs(entry) > TINY) upper.push(other, entry);
      columns.remove(other, row);
    }
    upper.close(slots[row], inverse);
    rows.lengths[row] = columns.lengths[column] = DONE;
    this.pivotRow[column] = row;
    if (height === 1) return;

    lower.open(height);
    for (let rank = 0; rank < height; rank++) {
      const other = columns.listed[rank];
      if (other === row) continue;
      const factor = entries[other * size + column] * inverse;
      entries[other * size + column] = 0;
      if (abs(factor) > TINY) {
        lower.push(slots[other], factor);
        this.subtract(other, factor, upper, first);
      }
      rows.remove(other, column);
    }
    lower.close(slots[row], 1);
    counts.work += 4 * height * width;
  }

  /** Takes a multiple of the last row of U from a row. */
  private subtract(row: i32, factor: f64, upper: Eliminations, first: i32): void {
    const entries = this.entries;
    for (let entry = first, end = upper.entryCount; entry < end; entry++) {
      const column = upper.index[entry];
      const before = entries[row * this.size + column];
      const after = before - factor * upper.value[entry];
      if (before === 0) this.set(row, column, after);
      else entries[row * this.size + column] = after === 0 ? TINY : after;
    }
  }
}
