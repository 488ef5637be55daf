import { type CoreProblem, carried } from '../core/core-problem.js';

// A *pattern* is one item's plan in a byte for each period. Each lot covers whole periods, so the rest follows from it.
export const NO_SETUP = 0;
export const IDLE_SETUP = 1;
export const LOT = 2;
/** A lot that limits have given another size, which is kept beside the pattern. If one lot of a plan is sized, all are. */
export const SIZED_LOT = 3;
/** Added to the first three where the period's demand waits for the next lot. */
export const LATE = 4;

/** 1 or 0. The hot loops multiply by it, since a branch on a pattern is hard to predict. */
export function setupIn(mark: number): number {
  return (mark | (mark >> 1)) & 1;
}

/** The quantities that a pattern stands for, by period. */
export class Flow {
  readonly lots: Float64Array;
  /** Negative for backlog. */
  readonly stock: Float64Array;
  private readonly allowsBacklog: boolean;

  constructor(private readonly problem: CoreProblem) {
    this.lots = new Float64Array(problem.periodCount);
    this.stock = new Float64Array(problem.periodCount);
    this.allowsBacklog = problem.layout.hasBacklog;
  }

  /** Fills `lots` and `stock` from the pattern at `offset`, and returns its cost. */
  follow(item: number, pattern: Uint8Array, offset: number): number {
    const { lots, stock } = this;
    const { periodCount, demand, setupCost, unitCost, holdingCost, decay } = this.problem;
    const growth = 1 / (1 - decay[item]);
    let cost = 0;
    let needed = 0;
    for (let period = periodCount - 1, cell = item * periodCount + period; period >= 0; period--, cell--) {
      const mark = pattern[offset + period];
      stock[period] = needed;
      cost += holdingCost[cell] * needed;
      if (mark < LATE) needed += demand[cell];
      const lot = needed * ((mark & LOT) >> 1);
      lots[period] = lot;
      cost += setupIn(mark) * setupCost[cell] + unitCost[cell] * lot;
      needed = growth * (needed - lot);
    }
    return this.allowsBacklog ? cost + this.followBacklog(item, pattern, offset) : cost;
  }

  /** The same for a plan whose lots are sized. */
  followSized(item: number, pattern: Uint8Array, offset: number, sizes: Float64Array): number {
    const { periodCount, demand, setupCost, unitCost, holdingCost, backlogCost, decay } = this.problem;
    let cost = 0;
    let stock = 0;
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const mark = pattern[offset + period];
      const lot = mark === SIZED_LOT ? sizes[offset + period] : 0;
      stock = carried(stock, 1 - decay[item]) + lot - demand[cell];
      if (stock < 0 && backlogCost[cell] === Infinity) stock = 0;
      this.lots[period] = lot;
      this.stock[period] = stock;
      cost += setupIn(mark) * setupCost[cell] + unitCost[cell] * lot;
      cost += stock < 0 ? -stock * backlogCost[cell] : stock * holdingCost[cell];
    }
    return cost;
  }

  private followBacklog(item: number, pattern: Uint8Array, offset: number): number {
    const { periodCount, demand, unitCost, backlogCost } = this.problem;
    let cost = 0;
    let owed = 0;
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      if (pattern[offset + period] >= LATE) {
        owed += demand[cell];
        this.stock[period] = -owed;
        cost += backlogCost[cell] * owed;
      } else {
        this.lots[period] += owed;
        cost += unitCost[cell] * owed;
        owed = 0;
      }
    }
    return cost;
  }
}
