import { Reals, reals } from '../../../../base/kernel/arrays';
import { CLOSED, FREE, OPEN, UP } from '../constants';
import { Model } from '../model/model';
import { Master } from '../simplex/master';
import { addCut, spareRows } from '../simplex/rows';
import { MasterSolution } from '../simplex/solution';
import { OpenCarries } from './carries';
import { CutPool } from './cut-pool';

/** A count closer than this to a whole number is not worth a branch. */
const COUNT_TOLERANCE = 0.02;
/** A conflict has no value of its own. Few plans have a pass, so it counts as nearer to none. */
const CONFLICT_VALUE = 0.1;

/**
 * What the tree branches on. On a tight line, closing one setup only moves the fraction to a similar item, while
 * bounding the number of setups in a period moves the bound.
 *
 * An *id* counts through the setup of each cell, the setups of each period, the batches up to each cell, the carry
 * into each cell, and the pass through each period of a machine.
 */
export class Decisions {
  /** After `listFractions`: an id and its value, for each one that is not whole. */
  readonly fractions: Reals;
  private fractionCount: i32 = 0;
  private readonly model: Model;
  private readonly firstBatchId: i32;
  private readonly firstCarryId: i32;
  private readonly firstPassId: i32;

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
    private readonly carries: OpenCarries,
    private readonly pool: CutPool,
  ) {
    const idsAtOnce = master.model.cellCount + master.model.periodCount;
    this.model = master.model;
    this.firstBatchId = idsAtOnce;
    this.firstCarryId = idsAtOnce + master.model.cellCount;
    this.firstPassId = idsAtOnce + 2 * master.model.cellCount;
    this.fractions = reals(2 * (master.model.planLength + master.model.periodCount));
  }

  /** Returns how many there are. */
  listFractions(): i32 {
    const model = this.model;
    const solution = this.solution;
    this.fractionCount = 0;
    if (this.carries.conflict >= 0) {
      this.list(this.firstPassId + this.carries.conflict, CONFLICT_VALUE);
      return this.fractionCount;
    }
    for (let index = 0; index < this.carries.count; index++) {
      this.list(this.firstCarryId + this.carries.cells[index], solution.carryAt(this.carries.cells[index]));
    }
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
    if (id < cellCount || id >= this.firstCarryId) this.fix(id, side === UP ? OPEN : CLOSED);
    else if (id < this.firstBatchId) addCut(this.master, this.pool.countCut(id - cellCount, side, i32(whole)));
    else this.boundBatches(id - this.firstBatchId, side, whole);
  }

  /** Takes the latest decision back, and returns the master to its checkpoint. */
  undo(id: i32): void {
    if (id < this.model.cellCount || id >= this.firstCarryId) this.fix(id, FREE);
    else if (id >= this.firstBatchId) this.master.stockBounds.pop();
    this.master.rollBack();
  }

  private fix(id: i32, fixing: i32): void {
    if (id >= this.firstPassId) this.master.fixPass(id - this.firstPassId, fixing);
    else if (id >= this.firstCarryId) this.master.fixCarry(id - this.firstCarryId, fixing);
    else this.master.fix(id, fixing);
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
