import { CLOSED, type Model, OPEN } from '../model.js';
import { LOT, NO_SETUP } from '../recursion.js';
import type { Cut } from './cut.js';

/** The master's columns. Each is one item's whole plan, kept in a numbered slot of these flat arrays. */
export class Columns {
  readonly item: Int32Array;
  readonly cost: Float64Array;
  /** `periodCount` entries a slot. */
  readonly pattern: Uint8Array;
  /** `2 * periodCount` entries a slot: stocks, then setups. */
  readonly vector: Float64Array;
  /** `maxRows` entries a slot: the load in each period, then the left side of each cut. */
  readonly entries: Float64Array;
  private readonly freeSlots: number[] = [];

  constructor(
    private readonly model: Model,
    private readonly slotCount: number,
    readonly maxRows: number,
  ) {
    this.item = new Int32Array(slotCount);
    this.cost = new Float64Array(slotCount);
    this.pattern = new Uint8Array(slotCount * model.periodCount);
    this.vector = new Float64Array(slotCount * 2 * model.periodCount);
    this.entries = new Float64Array(slotCount * maxRows);
    this.freeAllExcept([]);
  }

  get freeCount(): number {
    return this.freeSlots.length;
  }

  take(): number {
    const slot = this.freeSlots.pop();
    if (slot === undefined) throw new Error('the master ran out of column slots');
    return slot;
  }

  /** Negative entries in the lists are ignored. */
  freeAllExcept(slotLists: readonly Int32Array[]): void {
    const used = new Uint8Array(this.slotCount);
    for (const slots of slotLists) for (const slot of slots) if (slot >= 0) used[slot] = 1;
    this.freeSlots.length = 0;
    for (let slot = this.slotCount - 1; slot >= 0; slot--) if (!used[slot]) this.freeSlots.push(slot);
  }

  /** Works out a slot's vector, cost and entries from its pattern. */
  complete(slot: number, item: number, cuts: readonly Cut[]): void {
    const { periodCount, unitLoad, setupLoad, problem } = this.model;
    const { demand, unitCost, setupCost, holdingCost } = problem;
    const { pattern, vector, entries } = this;
    const stocks = slot * 2 * periodCount;
    let cost = 0;
    let stock = 0;
    for (let period = periodCount - 1; period >= 0; period--) {
      const cell = item * periodCount + period;
      const mark = pattern[slot * periodCount + period];
      vector[stocks + period] = stock;
      vector[stocks + periodCount + period] = mark === NO_SETUP ? 0 : 1;
      cost += holdingCost[cell] * stock;
      stock += demand[cell];
      let load = 0;
      if (mark !== NO_SETUP) {
        const lot = mark === LOT ? stock : 0;
        cost += setupCost[cell] + unitCost[cell] * lot;
        load = setupLoad[cell] + unitLoad[cell] * lot;
        stock -= lot;
      }
      entries[slot * this.maxRows + period] = load;
    }
    this.item[slot] = item;
    this.cost[slot] = cost;
    for (let index = 0; index < cuts.length; index++) this.enterCut(slot, periodCount + index, cuts[index]);
  }

  enterCut(slot: number, row: number, { variables, coefficients, itemStart }: Cut): void {
    const item = this.item[slot];
    const shift = (slot - item) * 2 * this.model.periodCount;
    let sum = 0;
    for (let term = itemStart[item], end = itemStart[item + 1]; term < end; term++) {
      sum += coefficients[term] * this.vector[shift + variables[term]];
    }
    this.entries[slot * this.maxRows + row] = sum;
  }

  /** A column's entries, weighted by row. */
  dot(slot: number, weights: Float64Array, rowCount: number): number {
    const { entries } = this;
    const offset = slot * this.maxRows;
    let sum = 0;
    for (let row = 0; row < rowCount; row++) sum += weights[row] * entries[offset + row];
    return sum;
  }

  breaks(slot: number, fixings: Uint8Array): boolean {
    const { periodCount } = this.model;
    const first = this.item[slot] * periodCount;
    for (let period = 0; period < periodCount; period++) {
      const forbidding = this.pattern[slot * periodCount + period] === NO_SETUP ? OPEN : CLOSED;
      if (fixings[first + period] === forbidding) return true;
    }
    return false;
  }

  /** Adds `weight` times the column's lots to a table by cell. */
  addLotsTo(lots: Float64Array, slot: number, weight: number): void {
    const { periodCount, problem } = this.model;
    for (let period = 0; period < periodCount; period++) {
      if (this.pattern[slot * periodCount + period] !== LOT) continue;
      const cell = this.item[slot] * periodCount + period;
      lots[cell] += weight * (problem.demand[cell] + this.vector[slot * 2 * periodCount + period]);
    }
  }
}
