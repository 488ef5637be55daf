import { Reals, reals } from '../../../../base/kernel/arrays';
import { Borders } from '../model/borders';
import { entryOf, exitOf } from '../recursions/stretch';
import { Master } from '../simplex/master';
import { MasterSolution } from '../simplex/solution';

/** Adds up where the solutions of a stretch's master cross its borders. */
export class Crossings {
  /** Laid out like the borders' `entry`, and then like their `exit`. Empty if the model is no stretch. */
  readonly totals: Reals;

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {
    this.totals = reals(master.model.borders ? 2 * master.model.itemCount * (master.model.periodCount + 1) : 0);
  }

  tally(weight: f64): void {
    const basis = this.master.basis;
    for (let item = 0; item < this.master.model.itemCount; item++) this.add(basis.key[item], weight);
    for (let position = 0; position < basis.size; position++) {
      const share = weight * this.solution.weightAt(position);
      if (share === 0) continue;
      this.add(basis.variable[position], share);
      this.add(basis.key[this.master.itemAt(position)], -share);
    }
  }

  private add(column: i32, weight: f64): void {
    const model = this.master.model;
    const columns = this.master.columns;
    const end = (model.borders as Borders).end;
    const offset = column * model.periodCount;
    const entries = columns.item[column] * (model.periodCount + 1);
    const exits = entries + model.itemCount * (model.periodCount + 1);
    this.totals[entries + entryOf(columns.pattern, offset, end)] += weight;
    this.totals[exits + exitOf(columns.pattern, offset, end, model.periodCount)] += weight;
  }
}
