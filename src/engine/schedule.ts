import type { Problem } from '../problem/problem.js';

/** Relative to a period's capacity, or to an item's largest lot. */
const NOISE = 1e-10;

/** Lots that meet the demand but may exceed the capacity, with the stock and load that follow from them. */
export class Schedule {
  readonly stock: Float64Array;
  /** Time used, by period. */
  readonly load: Float64Array;
  /** What adding and removing lots can leave behind in an emptied period. */
  private readonly loadNoise: number;

  constructor(
    readonly problem: Problem,
    readonly lots: Float64Array,
  ) {
    this.stock = new Float64Array(lots.length);
    this.load = new Float64Array(problem.periodCount);
    for (let item = 0; item < problem.itemCount; item++) {
      this.updateStock(item);
      for (let period = 0; period < problem.periodCount; period++)
        this.load[period] += this.loadOf(item * problem.periodCount + period);
    }
    this.loadNoise = 1e-13 * this.load.reduce((peak, load) => Math.max(peak, load), 0);
  }

  loadOf(cell: number): number {
    const lot = this.lots[cell];
    return lot > 0 ? this.problem.setupTime[cell] + this.problem.unitTime[cell] * lot : 0;
  }

  /** Keeps the load right. The stock waits for `updateStock`. */
  setLot(cell: number, lot: number): void {
    const before = this.loadOf(cell);
    this.lots[cell] = lot;
    this.load[cell % this.problem.periodCount] += this.loadOf(cell) - before;
  }

  updateStock(item: number): void {
    const { periodCount, demand } = this.problem;
    let stock = 0;
    let largestLot = 0;
    for (let cell = item * periodCount, end = cell + periodCount; cell < end; cell++) {
      largestLot = Math.max(largestLot, this.lots[cell]);
      stock += this.lots[cell] - demand[cell];
      if (stock < NOISE * largestLot) stock = 0;
      this.stock[cell] = stock;
    }
  }

  /** Moves a quantity between two of an item's cells. A later cell may take only what is in stock until then. */
  shift(from: number, to: number, quantity: number): void {
    const left = this.lots[from] - quantity;
    this.setLot(from, left > NOISE * quantity ? left : 0);
    this.setLot(to, this.lots[to] + quantity);
    for (let cell = Math.min(from, to); cell < Math.max(from, to); cell++) {
      const stock = this.stock[cell] + (to < from ? quantity : -quantity);
      this.stock[cell] = stock > NOISE * quantity ? stock : 0;
    }
  }

  overtimeIn(period: number): number {
    const excess = this.load[period] - this.problem.capacity[period];
    return excess > 20 * NOISE * this.load[period] + this.loadNoise ? excess : 0;
  }

  get overtime(): number {
    let total = 0;
    for (let period = 0; period < this.load.length; period++) total += this.overtimeIn(period);
    return total;
  }

  get cost(): number {
    const { setupCost, unitCost, holdingCost } = this.problem;
    const { lots, stock } = this;
    let total = 0;
    for (let cell = 0; cell < lots.length; cell++) {
      total += holdingCost[cell] * stock[cell] + (lots[cell] > 0 ? setupCost[cell] + unitCost[cell] * lots[cell] : 0);
    }
    return total;
  }
}
