import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { LARGE_CELLS, SWEEP_BYTES, SWEEP_GROWTH, SWEEP_RESERVE } from '../core/tuning.js';
import { opposite } from './branching.js';
import { Explorer, type Goal } from './explorer.js';
import { bytesOf, NodeQueue, type SearchNode } from './node-queue.js';

/** With batches or carries the other searches find better plans. With many links, plans come from the local search. */
export function suitsSweep({ fixings, hasBatches, hasManyLinks, layout }: EngineModel): boolean {
  return fixings.length <= LARGE_CELLS && !hasBatches && !hasManyLinks && !layout.hasCarries;
}

/**
 * A beam search for plans, which makes the setups whole from the first period on and then fixes them.
 *
 * Each period adds a little to the bound, so only nodes that have come equally far can be compared. Every period has a
 * queue of its own, and a *pass* takes the best few nodes of each on to the next. Each pass is wider than the last.
 */
export class Sweep extends Explorer {
  passCount = 0;
  /** By period: the nodes whose setups are fixed in all the periods before it. */
  private readonly queues: readonly NodeQueue[];
  private period = 0;
  private width = 1;
  /** How many more nodes this pass takes from the period. */
  private turnsLeft = 1;
  /** Of the latest node. */
  private nodeBytes = 0;

  constructor(model: EngineModel, goal: Goal, meter: Meter) {
    super(model, goal, meter, { cutRounds: 0 });
    this.queues = Array.from({ length: model.periodCount }, () => new NodeQueue(Infinity));
  }

  get isExhausted(): boolean {
    return this.nodeBound === Infinity && this.queues.every(({ size }) => size === 0);
  }

  /** Works on one node. */
  *step(): Task {
    let goesOn = this.nodeBound < Infinity || (yield* this.loadNext());
    goesOn &&= (yield* this.tighten()) && !this.passesOn() && (yield* this.branch());
    if (!goesOn) this.nodeBound = Infinity;
  }

  private *loadNext(): Task<boolean> {
    const { queues } = this;
    while (this.turnsLeft < 1 || queues[this.period].size === 0) {
      const queue = queues[this.period];
      queue.keepNext(queue.lowestBound < this.goal.cutoff() ? Math.ceil(SWEEP_RESERVE * this.width) : 0);
      if (this.isExhausted) return false;
      this.period = (this.period + 1) % queues.length;
      if (this.period === 0) {
        this.passCount++;
        this.width = Math.min(
          SWEEP_BYTES / (SWEEP_RESERVE * queues.length * this.nodeBytes),
          SWEEP_GROWTH * this.width,
        );
      }
      this.turnsLeft = Math.ceil(this.width);
    }
    const node = queues[this.period].pop();
    return node !== undefined && (yield* this.load(node));
  }

  /** The end of the real period that the pass is in. Its lanes are made whole together. */
  private get end(): number {
    return this.period + this.master.model.problem.laneCount;
  }

  /** If the period's setups are whole, fixes them and queues the node for a later period. */
  private passesOn(): boolean {
    const { master, end } = this;
    const next = this.brancher.firstOpenPeriod();
    if (next < end) return false;
    master.keepSetupsBefore(end);
    this.queues[next - (next % master.model.problem.laneCount)].push(this.snapshot());
    this.turnsLeft--;
    return true;
  }

  /** Solves both children, and queues the dearer. Returns true if the master holds the other. */
  private *branch(): Task<boolean> {
    const { master } = this;
    const queue = this.queues[this.period];
    const decision = this.brancher.guessBefore(this.end);
    master.saveCheckpoint();
    const sibling = (yield* this.descend(decision)) ? this.snapshot() : undefined;
    master.undo(decision);
    const isAlive = yield* this.descend(opposite(decision));
    if (!sibling) return isAlive;
    if (isAlive && master.objective <= sibling.bound) {
      queue.push(sibling);
      return true;
    }
    if (isAlive) queue.push(this.snapshot());
    return yield* this.load(sibling);
  }

  /** A sweep proves nothing, so the simplex's own objective will do for a bound. */
  private snapshot(): SearchNode {
    const node = { bound: this.master.objective, state: this.master.saveState(), pending: undefined };
    this.nodeBytes = bytesOf(node);
    return node;
  }
}
