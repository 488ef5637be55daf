/** Entries smaller than this are rounding error; dropping them keeps the matrix sparse. */
const NEGLIGIBLE = 1e-13;

/** The explicit inverse of the working basis. Its rows are the basis positions, and its columns the master's rows. */
export class Inverse {
  size = 0;
  readonly matrix: Float64Array;
  private readonly nonzeros: Int32Array;

  constructor(readonly stride: number) {
    this.matrix = new Float64Array(stride * stride);
    this.nonzeros = new Int32Array(stride);
  }

  setIdentity(size: number): void {
    this.size = size;
    this.matrix.fill(0, 0, size * this.stride);
    for (let position = 0; position < size; position++) this.matrix[position * this.stride + position] = 1;
  }

  copyFrom(other: Inverse): void {
    this.size = other.size;
    this.matrix.set(other.matrix.subarray(0, other.size * this.stride));
  }

  /** `image = inverse · column`. */
  multiply(column: Float64Array, image: Float64Array): void {
    const { matrix, nonzeros, size, stride } = this;
    let count = 0;
    for (let row = 0; row < size; row++) if (column[row] !== 0) nonzeros[count++] = row;
    for (let position = 0; position < size; position++) {
      const offset = position * stride;
      let sum = 0;
      for (let index = 0; index < count; index++) sum += matrix[offset + nonzeros[index]] * column[nonzeros[index]];
      image[position] = Math.abs(sum) > NEGLIGIBLE ? sum : 0;
    }
  }

  /** Puts the column with this image into the basis at `leaving`. */
  pivot(leaving: number, image: Float64Array): void {
    const { matrix, nonzeros, size, stride } = this;
    const source = leaving * stride;
    const scale = 1 / image[leaving];
    let count = 0;
    for (let row = 0; row < size; row++) {
      if (Math.abs(matrix[source + row]) > NEGLIGIBLE) {
        matrix[source + row] *= scale;
        nonzeros[count++] = row;
      } else matrix[source + row] = 0;
    }
    for (let position = 0; position < size; position++) {
      const factor = image[position];
      if (factor === 0 || position === leaving) continue;
      const target = position * stride;
      for (let index = 0; index < count; index++) {
        const row = nonzeros[index];
        matrix[target + row] -= factor * matrix[source + row];
      }
    }
  }

  /** Adds `weight` times one position's row to a vector. */
  addRowTo(target: Float64Array, position: number, weight: number): void {
    const { matrix, size } = this;
    const offset = position * this.stride;
    for (let row = 0; row < size; row++) target[row] += weight * matrix[offset + row];
  }

  setRow(position: number, values: Float64Array): void {
    for (let row = 0; row < this.size; row++) this.matrix[position * this.stride + row] = values[row];
  }

  squaredNorm(position: number): number {
    const { matrix, size } = this;
    let sum = 0;
    for (let index = position * this.stride, end = index + size; index < end; index++)
      sum += matrix[index] * matrix[index];
    return sum;
  }

  /** Adds a master row whose slack is basic. `values` is the new position's row, less its final 1. */
  grow(values: Float64Array): void {
    const last = this.size;
    this.setRow(last, values);
    for (let position = 0; position <= last; position++)
      this.matrix[position * this.stride + last] = position === last ? 1 : 0;
    this.size++;
  }

  /** Removes a master row and the position of its slack. The last row and the last position fill the holes. */
  shrink(row: number, position: number): void {
    const { matrix, stride } = this;
    const last = --this.size;
    matrix.copyWithin(position * stride, last * stride, last * stride + last + 1);
    for (let other = 0; other < last; other++) matrix[other * stride + row] = matrix[other * stride + last];
  }
}
