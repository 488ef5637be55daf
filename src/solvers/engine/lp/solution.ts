import { itemOf } from '../../../model/core/axes.js';
import { demandUpTo } from '../core/core-problem.js';
import { IDLE_LOT } from '../core/schedule.js';
import { netStockIn, setupVariable } from '../core/variables.js';
import type { Master } from './master.js';

const INTEGRALITY_TOLERANCE = 1e-9;
/** In batches. */
const SPLIT_TOLERANCE = 1e-8;

/** The master's primal solution in terms of stocks, setups and lots. */
export class MasterSolution {
  /** By model variable. */
  readonly values: Float64Array;
  readonly fractionalCells: number[] = [];
  /** The cells where the number of batches made so far is not whole. */
  readonly splitCells: number[] = [];
  private readonly isMixed: Uint8Array;

  constructor(private readonly master: Master) {
    this.values = new Float64Array(master.model.variableCost.length);
    this.isMixed = new Uint8Array(master.model.itemCount);
  }

  /** Reads the basis as it now stands. */
  update(): void {
    const { values, fractionalCells, isMixed, master } = this;
    const { basis, columns } = master;
    const { itemCount, periodCount, layout } = master.model;
    const { width } = layout;
    for (let item = 0; item < itemCount; item++) {
      const key = basis.key[item] * width;
      for (let index = 0; index < width; index++) values[item * width + index] = columns.vector[key + index];
    }
    isMixed.fill(0);
    for (let position = 0; position < basis.size; position++) {
      const item = master.itemAt(position);
      const weight = basis.value[position];
      if (item < 0 || basis.banned[position] || weight <= 0) continue;
      const own = basis.variable[position] * width;
      const key = basis.key[item] * width;
      for (let index = 0; index < width; index++) {
        values[item * width + index] += weight * (columns.vector[own + index] - columns.vector[key + index]);
      }
      isMixed[item] = 1;
    }
    fractionalCells.length = 0;
    this.splitCells.length = 0;
    for (let item = 0; item < itemCount; item++) {
      if (!isMixed[item]) continue;
      for (let period = 0; period < periodCount; period++) {
        const setup = values[setupVariable(item, period, layout)];
        const cell = item * periodCount + period;
        if (isFractional(setup) && !master.fixings[cell]) fractionalCells.push(cell);
      }
      if (master.model.problem.batchSize[item] > 0) this.findSplitCells(item);
    }
  }

  /** Whether the solution is a plan. */
  get isWhole(): boolean {
    return this.fractionalCells.length + this.splitCells.length === 0;
  }

  /** The number of batches that are made up to a cell's period, that period included. */
  batchesUpTo(cell: number): number {
    const { problem, periodCount, layout } = this.master.model;
    const item = itemOf(cell, problem);
    const stock = netStockIn(this.values, item, cell % periodCount, layout);
    return (stock + demandUpTo(problem, cell)) / problem.batchSize[item];
  }

  setupAt(cell: number): number {
    const { periodCount, layout } = this.master.model;
    return this.values[setupVariable(Math.floor(cell / periodCount), cell % periodCount, layout)];
  }

  /** By cell. Where the solution is whole, they are a plan. */
  lots(): Float64Array {
    const { basis, columns, fixings } = this.master;
    const lots = new Float64Array(fixings.length);
    const keyWeight = new Float64Array(basis.key.length).fill(1);
    for (let position = 0; position < basis.size; position++) {
      const item = this.master.itemAt(position);
      if (item < 0 || basis.banned[position] || basis.value[position] <= 0) continue;
      columns.addLotsTo(lots, basis.variable[position], basis.value[position]);
      keyWeight[item] -= basis.value[position];
    }
    basis.key.forEach((key, item) => {
      columns.addLotsTo(lots, key, keyWeight[item]);
    });
    const { problem } = this.master.model;
    for (let cell = 0; cell < lots.length; cell++) {
      const size = problem.batchSize[itemOf(cell, problem)];
      if (this.setupAt(cell) <= INTEGRALITY_TOLERANCE) lots[cell] = 0;
      else {
        if (size > 0) lots[cell] = size * Math.round(lots[cell] / size);
        if (lots[cell] <= 0 && this.master.model.isHelpful(cell)) lots[cell] = IDLE_LOT;
      }
    }
    return lots;
  }

  private findSplitCells(item: number): void {
    const { problem, periodCount, layout } = this.master.model;
    for (let period = 0, cell = item * periodCount, due = 0; period < periodCount; period++, cell++) {
      due += problem.demand[cell];
      // The count is the same until the next setup, so one branch for each setup is enough.
      if (this.values[setupVariable(item, period, layout)] <= INTEGRALITY_TOLERANCE) continue;
      const batches = (netStockIn(this.values, item, period, layout) + due) / problem.batchSize[item];
      if (Math.abs(batches - Math.round(batches)) > SPLIT_TOLERANCE + 1e-13 * batches) this.splitCells.push(cell);
    }
  }
}

export function isFractional(setup: number): boolean {
  return setup > INTEGRALITY_TOLERANCE && setup < 1 - INTEGRALITY_TOLERANCE;
}
