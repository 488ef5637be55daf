import { CLOSED, type EngineModel, OPEN } from '../core/model.js';
import { setupVariable, writeStocks } from '../core/variables.js';
import { Flow, SIZED_LOT, setupIn } from '../recursions/pattern.js';
import type { Cut } from './cut.js';

/** The master's columns. Each is one item's whole plan, kept under a number in these flat arrays. */
export class Columns {
  readonly item: Int32Array;
  readonly cost: Float64Array;
  /** `periodCount` entries a column. */
  readonly pattern: Uint8Array;
  /** Laid out like `pattern`: the lots that it marks as sized. Empty if no item is limited. */
  readonly sizes: Float64Array;
  /** Each column's vector. */
  readonly vector: Float64Array;
  /** `maxRows` entries a column: the load in each slot, then the left side of each cut. */
  readonly entries: Float64Array;
  private readonly flow: Flow;
  private readonly unused: number[] = [];

  constructor(
    private readonly model: EngineModel,
    private readonly columnCount: number,
    readonly maxRows: number,
  ) {
    this.item = new Int32Array(columnCount);
    this.cost = new Float64Array(columnCount);
    this.pattern = new Uint8Array(columnCount * model.periodCount);
    this.sizes = new Float64Array(model.limits ? this.pattern.length : 0);
    this.vector = new Float64Array(columnCount * model.layout.width);
    this.entries = new Float64Array(columnCount * maxRows);
    this.flow = new Flow(model.problem);
    this.freeAllExcept([]);
  }

  get freeCount(): number {
    return this.unused.length;
  }

  take(): number {
    const column = this.unused.pop();
    if (column === undefined) throw new Error('the master ran out of room for columns');
    return column;
  }

  /** Negative entries in the lists are ignored. */
  freeAllExcept(columnLists: readonly Int32Array[]): void {
    const used = new Uint8Array(this.columnCount);
    for (const columns of columnLists) for (const column of columns) if (column >= 0) used[column] = 1;
    this.unused.length = 0;
    for (let column = this.columnCount - 1; column >= 0; column--) if (!used[column]) this.unused.push(column);
  }

  /** Works out a column's vector, cost and entries from its pattern. */
  complete(column: number, item: number, cuts: readonly Cut[]): void {
    const { periodCount, slotCount, unitLoad, setupLoad, fixings, layout } = this.model;
    const { pattern, vector, entries } = this;
    const { lots, stock } = this.flow;
    const setups = setupVariable(column, 0, layout);
    this.item[column] = item;
    this.cost[column] = this.follow(column);
    writeStocks(vector, column, stock, layout);
    for (let period = 0; period < periodCount; period++) {
      vector[setups + period] = setupIn(pattern[column * periodCount + period]);
    }
    let row = column * this.maxRows;
    for (let first = item * periodCount; first < unitLoad.length; first += fixings.length) {
      for (let period = 0; period < periodCount; period++) {
        entries[row++] = vector[setups + period] * setupLoad[first + period] + lots[period] * unitLoad[first + period];
      }
    }
    for (let cut = 0; cut < cuts.length; cut++) this.enterCut(column, slotCount + cut, cuts[cut]);
  }

  enterCut(column: number, row: number, { variables, coefficients, itemStart }: Cut): void {
    const item = this.item[column];
    const shift = (column - item) * this.model.layout.width;
    let sum = 0;
    for (let term = itemStart[item], end = itemStart[item + 1]; term < end; term++) {
      sum += coefficients[term] * this.vector[shift + variables[term]];
    }
    this.entries[column * this.maxRows + row] = sum;
  }

  /** A column's entries, weighted by row. */
  dot(column: number, weights: Float64Array, rowCount: number): number {
    const { entries } = this;
    const offset = column * this.maxRows;
    let sum = 0;
    for (let row = 0; row < rowCount; row++) sum += weights[row] * entries[offset + row];
    return sum;
  }

  breaks(column: number, fixings: Uint8Array): boolean {
    const { periodCount } = this.model;
    const first = this.item[column] * periodCount;
    for (let period = 0; period < periodCount; period++) {
      const forbidding = setupIn(this.pattern[column * periodCount + period]) ? CLOSED : OPEN;
      if (fixings[first + period] === forbidding) return true;
    }
    return false;
  }

  /** Adds `weight` times the column's lots to a table by cell. */
  addLotsTo(lots: Float64Array, column: number, weight: number): void {
    const { periodCount } = this.model;
    const item = this.item[column];
    this.follow(column);
    for (let period = 0; period < periodCount; period++)
      lots[item * periodCount + period] += weight * this.flow.lots[period];
  }

  /** Fills `flow`, and returns the column's cost. */
  private follow(column: number): number {
    const { pattern, sizes, flow } = this;
    const offset = column * this.model.periodCount;
    for (let at = offset, end = sizes.length > 0 ? offset + this.model.periodCount : 0; at < end; at++) {
      if (pattern[at] === SIZED_LOT) return flow.followSized(this.item[column], pattern, offset, sizes);
    }
    return flow.follow(this.item[column], pattern, offset);
  }
}
