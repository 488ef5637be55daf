import { itemOf } from '../../../model/core/axes.js';
import { demandUpTo } from '../core/core-problem.js';
import { CLOSED, type EngineModel, FREE, OPEN } from '../core/model.js';
import { setupVariable } from '../core/variables.js';
import type { Cut } from '../lp/cut.js';
import type { Master } from '../lp/master.js';
import type { MasterSolution } from '../lp/solution.js';

// The two sides of a branch.
export const DOWN = 0;
export const UP = 1;

/** A quantity that is whole in every plan, and fractional in the master's solution. */
export interface Fraction {
  /** Counts through the setup of each cell, then the setups of each period, and then the batches up to each cell. */
  readonly id: number;
  readonly value: number;
}

/** A fraction, rounded to one side. */
export interface Decision extends Fraction {
  readonly side: number;
}

/** A count closer than this to a whole number is not worth a branch. */
const COUNT_TOLERANCE = 0.02;

export function toward({ id, value }: Fraction, side: number): Decision {
  return { id, value, side };
}

export function opposite(decision: Decision): Decision {
  return toward(decision, 1 - decision.side);
}

/** The rows that a master keeps free for bounds on counts. */
export function maxCountRows({ periodCount }: EngineModel): number {
  return Math.min(2 * periodCount, 100);
}

/**
 * What the tree branches on. On a tight line, closing one setup only moves the fraction to a similar item, while
 * bounding the number of setups in a period moves the bound.
 */
export class Decisions {
  readonly idCount: number;
  private readonly cellCount: number;
  private readonly firstBatchId: number;
  private readonly countRows = new Map<number, Cut>();

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {
    this.cellCount = master.fixings.length;
    this.firstBatchId = this.cellCount + master.model.periodCount;
    this.idCount = this.firstBatchId + (master.model.hasBatches ? this.cellCount : 0);
  }

  fractions(): Fraction[] {
    const { master, solution } = this;
    const { itemCount, periodCount, layout } = master.model;
    const fractions: Fraction[] = [];
    for (const cell of solution.fractionalCells) fractions.push({ id: cell, value: solution.setupAt(cell) });
    // Most split batches become whole once the setups are.
    for (const cell of fractions.length === 0 ? solution.splitCells : [])
      fractions.push({ id: this.firstBatchId + cell, value: solution.batchesUpTo(cell) });
    if (master.spareRows === 0) return fractions;
    for (let period = 0; period < periodCount; period++) {
      let value = 0;
      for (let item = 0; item < itemCount; item++) value += solution.values[setupVariable(item, period, layout)];
      if (Math.abs(value - Math.round(value)) > COUNT_TOLERANCE) fractions.push({ id: this.cellCount + period, value });
    }
    return fractions;
  }

  periodOf({ id }: Fraction): number {
    return id % this.master.model.periodCount;
  }

  impose({ id, value, side }: Decision): void {
    if (id < this.cellCount) this.master.fix(id, side === UP ? OPEN : CLOSED);
    else if (id < this.firstBatchId)
      this.master.addCut(this.countRow(id - this.cellCount, side, Math.floor(value) + side));
    else this.boundBatches(id - this.firstBatchId, side, Math.floor(value) + side);
  }

  /** Takes a decision back, and returns the master to its checkpoint. */
  undo({ id }: Fraction): void {
    if (id < this.cellCount) this.master.fix(id, FREE);
    if (id >= this.firstBatchId) this.master.stockBounds.set(this.master.stockBounds.list.slice(0, -1));
    this.master.rollBack();
  }

  private boundBatches(cell: number, side: number, count: number): void {
    const { stockBounds, model } = this.master;
    const item = itemOf(cell, model.problem);
    const stock = count * model.problem.batchSize[item] - demandUpTo(model.problem, cell);
    const bound = side === UP ? { cell, least: stock, most: Infinity } : { cell, least: -Infinity, most: stock };
    stockBounds.set([...stockBounds.list, bound]);
    this.master.reviewItem(item);
  }

  private countRow(period: number, side: number, count: number): Cut {
    const { itemCount, periodCount, layout } = this.master.model;
    const branch = 2 * period + side;
    const key = 2 * periodCount * count + branch;
    const known = this.countRows.get(key);
    if (known) return known;
    // Scaled like the capacity rows, of which a lot takes about this share.
    const coefficient = (side === UP ? -2 : 2) / itemCount;
    const row: Cut = {
      name: `count ${key}`,
      variables: new Int32Array(itemCount).map((_, item) => setupVariable(item, period, layout)),
      coefficients: new Float64Array(itemCount).fill(coefficient),
      itemStart: new Int32Array(itemCount + 1).map((_, item) => item),
      limit: coefficient * count,
      branch,
      link: -1,
      price: Infinity,
    };
    this.countRows.set(key, row);
    return row;
  }
}
