import type { EngineModel } from '../core/model.js';
import type { Cut } from './cut.js';
import { Inverse } from './inverse.js';

// Besides columns, which have numbers from 0 up, each row has three variables with negative codes.
export const SLACK = 0;
export const OVERTIME = 1;
/** Holds its row's dual at a chosen value. It must leave the basis, and never returns. */
export const ARTIFICIAL = 2;

export function rowVariable(row: number, kind: number): number {
  return -1 - (4 * row + kind);
}

export function rowOfVariable(variable: number): number {
  return (-1 - variable) >> 2;
}

export function kindOf(variable: number): number {
  return (-1 - variable) & 3;
}

/**
 * Everything that a pivot changes, so that a copy of it is a checkpoint.
 *
 * The items' convexity rows are implicit (generalised upper bounds, Dantzig and Van Slyke, 1967). Each item has a *key*
 * column, which takes whatever weight its other basic columns leave. Those others, measured as differences from their
 * key, fill the *positions* of a working basis with one row for each slot and each cut.
 */
export class Basis {
  /** Cut `k` is row `slotCount + k`. Replaced, never changed, so that copies can share it. */
  cuts: readonly Cut[] = [];
  readonly inverse: Inverse;
  objective = NaN;
  pivotsSinceRefactor = 0;
  /** By item: the key's column, and its cost at the current duals. */
  readonly key: Int32Array;
  readonly keyPrice: Float64Array;
  /** By position: the variable, its value, and 1 if that must become zero. */
  readonly variable: Int32Array;
  readonly value: Float64Array;
  readonly banned: Int32Array;
  /** By row. */
  readonly dual: Float64Array;
  /** By model variable: its cost plus what the cuts charge for it. */
  readonly variablePrice: Float64Array;
  // One buffer behind each kind of array makes a copy two calls.
  private readonly integers: Int32Array;
  private readonly reals: Float64Array;

  constructor({ itemCount, variableCost }: EngineModel, maxRows: number) {
    this.inverse = new Inverse(maxRows);
    this.integers = new Int32Array(itemCount + 2 * maxRows).fill(-1);
    this.variable = this.integers.subarray(0, maxRows);
    this.banned = this.integers.subarray(maxRows, 2 * maxRows);
    this.key = this.integers.subarray(2 * maxRows);
    this.reals = new Float64Array(2 * maxRows + itemCount + variableCost.length);
    this.value = this.reals.subarray(0, maxRows);
    this.dual = this.reals.subarray(maxRows, 2 * maxRows);
    this.keyPrice = this.reals.subarray(2 * maxRows, 2 * maxRows + itemCount);
    this.variablePrice = this.reals.subarray(2 * maxRows + itemCount);
  }

  get size(): number {
    return this.inverse.size;
  }

  copyFrom(other: Basis): void {
    this.cuts = other.cuts;
    this.objective = other.objective;
    this.pivotsSinceRefactor = other.pivotsSinceRefactor;
    this.inverse.copyFrom(other.inverse);
    this.integers.set(other.integers);
    this.reals.set(other.reals);
  }
}
