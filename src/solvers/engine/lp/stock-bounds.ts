import { copyOfLimits, type Limits } from '../core/limits.js';
import type { EngineModel } from '../core/model.js';
import { netStockIn } from '../core/variables.js';
import type { Columns } from './columns.js';

/** A branch on the number of batches made so far, as a bound on one cell's stock less backlog. */
export interface StockBound {
  readonly cell: number;
  readonly least: number;
  readonly most: number;
}

/** The model's limits, narrowed by the branches that lead to a node. */
export class StockBounds {
  readonly limits: Limits | undefined;
  /** Replaced, never changed, so that nodes can share it. */
  list: readonly StockBound[] = [];

  constructor(private readonly model: EngineModel) {
    this.limits = model.limits && model.hasBatches ? copyOfLimits(model.limits) : model.limits;
  }

  set(list: readonly StockBound[]): void {
    const { limits } = this;
    const original = this.model.limits;
    if (!limits || !original) return;
    for (const { cell } of this.list) {
      limits.minStock[cell] = original.minStock[cell];
      limits.maxStock[cell] = original.maxStock[cell];
    }
    for (const { cell, least, most } of list) {
      limits.minStock[cell] = Math.max(limits.minStock[cell], least);
      limits.maxStock[cell] = Math.min(limits.maxStock[cell], most);
    }
    this.list = list;
  }

  areBrokenBy(columns: Columns, column: number): boolean {
    const { periodCount, layout, problem } = this.model;
    const item = columns.item[column];
    for (const { cell, least, most } of this.list) {
      const period = cell - item * periodCount;
      if (period < 0 || period >= periodCount) continue;
      // A column's batches are whole, so it keeps a bound or breaks it by a batch at least.
      const [stock, half] = [netStockIn(columns.vector, column, period, layout), problem.batchSize[item] / 2];
      if (stock < least - half || stock > most + half) return true;
    }
    return false;
  }
}
