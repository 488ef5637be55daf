import type { Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { CUTS_PER_ROUND, LONGEST_RUN, MAX_CUTS, RECALL_VIOLATION } from '../core/tuning.js';
import { type Cut, violationOf } from '../lp/cut.js';
import type { Master } from '../lp/master.js';
import type { MasterSolution } from '../lp/solution.js';
import { Knapsack, type Rounding } from './knapsack.js';

interface Candidate extends Rounding {
  readonly start: number;
  readonly end: number;
}

/** The cuts need one resource with a hard limit, and stock that is carried whole and never negative. */
export function admitsCuts({ problem, isPlain }: EngineModel): boolean {
  return isPlain && problem.resourceCount === 1 && !problem.overtimeCost.some(Number.isFinite);
}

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
    const { periodCount, itemCount } = master.model;
    const knapsack = new Knapsack(master.model, master.fixings, this.solution.values);
    const candidates: Candidate[] = [];
    for (let end = 0; end < periodCount; end++) {
      if (!(master.basis.dual[end] > 0)) continue;
      for (let start = end; start >= 0; start--) {
        if (end - start >= LONGEST_RUN) start = 0;
        knapsack.build(start, end);
        const rounding = knapsack.bestRounding();
        if (rounding) candidates.push({ start, end, ...rounding });
        master.meter.work += itemCount * (5 + end - start);
      }
      if (master.meter.shouldPause()) yield;
    }
    const best = candidates.sort((a, b) => b.efficacy - a.efficacy).slice(0, Math.min(CUTS_PER_ROUND, this.room()));
    for (const { start, end, divisor } of best) {
      knapsack.build(start, end);
      pool.push(knapsack.toCut(divisor, `cut ${pool.length}`));
      master.addCut(pool[pool.length - 1]);
    }
    return best.length > 0;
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
