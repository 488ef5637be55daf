import { Reals, reals } from '../base/arrays';
import { CLOSED, FREE, OPEN, UP } from '../constants';
import { Model } from '../model/model';
import { Master } from '../simplex/master';
import { addCut, spareRows } from '../simplex/rows';
import { MasterSolution } from '../simplex/solution';
import { CutPool } from './cut-pool';

/** A count closer than this to a whole number is not worth a branch. */
const COUNT_TOLERANCE = 0.02;

/**
 * What the tree branches on. On a tight line, closing one setup only moves the fraction to a similar item, while
 * bounding the number of setups in a period moves the bound.
 *
 * An *id* counts through the setup of each cell, then the setups of each period, and then the batches up to each cell.
 */
export class Decisions {
  /** After `listFractions`: an id and its value, for each one that is not whole. */
  readonly fractions: Reals;
  private fractionCount: i32 = 0;
  private readonly model: Model;
  private readonly firstBatchId: i32;

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
    private readonly pool: CutPool,
  ) {
    const idsAtOnce = master.model.cellCount + master.model.periodCount;
    this.model = master.model;
    this.firstBatchId = idsAtOnce;
    this.fractions = reals(2 * idsAtOnce);
  }

  /** Returns how many there are. */
  listFractions(): i32 {
    const model = this.model;
    const solution = this.solution;
    this.fractionCount = 0;
    for (let index = 0; index < solution.openCount; index++) {
      const cell = solution.openCells[index];
      if (solution.hasWholeSetups) this.list(this.firstBatchId + cell, solution.batchesUpTo(cell));
      else this.list(cell, solution.setupAt(cell));
    }
    for (let period = spareRows(this.master) > 0 ? 0 : model.periodCount; period < model.periodCount; period++) {
      let value: f64 = 0;
      for (let item = 0; item < model.itemCount; item++) value += solution.values[model.setupsOf(item) + period];
      if (abs(value - nearest(value)) > COUNT_TOLERANCE) this.list(model.cellCount + period, value);
    }
    return this.fractionCount;
  }

  /** Rounds a fraction to one side. */
  impose(id: i32, value: f64, side: i32): void {
    const cellCount = this.model.cellCount;
    const whole = floor(value) + side;
    if (id < cellCount) this.master.fix(id, side === UP ? OPEN : CLOSED);
    else if (id < this.firstBatchId) addCut(this.master, this.pool.countCut(id - cellCount, side, i32(whole)));
    else this.boundBatches(id - this.firstBatchId, side, whole);
  }

  /** Takes the latest decision back, and returns the master to its checkpoint. */
  undo(id: i32): void {
    if (id < this.model.cellCount) this.master.fix(id, FREE);
    if (id >= this.firstBatchId) this.master.stockBounds.pop();
    this.master.rollBack();
  }

  private list(id: i32, value: f64): void {
    this.fractions[2 * this.fractionCount] = id;
    this.fractions[2 * this.fractionCount++ + 1] = value;
  }

  private boundBatches(cell: i32, side: i32, count: f64): void {
    const item = cell / this.model.periodCount;
    const stock = count * this.model.items.batchSize[item] - this.model.demandUpTo(cell);
    this.master.stockBounds.push(cell, side === UP ? stock : -Infinity, side === UP ? Infinity : stock);
    this.master.reviewItem(item);
  }
}
