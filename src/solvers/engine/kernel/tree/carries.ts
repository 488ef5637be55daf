import { Bytes, bytes, Integers, integers } from '../../../../base/kernel/arrays';
import { FREE, INTEGRALITY_TOLERANCE } from '../constants';
import { isPaid } from '../recursions/pattern';
import { Master } from '../simplex/master';
import { MasterSolution } from '../simplex/solution';

const PASSED: u8 = 1;
const SET_UP: u8 = 2;

/** What keeps the carries of a master's solution from being those of a plan. */
export class OpenCarries {
  /** A machine's period through which a setup passes although another is made there; -1 if there is none. */
  conflict: i32 = -1;
  /** The cells whose carry is fractional. */
  readonly cells: Integers;
  count: i32 = 0;
  private readonly events: Bytes;

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {
    this.cells = integers(master.model.hasCarries ? master.model.cellCount : 0);
    this.events = bytes(master.model.carryOver.passes.length);
  }

  get isEmpty(): bool {
    return this.conflict < 0 && this.count === 0;
  }

  /** The solution must be up to date. */
  update(): void {
    const model = this.master.model;
    if (!model.hasCarries) return;
    this.count = 0;
    for (let cell = 0; cell < model.cellCount; cell++) {
      if (model.carryOver.fixings[cell]) continue;
      if (abs(this.solution.carryAt(cell) - 0.5) < 0.5 - INTEGRALITY_TOLERANCE) this.cells[this.count++] = cell;
    }
    this.conflict = model.carryOver.passes.includes(u8(FREE)) ? this.findConflict() : -1;
  }

  private findConflict(): i32 {
    const basis = this.master.basis;
    this.events.fill(0);
    for (let item = 0; item < this.master.model.itemCount; item++) this.record(basis.key[item]);
    for (let position = 0; position < basis.size; position++) {
      if (this.solution.weightAt(position) > 0) this.record(basis.variable[position]);
    }
    return this.events.indexOf(PASSED | SET_UP);
  }

  private record(column: i32): void {
    const model = this.master.model;
    const columns = this.master.columns;
    for (let period = 0, slot = model.passesOf(columns.item[column]); period < model.periodCount; period++, slot++) {
      if (model.carryOver.passes[slot]) continue;
      if (columns.passesThrough(column, period)) this.events[slot] |= PASSED;
      if (isPaid(columns.pattern[column * model.periodCount + period])) this.events[slot] |= SET_UP;
    }
  }
}
