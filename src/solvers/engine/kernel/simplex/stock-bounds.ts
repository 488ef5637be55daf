import { Model } from '../model/model';
import { Columns } from './columns';

/** A branch on the number of batches made so far, as a bound on one cell's stock less backlog. */
export class StockBound {
  /** The cell's limits without it. */
  formerLeast: f64 = 0;
  formerMost: f64 = 0;
  cell: i32 = 0;
  least: f64 = 0;
  most: f64 = 0;
}

/** The branches on batches that lead to a node. They narrow the model's limits. */
export class StockBounds {
  count: i32 = 0;
  /** Those past `count` wait to be used again. */
  readonly list: StockBound[] = [];

  constructor(private readonly model: Model) {}

  push(cell: i32, least: f64, most: f64): void {
    const limits = this.model.limits;
    if (!limits) return;
    if (this.count === this.list.length) this.list.push(new StockBound());
    const bound = this.list[this.count++];
    bound.cell = cell;
    bound.least = least;
    bound.most = most;
    bound.formerLeast = limits.minStock[cell];
    bound.formerMost = limits.maxStock[cell];
    this.limit(cell, max(bound.formerLeast, least), min(bound.formerMost, most));
  }

  pop(): void {
    const bound = this.list[--this.count];
    this.limit(bound.cell, bound.formerLeast, bound.formerMost);
  }

  areBrokenBy(columns: Columns, column: i32): bool {
    const model = this.model;
    const item = columns.item[column];
    for (let index = 0; index < this.count; index++) {
      const bound = this.list[index];
      const period = bound.cell - item * model.periodCount;
      if (period < 0 || period >= model.periodCount) continue;
      // A column's batches are whole, so it keeps a bound or breaks it by a batch at least.
      const stock = model.netStockIn(columns.vector, column, period);
      const half = model.items.batchSize[item] / 2;
      if (stock < bound.least - half || stock > bound.most + half) return true;
    }
    return false;
  }

  private limit(cell: i32, least: f64, most: f64): void {
    const limits = this.model.limits;
    if (!limits) return;
    limits.minStock[cell] = least;
    limits.maxStock[cell] = most;
    limits.isUnchanged[cell / this.model.periodCount] = 0;
  }
}
