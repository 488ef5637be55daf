import type { Meter, Task } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import type { EngineModel } from '../core/model.js';
import type { Schedule } from '../core/schedule.js';
import { CUT_ROUNDS, EXACT_WORK, QUEUE_BYTES } from '../core/tuning.js';
import { NeighbourhoodSearch } from '../neighbourhoods/neighbourhood-search.js';
import { type Goal, Tree } from '../tree/tree.js';
import { Allowance } from './allowance.js';
import type { Beams } from './beams.js';

/** What the parts of one thread's search have in common. */
export interface SearchContext {
  readonly model: EngineModel;
  readonly tracker: Board;
  readonly meter: Meter;
  /** How many threads the search may come to have. */
  readonly threads: number;
  readonly seed: number;
}

/** One thread's search: a tree for the bound and neighbourhoods for the plan, taking turns. */
export class Searcher {
  tree: Tree;
  /** Absent until there is a schedule to start from. */
  neighbourhoods: NeighbourhoodSearch | undefined;
  /** Only the thread that has solved the root has them. */
  beams: Beams | undefined;
  /** The turn that is under way. */
  private turn: Task | undefined;
  private readonly allowance: Allowance;

  /** The tree starts empty. */
  constructor(
    readonly context: SearchContext,
    public usesCuts: boolean,
  ) {
    this.tree = this.newTree();
    this.allowance = new Allowance(context.tracker);
  }

  /** The schedule may have overload. */
  improveFrom(schedule: Schedule): void {
    const { tracker, meter, seed } = this.context;
    this.neighbourhoods = new NeighbourhoodSearch(schedule, tracker, meter, seed);
  }

  /** Goes on until the meter shows `work`, which may be in the middle of a turn, or until the tree is exhausted. */
  *workUntil(work: number): Task {
    while (this.context.meter.work < work && !this.tree.isExhausted) {
      this.turn ??= this.takeTurn();
      if (this.turn.next().done) this.turn = undefined;
      else yield;
    }
  }

  /** Starts the tree again with cuts at its root, and keeps what it has learnt about branching. */
  restartWithCuts(duals: Float64Array): void {
    const { table } = this.tree.brancher.pseudocosts;
    this.turn = undefined;
    this.usesCuts = true;
    this.tree.master.release();
    this.tree = this.newTree();
    this.tree.brancher.pseudocosts.table.set(table);
    this.tree.plantRoot(duals);
  }

  private newTree(): Tree {
    const { model, tracker, meter, threads } = this.context;
    const goal: Goal = {
      cutoff: () => Math.min(model.ceiling, tracker.cutoff(meter.work < EXACT_WORK ? 0 : tracker.target.gap)),
      offer: (lots) => tracker.offer(lots),
      solvedNode: () => {
        if (tracker.effort.nodes === 0) tracker.raiseBound(this.tree.bound);
        tracker.effort.nodes++;
      },
    };
    return new Tree(model, goal, meter, {
      style: 'prove',
      cutRounds: this.usesCuts ? CUT_ROUNDS : 0,
      maxQueueBytes: QUEUE_BYTES / threads,
    });
  }

  /** Gives one turn to the tree or to the neighbourhoods, whichever is behind. */
  private *takeTurn(): Task {
    const { tree, neighbourhoods, allowance } = this;
    const { meter } = this.context;
    const workBefore = meter.work;
    if (neighbourhoods && this.beams?.isDue) {
      const schedule = yield* this.beams.next();
      if (schedule) neighbourhoods.consider(schedule);
    } else if (neighbourhoods && allowance.neighbourhoodsAreDue) {
      yield* neighbourhoods.step(tree.nodeCount > 0 ? tree.master : undefined);
      allowance.chargeNeighbourhoods(meter.work - workBefore, neighbourhoods.failures === 0);
    } else {
      yield* tree.step();
      allowance.chargeTree(meter.work - workBefore);
    }
  }
}
