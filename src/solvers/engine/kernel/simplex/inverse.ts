import { clear, copy, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { addScaled, dot, pairAt, setPair } from '../../../../base/kernel/vectors';
import { Support } from '../base/support';

/** Entries smaller than this are rounding error; dropping them keeps the matrix sparse. */
const NEGLIGIBLE = 1e-13;

/** The explicit inverse of the working basis. Its rows are the basis positions, and its columns the master's rows. */
export class Inverse {
  private size: i32 = 0;
  /** Each row holds whole pairs. If the size is odd, a zero pads it. */
  private readonly matrix: Reals;
  private readonly stride: i32;
  private readonly support: Support;
  /** All of them in order, and as scratch those that a pivot changes. */
  private readonly positions: Integers;
  private readonly touched: Integers;

  constructor(maxSize: i32) {
    const stride = maxSize + (maxSize & 1);
    const positions = integers(maxSize);
    for (let position = 0; position < maxSize; position++) positions[position] = position;
    this.stride = stride;
    this.matrix = reals(maxSize * stride);
    this.support = new Support(maxSize);
    this.positions = positions;
    this.touched = integers(maxSize + 1);
  }

  setIdentity(size: i32): void {
    this.size = size;
    for (let position = 0; position < size; position++) {
      clear(this.matrix, position * this.stride, size + (size & 1));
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
    this.support.find(column, 0, this.size);
    this.support.weighRows(this.matrix, this.stride, this.positions, this.size, image);
    dropNegligible(image, 0, this.size, 1);
  }

  /** Puts the column with this image into the basis at `leaving`. */
  pivot(leaving: i32, image: Reals): void {
    const touched = this.touched;
    const source = leaving * this.stride;
    let count = 0;
    for (let position = 0, size = this.size; position < size; position++) {
      touched[count] = position;
      count += i32(image[position] !== 0) & i32(position !== leaving);
    }
    dropNegligible(this.matrix, source, this.size, 1 / image[leaving]);
    this.support.find(this.matrix, source, this.size);
    this.support.subtractFromRows(this.matrix, this.stride, touched, count, image);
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
    this.clearPadding();
  }

  /** Removes a master row and the position of its slack. The last row and the last position fill the holes. */
  shrink(row: i32, position: i32): void {
    const matrix = this.matrix;
    const stride = this.stride;
    const last = --this.size;
    copy(matrix, position * stride, matrix, last * stride, last + 1);
    for (let other = 0; other < last; other++) matrix[other * stride + row] = matrix[other * stride + last];
    this.clearPadding();
  }

  private clearPadding(): void {
    if ((this.size & 1) === 0) return;
    for (let position = 0; position < this.size; position++) this.matrix[position * this.stride + this.size] = 0;
  }
}

/** Drops the rounding error from a run of an array, and scales the rest. It may change one element more. */
function dropNegligible(array: Reals, start: i32, count: i32, scale: f64): void {
  const scales = f64x2.splat(scale);
  const negligibles = f64x2.splat(NEGLIGIBLE);
  for (let index = start, end = start + count; index < end; index += 2) {
    const pair = pairAt(array, index);
    setPair(array, index, v128.and(f64x2.mul(scales, pair), f64x2.gt(f64x2.abs(pair), negligibles)));
  }
}
