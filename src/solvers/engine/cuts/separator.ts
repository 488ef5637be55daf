import type { Task } from '../../../base/task.js';
import { CUTS_PER_ROUND, MAX_CUTS, RECALL_VIOLATION } from '../core/tuning.js';
import { type Cut, violationOf } from '../lp/cut.js';
import type { Master } from '../lp/master.js';
import type { MasterSolution } from '../lp/solution.js';
import { knapsackCuts } from './separation.js';

/** Finds cuts at the root, and keeps them for the nodes below, where a cut that was dropped may be broken again. */
export class Separator {
  readonly pool: Cut[] = [];

  constructor(
    private readonly master: Master,
    private readonly solution: MasterSolution,
  ) {}

  /** Adds new cuts that the root's solution breaks. Returns false if there are none. */
  *addNewCuts(): Task<boolean> {
    const { master, pool } = this;
    const point = { fixings: master.fixings, values: this.solution.values, duals: master.basis.dual, tolerance: 1e-9 };
    const cuts = yield* knapsackCuts(master.model, point, Math.min(CUTS_PER_ROUND, this.room()), master.meter);
    for (const found of cuts) {
      const cut = { ...found, name: `cut ${pool.length}` };
      pool.push(cut);
      master.addCut(cut);
    }
    return cuts.length > 0;
  }

  /** Adds the known cuts that the solution breaks. Returns false if there are none. */
  recallCuts(): boolean {
    const { master } = this;
    const before = master.rowCount;
    for (const cut of this.pool) {
      master.meter.work += cut.variables.length >> 4;
      if (violationOf(cut, this.solution.values) > RECALL_VIOLATION && this.room() > 0) master.addCut(cut);
    }
    return master.rowCount > before;
  }

  private room(): number {
    const { basis, spareRows } = this.master;
    return Math.min(spareRows, MAX_CUTS - basis.cuts.filter((cut) => cut.branch < 0 && cut.link < 0).length);
  }
}
