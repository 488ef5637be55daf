import { copy, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { Model } from '../model/model';
import { Cut } from './cut';
import { Inverse } from './inverse';

// Besides columns, which have numbers from 0 up, each row has three variables with negative codes.
export const SLACK = 0;
export const OVERTIME = 1;
/** Holds its row's dual at a chosen value. It must leave the basis, and never returns. */
export const ARTIFICIAL = 2;

export function rowVariable(row: i32, kind: i32): i32 {
  return -1 - (4 * row + kind);
}

export function rowOfVariable(variable: i32): i32 {
  return (-1 - variable) >> 2;
}

export function kindOf(variable: i32): i32 {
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
  /** The number of rows, and of positions. */
  size: i32;
  readonly inverse: Inverse;
  objective: f64 = 0;
  pivotsSinceRefactor: i32 = 0;
  /** By item: the key's column, and its cost at the current duals. */
  readonly key: Integers;
  readonly keyPrice: Reals;
  /** By position: the variable, its value, and 1 if that must become zero. */
  readonly variable: Integers;
  readonly value: Reals;
  readonly banned: Integers;
  /** By row. The slots come first, and have no cut. */
  readonly cuts: StaticArray<Cut>;
  readonly limit: Reals;
  readonly dual: Reals;
  /** By row: what it costs to exceed the limit by 1. No dual is higher. */
  readonly dualLimit: Reals;
  /** By model variable: its cost plus what the cuts charge for it. */
  readonly variablePrice: Reals;

  constructor(
    private readonly model: Model,
    excessPrice: Reals,
    maxRows: i32,
  ) {
    this.size = model.slotCount;
    this.inverse = new Inverse(maxRows);
    this.key = integers(model.itemCount).fill(-1);
    this.keyPrice = reals(model.itemCount);
    this.variable = integers(maxRows).fill(-1);
    this.value = reals(maxRows);
    this.banned = integers(maxRows);
    this.cuts = new StaticArray<Cut>(maxRows);
    this.limit = reals(maxRows);
    this.dual = reals(maxRows);
    this.dualLimit = reals(maxRows);
    this.variablePrice = reals(model.variableCount);
    copy(this.limit, 0, model.loads.capacity, 0, model.slotCount);
    copy(this.dualLimit, 0, excessPrice, 0, model.slotCount);
  }

  setCut(row: i32, cut: Cut): void {
    this.cuts[row] = cut;
    this.limit[row] = cut.limit;
    this.dualLimit[row] = cut.price;
  }

  copyFrom(other: Basis): void {
    const size = other.size;
    this.size = size;
    this.objective = other.objective;
    this.pivotsSinceRefactor = other.pivotsSinceRefactor;
    this.inverse.copyFrom(other.inverse);
    copy(this.key, 0, other.key, 0, this.model.itemCount);
    copy(this.keyPrice, 0, other.keyPrice, 0, this.model.itemCount);
    copy(this.variable, 0, other.variable, 0, size);
    copy(this.value, 0, other.value, 0, size);
    copy(this.banned, 0, other.banned, 0, size);
    copy(this.dual, 0, other.dual, 0, size);
    copy(this.variablePrice, 0, other.variablePrice, 0, this.model.variableCount);
    for (let row = this.model.slotCount; row < size; row++) this.setCut(row, other.cuts[row]);
  }
}
