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
  /** A cell, for its setup; or the number of cells plus a period, for the count of setups in that period. */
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
  private readonly countRows = new Map<number, Cut>();

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {
    this.cellCount = master.fixings.length;
    this.idCount = this.cellCount + master.model.periodCount;
  }

  fractions(): Fraction[] {
    const { master, solution } = this;
    const { itemCount, periodCount } = master.model;
    const fractions: Fraction[] = [];
    for (const cell of solution.fractionalCells) fractions.push({ id: cell, value: solution.setupAt(cell) });
    if (master.spareRows === 0) return fractions;
    for (let period = 0; period < periodCount; period++) {
      let value = 0;
      for (let item = 0; item < itemCount; item++) value += solution.values[setupVariable(item, period, periodCount)];
      if (Math.abs(value - Math.round(value)) > COUNT_TOLERANCE) fractions.push({ id: this.cellCount + period, value });
    }
    return fractions;
  }

  periodOf({ id }: Fraction): number {
    return id % this.master.model.periodCount;
  }

  impose({ id, value, side }: Decision): void {
    if (id < this.cellCount) this.master.fix(id, side === UP ? OPEN : CLOSED);
    else this.master.addCut(this.countRow(id - this.cellCount, side, Math.floor(value) + side));
  }

  /** Takes a decision back, and returns the master to its checkpoint. */
  undo({ id }: Fraction): void {
    if (id < this.cellCount) this.master.fix(id, FREE);
    this.master.rollBack();
  }

  private countRow(period: number, side: number, count: number): Cut {
    const { itemCount, periodCount } = this.master.model;
    const branch = 2 * period + side;
    const key = 2 * periodCount * count + branch;
    const known = this.countRows.get(key);
    if (known) return known;
    // Scaled like the capacity rows, of which a lot takes about this share.
    const coefficient = (side === UP ? -2 : 2) / itemCount;
    const row: Cut = {
      name: `count ${key}`,
      variables: new Int32Array(itemCount).map((_, item) => setupVariable(item, period, periodCount)),
      coefficients: new Float64Array(itemCount).fill(coefficient),
      itemStart: new Int32Array(itemCount + 1).map((_, item) => item),
      limit: coefficient * count,
      branch,
    };
    this.countRows.set(key, row);
    return row;
  }
}
