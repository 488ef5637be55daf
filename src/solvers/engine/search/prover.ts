import { sum } from '../../../base/arrays.js';
import type { Task } from '../../../base/task.js';
import {
  BARGAIN_GAP,
  BARGAIN_START,
  CUT_ROUNDS,
  FAR_DOUBLINGS,
  FIRST_TREE_WORK,
  LOOK_AHEAD,
  QUEUE_BYTES,
  STRETCH_SHARE,
  STRETCH_START,
  STRETCH_TRIAL,
  TREE_SHARE,
} from '../core/tuning.js';
import { Bargaining } from '../stretches/bargaining.js';
import { type Division, divisionOf, stretchCountOf } from '../stretches/division.js';
import { Stretches } from '../stretches/stretches.js';
import type { Goal } from '../tree/explorer.js';
import { Tree } from '../tree/tree.js';
import type { SearchContext } from './context.js';
import { Trend } from './trend.js';

/** What the leader of a team tells its members. */
export interface TeamView {
  /** That of the main tree, over all threads. */
  readonly treeBound: number;
  readonly favoursStretches: boolean;
}

/** The searches that can end in a proof: the main tree, and stretches. Whichever promises the higher bound gets most of the work. */
export class Prover {
  tree: Tree;
  stretches: Stretches | undefined;
  /** Absent while this thread searches alone. */
  team: TeamView | undefined;
  /** Only the thread that has solved the root has it. */
  root: { readonly bound: number; readonly duals: Float64Array } | undefined;
  private bargaining: Task<Division> | undefined;
  private readonly treeTrend = new Trend();
  private readonly stretchTrend = new Trend();
  /** The highest that any stretches have had. */
  private stretchBound = -Infinity;

  /** The tree starts empty. */
  constructor(
    private readonly context: SearchContext,
    private readonly goal: Goal,
    public usesCuts: boolean,
  ) {
    this.tree = this.newTree();
  }

  /** How many threads are at work. */
  get threads(): number {
    return this.team ? this.context.threads : 1;
  }

  /** The work of all threads, if each does as much as this one. */
  get work(): number {
    return this.treeTrend.work + this.stretchTrend.work;
  }

  /** The main tree, and then those of the stretches. */
  get trees(): Tree[] {
    return [this.tree, ...(this.stretches?.trees ?? [])];
  }

  /** Whether this thread has nothing left in which to look for a better plan. */
  get isExhausted(): boolean {
    const { lots, bound } = this.context.tracker;
    if (lots && bound >= this.goal.cutoff()) return true;
    return this.tree.isExhausted && (!this.team || !this.stretches || this.stretches.isIdle);
  }

  /** New stretches get the benefit of the doubt. */
  get favoursStretches(): boolean {
    const { stretches, stretchTrend } = this;
    const trial = stretches?.division.serial === 1 ? STRETCH_TRIAL : BARGAIN_START;
    if (!stretches || this.bargaining || this.threads * sum(stretches.work) < trial) return true;
    const later = LOOK_AHEAD * this.work;
    return stretchTrend.boundAfter(later) > this.treeTrend.boundAfter(later);
  }

  /** Works on one node. */
  *step(): Task {
    const { meter, tracker } = this.context;
    const workBefore = meter.work;
    if (this.stretchesAreDue) {
      yield* this.stepInStretches();
      this.stretchBound = Math.max(this.stretchBound, this.stretches?.bound ?? -Infinity);
      tracker.raiseBound(this.stretchBound);
      this.stretchTrend.charge(this.threads * (meter.work - workBefore), this.stretchBound);
    } else {
      yield* this.tree.step();
      this.treeTrend.charge(this.threads * (meter.work - workBefore), this.team?.treeBound ?? this.tree.bound);
    }
  }

  /** Starts the tree again with cuts at its root, and keeps what it has learnt about branching. */
  *restartWithCuts(duals: Float64Array): Task {
    const { table } = this.tree.brancher.pseudocosts;
    this.usesCuts = true;
    this.tree.master.release();
    this.tree = this.newTree();
    this.tree.brancher.pseudocosts.table.set(table);
    this.tree.plantRoot(duals);
    yield* this.tree.step();
  }

  /** Replaces any stretches by new ones, whose trees are empty. */
  divide(division: Division): Stretches {
    const solvedNode = (): void => {
      this.context.tracker.effort.nodes++;
    };
    this.stretches?.release();
    this.stretches = new Stretches(this.context, { ...this.goal, solvedNode }, division);
    return this.stretches;
  }

  release(): void {
    for (const { master } of this.trees) master.release();
  }

  private newTree(): Tree {
    const { model, tracker, meter, threads } = this.context;
    const solvedNode = (): void => {
      if (tracker.effort.nodes === 0) tracker.raiseBound(this.tree.bound);
      tracker.effort.nodes++;
    };
    return new Tree(model, { ...this.goal, solvedNode }, meter, {
      style: 'prove',
      cutRounds: this.usesCuts ? CUT_ROUNDS : 0,
      maxQueueBytes: QUEUE_BYTES / threads,
    });
  }

  /** The share of the root's gap that the main tree has closed grows about equally each time its work doubles. */
  private get needsStretches(): boolean {
    const { root, tree, team, treeTrend } = this;
    const { model, tracker } = this.context;
    if (!root || !tracker.lots || stretchCountOf(model) < 2) return false;
    const progress = Math.max(0, (team?.treeBound ?? tree.bound) - root.bound) / (tracker.cost - root.bound);
    return Math.log2(treeTrend.work / FIRST_TREE_WORK) * (1 - progress) > FAR_DOUBLINGS * progress;
  }

  private get stretchesAreDue(): boolean {
    const { stretches, treeTrend, stretchTrend } = this;
    if (!stretches) return treeTrend.work >= STRETCH_START && this.needsStretches;
    if (stretches.isIdle && !this.bargaining) return false;
    if (this.tree.isExhausted) return true;
    const isFavoured = this.team?.favoursStretches ?? this.favoursStretches;
    return stretchTrend.work < (isFavoured ? STRETCH_SHARE : 1 / TREE_SHARE) * treeTrend.work;
  }

  private *stepInStretches(): Task {
    const { stretches, root } = this;
    const { model, meter } = this.context;
    if (!stretches) {
      if (root) this.divide(divisionOf(model, root.duals, stretchCountOf(model))).plantRoots();
    } else if (this.bargaining || this.needsBargaining(stretches)) {
      this.bargaining ??= new Bargaining(model, meter, BARGAIN_START).improve(stretches.division);
      const step = this.bargaining.next();
      if (!step.done) return yield;
      this.bargaining = undefined;
      this.divide(step.value).plantRoots();
    } else {
      yield* stretches.step();
      if (!this.team) stretches.learnAlone();
    }
  }

  private needsBargaining({ division, work }: Stretches): boolean {
    const { bound, cost } = this.context.tracker;
    const isWide = bound < (1 - BARGAIN_GAP) * cost;
    return this.root !== undefined && division.serial === 1 && this.threads * sum(work) >= BARGAIN_START && isWide;
  }
}
