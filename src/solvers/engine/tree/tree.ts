import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { MAX_CUTS, PLUNGE, YOUNG_NODES, YOUNG_PLUNGE } from '../core/tuning.js';
import { LinkRows } from '../cuts/link-rows.js';
import { Separator } from '../cuts/separator.js';
import type { Cut } from '../lp/cut.js';
import { DualSimplex, type LpStatus } from '../lp/dual-simplex.js';
import { refactor, restart } from '../lp/factor.js';
import { Master } from '../lp/master.js';
import { MasterSolution } from '../lp/solution.js';
import { Brancher } from './branching.js';
import { type Decision, Decisions, maxCountRows, opposite } from './decisions.js';
import { fixByMargins } from './fixing.js';
import { loadNode, saveNode } from './node.js';
import { NodeQueue } from './node-queue.js';

/** What a tree searches for. */
export interface Goal {
  /** Subproblems whose bound reaches this are of no interest. */
  cutoff(): number;
  offer(lots: Float64Array): void;
  /** Called when a node has been solved, before any branching on it. */
  solvedNode?(): void;
}

export interface RowPrices {
  /** For a unit of time. */
  readonly bySlot: Float64Array;
  /** For a breach of 1. */
  readonly byLink: Float64Array;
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
  readonly solution: MasterSolution;
  readonly brancher: Brancher;
  readonly separator: Separator;
  nodeCount = 0;

  private readonly master: Master;
  private readonly simplex: DualSimplex;
  private readonly decisions: Decisions;
  private readonly linkRows: LinkRows;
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
    const extraRows = maxCountRows(model) + (options.cutRounds > 0 ? MAX_CUTS : 0);
    this.master = new Master(model, meter, extraRows, options.overloadPrices?.bySlot);
    this.linkRows = new LinkRows(this.master, options.overloadPrices?.byLink);
    this.simplex = new DualSimplex(this.master);
    this.solution = new MasterSolution(this.master);
    this.decisions = new Decisions(this.master, this.solution);
    this.brancher = new Brancher(this.master, this.simplex, this.decisions);
    this.separator = new Separator(this.master, this.solution);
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
  plantRoot(duals: Float64Array = new Float64Array(0)): void {
    const { basis, model } = this.master;
    const cuts: Cut[] = [];
    duals.forEach((dual, row) => {
      if (row < model.slotCount) basis.dual[row] = dual;
      else if (dual > 0) {
        basis.dual[model.slotCount + cuts.length] = dual;
        cuts.push(this.linkRows.cutOf(row - model.slotCount));
      }
    });
    basis.cuts = cuts;
    this.nodeBound = model.problem.fixedCost < Infinity && restart(this.master) ? -Infinity : Infinity;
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

  /** The duals of the node last solved, by slot and then by link. */
  duals(): Float64Array {
    const { basis, model } = this.master;
    const duals = model.noDuals();
    duals.set(basis.dual.subarray(0, model.slotCount));
    basis.cuts.forEach(({ link }, index) => {
      if (link >= 0) duals[model.slotCount + link] = basis.dual[model.slotCount + index];
    });
    return duals;
  }

  private *loadNext(): Task<boolean> {
    const node = this.queue.pop();
    if (!node) return false;
    if (node.bound >= this.goal.cutoff()) return this.discard(node.bound);
    if (!loadNode(this.master, node)) return false;
    this.nodeBound = node.bound;
    return !node.pending || (yield* this.descend(node.pending));
  }

  /** Solves the current node, with cuts and fixings. Returns true if it is left to branch on. */
  private *tighten(): Task<boolean> {
    const { master, solution, simplex, separator, goal } = this;
    this.nodeCount++;
    for (let restarts = 0, recalls = 0, lastObjective = -Infinity; ; ) {
      if (!this.survives(yield* simplex.solve(goal.cutoff()))) return false;
      // Links that leave at no gain could come and go for ever.
      const { objective } = master.basis;
      master.dropSlackCuts(objective - lastObjective > 1e-9 * Math.abs(objective));
      lastObjective = Math.max(lastObjective, objective);
      solution.update();
      if (this.linkRows.addBroken(solution.values)) continue;
      if (!solution.isWhole && recalls++ === 0 && separator.recallCuts()) continue;
      const { bound, excludedBound } = fixByMargins(master, solution, goal.cutoff());
      this.discard(excludedBound);
      this.nodeBound = Math.max(this.nodeBound, bound);
      if (this.nodeBound >= goal.cutoff()) return this.discard(this.nodeBound);

      if (!solution.isWhole) {
        if (this.cutRoundsLeft-- > 0 && (yield* separator.addNewCuts())) continue;
        this.cutRoundsLeft = 0;
        return true;
      }
      // A leaf becomes a plan only on a fresh basis whose objective the Lagrangian bound confirms.
      const drifted = Math.abs(master.basis.objective - bound) > 2e-10 * Math.abs(bound);
      if (master.basis.pivotsSinceRefactor > 0) {
        if (!(refactor(master) || restart(master))) return false;
      } else if (drifted && restarts++ < 2) {
        if (!restart(master)) return false;
      } else {
        goal.offer(solution.lots());
        return this.discard(this.nodeBound);
      }
    }
  }

  /** Solves both children and queues one or both. Returns true if the master holds a child to go on with. */
  private *branch(): Task<boolean> {
    const { master, queue, goal } = this;
    master.saveCheckpoint();
    const { dearer, dearerBound } = yield* this.brancher.choose(goal.cutoff());
    if (dearerBound === undefined) {
      if (yield* this.descend(dearer)) this.enqueue();
      this.decisions.undo(dearer);
    } else this.discard(dearerBound);

    if (!(yield* this.descend(opposite(dearer)))) return false;
    const lowest = queue.lowestBound;
    const reach = this.nodeCount < YOUNG_NODES ? YOUNG_PLUNGE : PLUNGE;
    if (queue.isFull || !(master.basis.objective > lowest + reach * (goal.cutoff() - lowest))) return true;
    this.enqueue();
    return false;
  }

  /** Goes into the likelier child, and leaves the other unsolved in the queue. */
  private *dive(): Task<boolean> {
    const likelier = this.brancher.guess();
    const sibling = saveNode(this.master, this.nodeBound, opposite(likelier));
    this.master.saveCheckpoint();
    if (yield* this.descend(likelier)) {
      this.queue.push(sibling);
      return true;
    }
    this.decisions.undo(likelier);
    return yield* this.descend(opposite(likelier));
  }

  private *descend(decision: Decision): Task<boolean> {
    return this.survives(yield* this.brancher.tryChild(decision, this.goal.cutoff()));
  }

  private enqueue(): void {
    this.queue.push(saveNode(this.master, Math.max(this.nodeBound, this.simplex.exactBound())));
  }

  private survives(status: LpStatus): boolean {
    if (status === 'cut-off') return this.discard(this.simplex.provedBound);
    return status === 'stuck' ? this.discard(this.nodeBound) : true;
  }

  private discard(bound: number): false {
    this.discardedBound = Math.min(this.discardedBound, bound);
    return false;
  }
}
