import type { Meter, Task } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import type { EngineModel } from '../core/model.js';
import type { Schedule } from '../core/schedule.js';
import { CUT_ROUNDS, EXACT_WORK, QUEUE_BYTES, STRETCH_GAP } from '../core/tuning.js';
import { NeighbourhoodSearch } from '../neighbourhoods/neighbourhood-search.js';
import { Stretches, stretchCountOf } from '../stretches/stretches.js';
import type { Goal } from '../tree/explorer.js';
import { Sweep, suitsSweep } from '../tree/sweep.js';
import { Tree } from '../tree/tree.js';
import { Allowance } from './allowance.js';

/** What the parts of one thread's search have in common. */
export interface SearchContext {
  readonly model: EngineModel;
  readonly tracker: Board;
  readonly meter: Meter;
  /** How many threads the search may come to have. */
  readonly threads: number;
  readonly seed: number;
}

interface Root {
  readonly bound: number;
  readonly duals: Float64Array;
}

/** One thread's search. A tree and stretches raise the bound, and neighbourhoods and a sweep look for plans. They take turns. */
export class Searcher {
  tree: Tree;
  /** Absent until there is a schedule to start from. */
  neighbourhoods: NeighbourhoodSearch | undefined;
  /** Only the thread that has solved the root has these three. */
  root: Root | undefined;
  private sweep: Sweep | undefined;
  private stretches: Stretches | undefined;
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

  release(): void {
    this.tree.master.release();
    this.sweep?.master.release();
    this.stretches?.release();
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
  *restartWithCuts(duals: Float64Array): Task {
    if (this.turn) yield* this.turn;
    this.turn = undefined;
    const { table } = this.tree.brancher.pseudocosts;
    this.usesCuts = true;
    this.tree.master.release();
    this.tree = this.newTree();
    this.tree.brancher.pseudocosts.table.set(table);
    this.tree.plantRoot(duals);
    yield* this.tree.step();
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

  private get goal(): Goal {
    const { model, tracker, meter } = this.context;
    return {
      cutoff: () => Math.min(model.ceiling, tracker.cutoff(meter.work < EXACT_WORK ? 0 : tracker.target.gap)),
      offer: (lots) => tracker.offer(lots),
    };
  }

  /** Gives one turn to whichever search is behind its share. */
  private *takeTurn(): Task {
    const { tree, neighbourhoods, allowance, root } = this;
    const { model, meter, tracker } = this.context;
    const [workBefore, costBefore] = [meter.work, tracker.cost];
    if (root && this.sweepIsDue) {
      this.sweep ??= this.newSweep(root);
      yield* this.sweep.step();
      allowance.chargeSweep(meter.work - workBefore, tracker.cost < costBefore || this.sweep.passCount === 0);
    } else if (neighbourhoods && allowance.neighbourhoodsAreDue) {
      yield* neighbourhoods.step(tree.nodeCount > 0 ? tree.master : undefined);
      allowance.chargeNeighbourhoods(meter.work - workBefore, neighbourhoods.failures === 0);
    } else if (root && this.stretchesAreDue(root)) {
      this.stretches ??= new Stretches(this.context, root.duals, stretchCountOf(model));
      yield* this.stretches.step();
      allowance.chargeStretches(meter.work - workBefore);
    } else {
      yield* tree.step();
      allowance.chargeTree(meter.work - workBefore);
    }
  }

  private get sweepIsDue(): boolean {
    return this.allowance.sweepIsDue && suitsSweep(this.context.model) && !this.sweep?.isExhausted;
  }

  private newSweep({ duals }: Root): Sweep {
    const sweep = new Sweep(this.context.model, this.goal, this.context.meter);
    sweep.plantRoot(duals);
    return sweep;
  }

  private stretchesAreDue({ bound }: Root): boolean {
    const { model, tracker } = this.context;
    const isWide = tracker.lots !== undefined && this.tree.bound < (1 - STRETCH_GAP) * tracker.cost;
    if (!isWide || stretchCountOf(model) < 2 || this.stretches?.isExhausted) return false;
    return this.allowance.stretchesAreDue(Math.max(0, this.tree.bound - bound) / (tracker.cost - bound));
  }
}
