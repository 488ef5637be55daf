import type { Meter, Task } from '../../../base/task.js';
import { type Decision, Master, type RowPrices } from '../bridge/master.js';
import type { EngineModel } from '../core/model.js';
import { CUTS_PER_ROUND, MAX_CUTS } from '../core/tuning.js';
import type { Cut } from '../cuts/cut.js';
import { knapsackCuts } from '../cuts/separation.js';
import { CUT_OFF, INTEGRALITY_TOLERANCE, STUCK } from '../kernel/constants.js';
import { Brancher } from './branching.js';
import type { SearchNode } from './node-queue.js';

/** A leaf becomes a plan only on a fresh basis whose objective is this near its Lagrangian bound, relatively. */
const LEAF_DRIFT = 2e-10;
/** A basis that is further off has lost its dual feasibility. Every node under it would have too, and none could be discarded. */
const BRANCH_DRIFT = 1e-4;

/** What a search looks for. */
export interface Goal {
  /** Subproblems whose bound reaches this are of no interest. */
  cutoff(): number;
  offer(lots: Float64Array): void;
  /** Called when a node has been solved, before any branching on it. */
  solvedNode?(): void;
}

export interface MasterOptions {
  /** How many times the root looks for cuts. */
  readonly cutRounds: number;
  /** With them, plans may exceed the capacity and break links, and there must be no cuts. */
  readonly overloadPrices?: RowPrices;
}

/**
 * Solves one node of a search after another. Its subclasses choose the branches, and which node comes next.
 *
 * A node is only ever discarded on a Lagrangian bound computed afresh from the duals, and `discardedBound` keeps the least
 * of those. Rounding error in the simplex can therefore cost a proof, but cannot fake one.
 */
export abstract class Explorer {
  readonly master: Master;
  readonly brancher: Brancher;
  /** Those found at the root. A node below may break one again after it was dropped. */
  readonly cuts: Cut[] = [];
  nodeCount = 0;

  protected discardedBound = Infinity;
  /** Of the node in the master; infinite when there is none. */
  protected nodeBound = Infinity;
  private readonly cutRounds: number;
  private cutRoundsLeft = 0;

  constructor(
    model: EngineModel,
    protected readonly goal: Goal,
    meter: Meter,
    { cutRounds, overloadPrices }: MasterOptions,
  ) {
    this.master = new Master(model, meter, cutRounds > 0 ? MAX_CUTS : 0, overloadPrices);
    this.brancher = new Brancher(this.master);
    this.cutRounds = cutRounds;
  }

  /** Makes the whole problem the current node. `duals` are a first guess, by slot and then by link. */
  plantRoot(duals: Float64Array = this.master.model.noDuals()): void {
    const { master } = this;
    this.nodeBound = master.model.problem.fixedCost < Infinity && master.startFrom(duals) ? -Infinity : Infinity;
    this.cutRoundsLeft = this.cutRounds;
  }

  /** With `getsRow`, the current node's master takes the cut at once. */
  keepCut(cut: Cut, getsRow: boolean): void {
    this.cuts.push(cut);
    this.master.keepCut(cut, getsRow);
  }

  /** Makes a waiting node the current one. Returns false if it is discarded. */
  protected *load(node: SearchNode): Task<boolean> {
    if (node.bound >= this.goal.cutoff()) return this.discard(node.bound);
    if (!this.master.loadState(node.state)) return false;
    this.nodeBound = node.bound;
    return !node.pending || (yield* this.descend(node.pending));
  }

  /** Solves the current node, with cuts and fixings. Returns true if it is left to branch on. */
  protected *tighten(): Task<boolean> {
    const { master, goal } = this;
    this.nodeCount++;
    for (let restarts = 0, recalls = 0, lastObjective = -Infinity; ; ) {
      if (!this.survives(yield* master.solve(goal.cutoff()))) return false;
      // Links that leave at no gain could come and go for ever.
      const { objective } = master;
      const isWhole = master.readSolution(objective - lastObjective > 1e-9 * Math.abs(objective));
      lastObjective = Math.max(lastObjective, objective);
      if (master.addBrokenLinks()) continue;
      if (!isWhole && recalls++ === 0 && master.recallCuts()) continue;
      const { bound, excludedBound } = master.fixByMargins(goal.cutoff());
      this.discard(excludedBound);
      this.nodeBound = Math.max(this.nodeBound, bound);
      if (this.nodeBound >= goal.cutoff()) return this.discard(this.nodeBound);

      const drifted = Math.abs(objective - bound) > (isWhole ? LEAF_DRIFT : BRANCH_DRIFT) * Math.abs(bound);
      if (isWhole && !master.isFresh) {
        if (!master.refresh('columns')) return false;
      } else if (drifted && restarts++ < 2) {
        if (!master.refresh('duals')) return false;
      } else if (isWhole) return this.closeLeaf();
      else if (!(this.cutRoundsLeft-- > 0 && (yield* this.addNewCuts()))) {
        this.cutRoundsLeft = 0;
        return true;
      }
    }
  }

  /** Ends a node whose solution is whole. */
  protected closeLeaf(): false {
    this.goal.offer(this.master.lots());
    return this.discard(this.nodeBound);
  }

  /** Adds new cuts that the root's solution breaks. Returns false if there are none. */
  private *addNewCuts(): Task<boolean> {
    const { master } = this;
    const point = {
      fixings: master.fixings(),
      values: master.values(),
      duals: master.duals(),
      tolerance: INTEGRALITY_TOLERANCE,
    };
    const cuts = yield* knapsackCuts(master.model, point, Math.min(CUTS_PER_ROUND, master.roomForCuts), master.meter);
    for (const cut of cuts) this.keepCut(cut, true);
    return cuts.length > 0;
  }

  protected *descend(decision: Decision): Task<boolean> {
    return this.survives(yield* this.brancher.tryChild(decision, this.goal.cutoff()));
  }

  private survives(status: number): boolean {
    if (status === CUT_OFF) return this.discard(this.master.provedBound);
    return status === STUCK ? this.discard(this.nodeBound) : true;
  }

  protected discard(bound: number): false {
    this.discardedBound = Math.min(this.discardedBound, bound);
    return false;
  }
}
