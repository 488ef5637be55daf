import { setupVariable, vectorLength } from '../core/variables.js';
import type { Master } from './master.js';

const INTEGRALITY_TOLERANCE = 1e-9;

/** The master's primal solution in terms of stocks, setups and lots. */
export class MasterSolution {
  /** By model variable. */
  readonly values: Float64Array;
  readonly fractionalCells: number[] = [];
  private readonly isMixed: Uint8Array;

  constructor(private readonly master: Master) {
    this.values = new Float64Array(master.model.variableCost.length);
    this.isMixed = new Uint8Array(master.model.itemCount);
  }

  /** Reads the basis as it now stands. */
  update(): void {
    const { values, fractionalCells, isMixed, master } = this;
    const { basis, columns } = master;
    const { itemCount, periodCount } = master.model;
    const width = vectorLength(periodCount);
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
    for (let item = 0; item < itemCount; item++) {
      if (!isMixed[item]) continue;
      for (let period = 0; period < periodCount; period++) {
        const setup = values[setupVariable(item, period, periodCount)];
        const cell = item * periodCount + period;
        if (isFractional(setup) && !master.fixings[cell]) fractionalCells.push(cell);
      }
    }
  }

  setupAt(cell: number): number {
    const { periodCount } = this.master.model;
    return this.values[setupVariable(Math.floor(cell / periodCount), cell % periodCount, periodCount)];
  }

  /** By cell. Where no setup is fractional, they are a plan. */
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
    for (let cell = 0; cell < lots.length; cell++) if (this.setupAt(cell) <= INTEGRALITY_TOLERANCE) lots[cell] = 0;
    return lots;
  }
}

export function isFractional(setup: number): boolean {
  return setup > INTEGRALITY_TOLERANCE && setup < 1 - INTEGRALITY_TOLERANCE;
}
