import type { Meter, Task } from '../../../base/task.js';
import { type Decision, Master, type RowPrices } from '../bridge/master.js';
import type { EngineModel } from '../core/model.js';
import { CUTS_PER_ROUND, MAX_CUTS, PLUNGE, YOUNG_NODES, YOUNG_PLUNGE } from '../core/tuning.js';
import type { Cut } from '../cuts/cut.js';
import { knapsackCuts } from '../cuts/separation.js';
import { CUT_OFF, INTEGRALITY_TOLERANCE, STUCK } from '../kernel/constants.js';
import { Brancher, opposite } from './branching.js';
import { NodeQueue } from './node-queue.js';

/** What a tree searches for. */
export interface Goal {
  /** Subproblems whose bound reaches this are of no interest. */
  cutoff(): number;
  offer(lots: Float64Array): void;
  /** Called when a node has been solved, before any branching on it. */
  solvedNode?(): void;
}

export interface TreeOptions {
  /** `prove` probes its branches and follows the lowest bound. `dive` guesses, and makes for the leaves. */
  readonly style: 'prove' | 'dive';
  /** How many times the root looks for cuts. */
  readonly cutRounds: number;
  readonly maxQueueBytes: number;
  /** With them, plans may exceed the capacity and break links, and there must be no cuts. */
  readonly overloadPrices?: RowPrices;
}

/**
 * Branch-and-price.
 *
 * A subproblem is only ever discarded on a Lagrangian bound computed afresh from the duals, and `bound` takes the least
 * of those into account. Rounding error in the simplex can therefore cost a proof, but cannot fake one.
 */
export class Tree {
  readonly queue: NodeQueue;
  readonly master: Master;
  readonly brancher: Brancher;
  /** Those found at the root. A node below may break one again after it was dropped. */
  readonly cuts: Cut[] = [];
  nodeCount = 0;

  /** The least bound of everything discarded. */
  private discardedBound = Infinity;
  /** Of the node in the master; infinite when there is none. */
  private nodeBound = Infinity;
  private cutRoundsLeft = 0;

  constructor(
    model: EngineModel,
    private readonly goal: Goal,
    meter: Meter,
    private readonly options: TreeOptions,
  ) {
    this.master = new Master(model, meter, options.cutRounds > 0 ? MAX_CUTS : 0, options.overloadPrices);
    this.brancher = new Brancher(this.master);
    this.queue = new NodeQueue(options.maxQueueBytes);
  }

  /** No plan that this tree is responsible for costs less. */
  get bound(): number {
    return this.master.model.proven(Math.min(this.discardedBound, this.nodeBound, this.queue.lowestBound));
  }

  get isExhausted(): boolean {
    return this.nodeBound === Infinity && this.queue.size === 0;
  }

  /** Makes the whole problem the current node. `duals` are a first guess, by slot and then by link. */
  plantRoot(duals: Float64Array = this.master.model.noDuals()): void {
    const { master } = this;
    this.nodeBound = master.model.problem.fixedCost < Infinity && master.startFrom(duals) ? -Infinity : Infinity;
    this.cutRoundsLeft = this.options.cutRounds;
  }

  /** Works on one node. */
  *step(): Task {
    let goesOn = this.nodeBound < Infinity || (yield* this.loadNext());
    if (goesOn) {
      goesOn = yield* this.tighten();
      this.goal.solvedNode?.();
    }
    goesOn &&= this.options.style === 'dive' ? yield* this.dive() : yield* this.branch();
    if (!goesOn) this.nodeBound = Infinity;
  }

  /** With `getsRow`, the current node's master takes the cut at once. */
  keepCut(cut: Cut, getsRow: boolean): void {
    this.cuts.push(cut);
    this.master.keepCut(cut, getsRow);
  }

  private *loadNext(): Task<boolean> {
    const node = this.queue.pop();
    if (!node) return false;
    if (node.bound >= this.goal.cutoff()) return this.discard(node.bound);
    if (!this.master.loadState(node.state)) return false;
    this.nodeBound = node.bound;
    return !node.pending || (yield* this.descend(node.pending));
  }

  /** Solves the current node, with cuts and fixings. Returns true if it is left to branch on. */
  private *tighten(): Task<boolean> {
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

      if (!isWhole) {
        if (this.cutRoundsLeft-- > 0 && (yield* this.addNewCuts())) continue;
        this.cutRoundsLeft = 0;
        return true;
      }
      // A leaf becomes a plan only on a fresh basis whose objective the Lagrangian bound confirms.
      const drifted = Math.abs(objective - bound) > 2e-10 * Math.abs(bound);
      if (!master.isFresh) {
        if (!master.refresh('columns')) return false;
      } else if (drifted && restarts++ < 2) {
        if (!master.refresh('duals')) return false;
      } else {
        goal.offer(master.lots());
        return this.discard(this.nodeBound);
      }
    }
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

  /** Solves both children and queues one or both. Returns true if the master holds a child to go on with. */
  private *branch(): Task<boolean> {
    const { master, queue, goal } = this;
    master.saveCheckpoint();
    const { dearer, dearerBound } = yield* this.brancher.choose(goal.cutoff());
    if (dearerBound === undefined) {
      if (yield* this.descend(dearer)) this.enqueue();
      this.master.undo(dearer);
    } else this.discard(dearerBound);

    if (!(yield* this.descend(opposite(dearer)))) return false;
    const lowest = queue.lowestBound;
    const reach = this.nodeCount < YOUNG_NODES ? YOUNG_PLUNGE : PLUNGE;
    if (queue.isFull || !(master.objective > lowest + reach * (goal.cutoff() - lowest))) return true;
    this.enqueue();
    return false;
  }

  /** Goes into the likelier child, and leaves the other unsolved in the queue. */
  private *dive(): Task<boolean> {
    const likelier = this.brancher.guess();
    const sibling = { bound: this.nodeBound, state: this.master.saveState(), pending: opposite(likelier) };
    this.master.saveCheckpoint();
    if (yield* this.descend(likelier)) {
      this.queue.push(sibling);
      return true;
    }
    this.master.undo(likelier);
    return yield* this.descend(opposite(likelier));
  }

  private *descend(decision: Decision): Task<boolean> {
    return this.survives(yield* this.brancher.tryChild(decision, this.goal.cutoff()));
  }

  private enqueue(): void {
    const bound = Math.max(this.nodeBound, this.master.exactBound());
    this.queue.push({ bound, state: this.master.saveState(), pending: undefined });
  }

  private survives(status: number): boolean {
    if (status === CUT_OFF) return this.discard(this.master.provedBound);
    return status === STUCK ? this.discard(this.nodeBound) : true;
  }

  private discard(bound: number): false {
    this.discardedBound = Math.min(this.discardedBound, bound);
    return false;
  }
}
