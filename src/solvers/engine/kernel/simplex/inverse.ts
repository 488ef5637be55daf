import { clear, copy, Integers, integers, Reals, reals } from '../base/arrays';
import { addScaled, dot } from '../base/vectors';

/** Entries smaller than this are rounding error; dropping them keeps the matrix sparse. */
const NEGLIGIBLE = 1e-13;
/** A whole row in pairs is faster than its nonzeros one by one, unless they are this many times as few. */
const SPARSE_RATIO = 4;

/** The explicit inverse of the working basis. Its rows are the basis positions, and its columns the master's rows. */
export class Inverse {
  private size: i32 = 0;
  private readonly matrix: Reals;
  private readonly nonzeros: Integers;

  constructor(private readonly stride: i32) {
    this.matrix = reals(stride * stride);
    this.nonzeros = integers(stride + 1);
  }

  setIdentity(size: i32): void {
    this.size = size;
    for (let position = 0; position < size; position++) {
      clear(this.matrix, position * this.stride, size);
      this.matrix[position * this.stride + position] = 1;
    }
  }

  negateDiagonal(position: i32): void {
    this.matrix[position * this.stride + position] *= -1;
  }

  copyFrom(other: Inverse): void {
    this.size = other.size;
    copy(this.matrix, 0, other.matrix, 0, other.size * this.stride);
  }

  /** `image = inverse · column`. */
  multiply(column: Reals, image: Reals): void {
    const matrix = this.matrix;
    const nonzeros = this.nonzeros;
    const size = this.size;
    const count = this.listNonzeros(column, 0);
    for (let position = 0, offset = 0; position < size; position++, offset += this.stride) {
      let sum: f64 = 0;
      if (SPARSE_RATIO * count > size) sum = dot(matrix, offset, column, 0, size);
      else
        for (let index = 0; index < count; index++) sum += matrix[offset + nonzeros[index]] * column[nonzeros[index]];
      image[position] = unlessNegligible(sum);
    }
  }

  /** Puts the column with this image into the basis at `leaving`. */
  pivot(leaving: i32, image: Reals): void {
    const matrix = this.matrix;
    const nonzeros = this.nonzeros;
    const size = this.size;
    const source = leaving * this.stride;
    const scale = 1 / image[leaving];
    for (let row = 0; row < size; row++) matrix[source + row] = scale * unlessNegligible(matrix[source + row]);
    const count = this.listNonzeros(matrix, source);
    for (let position = 0, target = 0; position < size; position++, target += this.stride) {
      const factor = -image[position];
      if (factor === 0 || position === leaving) continue;
      if (SPARSE_RATIO * count > size) addScaled(matrix, target, factor, matrix, source, size);
      else {
        for (let index = 0; index < count; index++) {
          matrix[target + nonzeros[index]] += factor * matrix[source + nonzeros[index]];
        }
      }
    }
  }

  /** Adds `weight` times one position's row to a vector. */
  addRowTo(target: Reals, position: i32, weight: f64): void {
    addScaled(target, 0, weight, this.matrix, position * this.stride, this.size);
  }

  setRow(position: i32, values: Reals): void {
    copy(this.matrix, position * this.stride, values, 0, this.size);
  }

  squaredNorm(position: i32): f64 {
    return dot(this.matrix, position * this.stride, this.matrix, position * this.stride, this.size);
  }

  /** Adds a master row whose slack is basic. `values` is the new position's row, less its final 1. */
  grow(values: Reals): void {
    const last = this.size;
    this.setRow(last, values);
    for (let position = 0; position <= last; position++)
      this.matrix[position * this.stride + last] = f64(position === last);
    this.size++;
  }

  /** Removes a master row and the position of its slack. The last row and the last position fill the holes. */
  shrink(row: i32, position: i32): void {
    const matrix = this.matrix;
    const stride = this.stride;
    const last = --this.size;
    copy(matrix, position * stride, matrix, last * stride, last + 1);
    for (let other = 0; other < last; other++) matrix[other * stride + row] = matrix[other * stride + last];
  }

  /** Fills `nonzeros` from a run of an array, and returns their number. */
  private listNonzeros(array: Reals, offset: i32): i32 {
    let count = 0;
    for (let row = 0; row < this.size; row++) {
      this.nonzeros[count] = row;
      count += i32(array[offset + row] !== 0);
    }
    return count;
  }
}

function unlessNegligible(entry: f64): f64 {
  return entry * f64(abs(entry) > NEGLIGIBLE);
}
