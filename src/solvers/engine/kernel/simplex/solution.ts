import { Bytes, bytes, clear, copy, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { IDLE_LOT, INTEGRALITY_TOLERANCE } from '../constants';
import { Model } from '../model/model';
import { Master } from './master';

/** In batches. */
const SPLIT_TOLERANCE = 1e-8;

/** The master's primal solution in terms of stocks, setups and lots. */
export class MasterSolution {
  /** By model variable. */
  readonly values: Reals;
  /** The cells whose setup is fractional, or if there are none, where the number of batches made so far is not whole. */
  readonly openCells: Integers;
  openCount: i32 = 0;
  /** Most split batches become whole once the setups are. */
  hasWholeSetups: bool = false;
  private readonly model: Model;
  private readonly isMixed: Bytes;
  private readonly lots: Reals;

  constructor(private readonly master: Master) {
    const model = master.model;
    this.model = model;
    this.values = reals(model.variableCount);
    this.openCells = integers(model.cellCount + 1);
    this.isMixed = bytes(model.itemCount);
    this.lots = reals(model.planLength);
  }

  /** Reads the basis as it now stands. */
  update(): void {
    this.mixVectors();
    this.openCount = 0;
    for (let item = 0; item < this.model.itemCount; item++) if (this.isMixed[item]) this.findFractionalSetups(item);
    this.hasWholeSetups = this.openCount === 0;
    for (let item = 0; item < this.model.itemCount && this.hasWholeSetups; item++) {
      if (this.isMixed[item] && this.model.items.batchSize[item] > 0) this.findSplitBatches(item);
    }
  }

  setupAt(cell: i32): f64 {
    return this.values[this.model.setupsOf(cell / this.model.periodCount) + (cell % this.model.periodCount)];
  }

  carryAt(cell: i32): f64 {
    return this.values[this.model.carriesOf(cell / this.model.periodCount) + (cell % this.model.periodCount)];
  }

  /** The number of batches that are made up to a cell's period, that period included. */
  batchesUpTo(cell: i32): f64 {
    const model = this.model;
    const item = cell / model.periodCount;
    const stock = model.netStockIn(this.values, item, cell % model.periodCount);
    return (stock + model.demandUpTo(cell)) / model.items.batchSize[item];
  }

  /** The lots by cell, and then any carries. Where the solution is whole, they are a plan. */
  planLots(): Reals {
    const lots = this.mixLots();
    for (let cell = 0; cell < this.model.cellCount; cell++) {
      const size = this.model.items.batchSize[cell / this.model.periodCount];
      if (this.model.hasCarries) lots[this.model.cellCount + cell] = nearest(this.carryAt(cell));
      if (this.setupAt(cell) <= INTEGRALITY_TOLERANCE) lots[cell] = 0;
      else {
        if (size > 0) lots[cell] = size * nearest(lots[cell] / size);
        if (lots[cell] <= 0 && this.model.isHelpful(cell)) lots[cell] = IDLE_LOT;
      }
    }
    return lots;
  }

  /** 0 for a position that adds nothing to its item's plan. */
  weightAt(position: i32): f64 {
    const basis = this.master.basis;
    return basis.variable[position] < 0 || basis.banned[position] ? 0 : max(0, basis.value[position]);
  }

  private mixVectors(): void {
    const basis = this.master.basis;
    const vector = this.master.columns.vector;
    const values = this.values;
    const width = this.model.width;
    for (let item = 0; item < this.model.itemCount; item++)
      copy(values, item * width, vector, basis.key[item] * width, width);
    this.isMixed.fill(0);
    for (let position = 0; position < basis.size; position++) {
      const weight = this.weightAt(position);
      if (weight === 0) continue;
      const item = this.master.itemAt(position);
      const own = basis.variable[position] * width;
      const key = basis.key[item] * width;
      for (let index = 0; index < width; index++) {
        values[item * width + index] += weight * (vector[own + index] - vector[key + index]);
      }
      this.isMixed[item] = 1;
    }
  }

  private mixLots(): Reals {
    const basis = this.master.basis;
    const columns = this.master.columns;
    clear(this.lots, 0, this.model.cellCount);
    for (let item = 0; item < this.model.itemCount; item++) {
      let keyWeight: f64 = 1;
      for (let position = 0; position < basis.size && this.isMixed[item]; position++) {
        if (this.master.itemAt(position) !== item) continue;
        columns.addLotsTo(this.lots, basis.variable[position], this.weightAt(position));
        keyWeight -= this.weightAt(position);
      }
      columns.addLotsTo(this.lots, basis.key[item], keyWeight);
    }
    return this.lots;
  }

  private findFractionalSetups(item: i32): void {
    const model = this.model;
    for (let period = 0, cell = item * model.periodCount; period < model.periodCount; period++, cell++) {
      const isFractional = abs(this.values[model.setupsOf(item) + period] - 0.5) < 0.5 - INTEGRALITY_TOLERANCE;
      this.openCells[this.openCount] = cell;
      this.openCount += i32(isFractional) & i32(!model.fixings[cell]);
    }
  }

  private findSplitBatches(item: i32): void {
    const model = this.model;
    for (let period = 0, cell = item * model.periodCount, due: f64 = 0; period < model.periodCount; period++, cell++) {
      due += model.items.demand[cell];
      // The count is the same until the next setup, so one branch for each setup is enough.
      if (this.values[model.setupsOf(item) + period] <= INTEGRALITY_TOLERANCE) continue;
      const batches = (model.netStockIn(this.values, item, period) + due) / model.items.batchSize[item];
      if (abs(batches - nearest(batches)) > SPLIT_TOLERANCE + 1e-13 * batches) this.openCells[this.openCount++] = cell;
    }
  }
}
