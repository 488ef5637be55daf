import { addressOf, Bytes, bytes, Integers, Reals } from '../../../../base/kernel/arrays';
import { firstOf, pairAt, plusTimes, setPair, twiceAt } from '../../../../base/kernel/vectors';

/** Two neighbouring elements of a vector, and how many bytes come before them. */
@unmanaged
class Term {
  pair: v128;
  offset: usize;

  @inline
  plus(count: i32): Term {
    return changetype<Term>(changetype<usize>(this) + count * 2 * sizeof<v128>());
  }
}

/**
 * The part of a vector that is not zero, in pairs, and its products with the rows of a table.
 * Those take four rows at a time, which then share each term and one loop.
 */
export class Support {
  private readonly memory: Bytes;
  private count: i32 = 0;

  constructor(maxLength: i32) {
    this.memory = bytes((maxLength + 3) * sizeof<v128>());
  }

  /** Takes up a run of an array. */
  find(array: Reals, start: i32, length: i32): void {
    const first = this.first;
    let count = 0;
    for (let index = 0; index < length; index += 2) {
      const pair =
        index + 1 < length ? pairAt(array, start + index) : v128.load64_zero(addressOf(array, start + index));
      const term = first.plus(count);
      term.pair = pair;
      term.offset = index * sizeof<f64>();
      count += i32(v128.any_true(f64x2.abs(pair)));
    }
    this.count = count;
  }

  /** `products` gets the product of the vector with each of the first `rowCount` rows that `rows` lists. */
  weighRows(table: Reals, stride: i32, rows: Integers, rowCount: i32, products: Reals): void {
    const end = this.first.plus(this.count);
    let rank = 0;
    for (; rank + 4 <= rowCount; rank += 4) {
      const row0 = addressOf(table, rows[rank] * stride);
      const row1 = addressOf(table, rows[rank + 1] * stride);
      const row2 = addressOf(table, rows[rank + 2] * stride);
      const row3 = addressOf(table, rows[rank + 3] * stride);
      let sums0 = f64x2.splat(0);
      let sums1 = sums0;
      let sums2 = sums0;
      let sums3 = sums0;
      for (let term = this.first; term !== end; term = term.plus(1)) {
        const pair = term.pair;
        const offset = term.offset;
        sums0 = plusTimes(sums0, pair, v128.load(row0 + offset));
        sums1 = plusTimes(sums1, pair, v128.load(row1 + offset));
        sums2 = plusTimes(sums2, pair, v128.load(row2 + offset));
        sums3 = plusTimes(sums3, pair, v128.load(row3 + offset));
      }
      setPair(products, rank, totalsOf(sums0, sums1));
      setPair(products, rank + 2, totalsOf(sums2, sums3));
    }
    for (; rank < rowCount; rank++) {
      const row = addressOf(table, rows[rank] * stride);
      let sums = f64x2.splat(0);
      for (let term = this.first; term !== end; term = term.plus(1)) {
        sums = plusTimes(sums, term.pair, v128.load(row + term.offset));
      }
      products[rank] = firstOf(totalsOf(sums, sums));
    }
  }

  /** Takes a multiple of the vector from each of the first `rowCount` rows that `rows` lists. `factors` are by row. */
  subtractFromRows(table: Reals, stride: i32, rows: Integers, rowCount: i32, factors: Reals): void {
    const end = this.first.plus(this.count);
    for (let rank = 0; rank < rowCount; rank += 2) {
      // An odd row out is its own partner, and both write the same.
      const one = rows[rank];
      const other = rows[min(rank + 1, rowCount - 1)];
      const oneRow = addressOf(table, one * stride);
      const otherRow = addressOf(table, other * stride);
      const oneFactor = twiceAt(factors, one);
      const otherFactor = twiceAt(factors, other);
      for (let term = this.first; term !== end; term = term.plus(1)) {
        const pair = term.pair;
        const onePlace = oneRow + term.offset;
        const otherPlace = otherRow + term.offset;
        const otherLeft = f64x2.sub(v128.load(otherPlace), f64x2.mul(otherFactor, pair));
        v128.store(onePlace, f64x2.sub(v128.load(onePlace), f64x2.mul(oneFactor, pair)));
        v128.store(otherPlace, otherLeft);
      }
    }
  }

  @inline
  private get first(): Term {
    return changetype<Term>(addressOf(this.memory, 0));
  }
}

/** A pair with the total of each of two pairs. */
function totalsOf(one: v128, other: v128): v128 {
  return f64x2.add(f64x2.shuffle(one, other, 0, 2), f64x2.shuffle(one, other, 1, 3));
}
