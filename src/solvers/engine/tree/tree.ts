import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { PLUNGE, YOUNG_NODES, YOUNG_PLUNGE } from '../core/tuning.js';
import { opposite } from './branching.js';
import { Explorer, type Goal, type MasterOptions } from './explorer.js';
import { NodeQueue } from './node-queue.js';

export interface TreeOptions extends MasterOptions {
  /**
   * `bound` probes its branches and follows the lowest bound. `prove` strays a little from that, to look for plans.
   * `dive` guesses, and makes for the leaves.
   */
  readonly style: 'bound' | 'prove' | 'dive';
  readonly maxQueueBytes: number;
}

/** Branch-and-price. It keeps every node that may hold a better plan, so its bound holds for the whole problem. */
export class Tree extends Explorer {
  readonly queue: NodeQueue;
  /** Those of the first node that it solves, by slot and then by link. */
  rootDuals: Float64Array;

  constructor(
    model: EngineModel,
    goal: Goal,
    meter: Meter,
    private readonly options: TreeOptions,
  ) {
    super(model, goal, meter, options);
    this.queue = new NodeQueue(options.maxQueueBytes);
    this.rootDuals = model.noDuals();
  }

  /** No plan that this tree is responsible for costs less. */
  get bound(): number {
    return this.master.model.proven(Math.min(this.discardedBound, this.nodeBound, this.queue.lowestBound));
  }

  get isExhausted(): boolean {
    return this.nodeBound === Infinity && this.queue.size === 0;
  }

  /** Whether it has used up its memory. */
  get isFull(): boolean {
    return this.queue.isFull;
  }

  /** Works on one node. */
  *step(): Task {
    let goesOn = this.nodeBound < Infinity || (yield* this.loadNext());
    if (goesOn) {
      goesOn = yield* this.tighten();
      if (this.nodeCount === 1) this.rootDuals = this.master.duals();
      this.goal.solvedNode?.();
    }
    goesOn &&= this.options.style === 'dive' ? yield* this.dive() : yield* this.branch();
    if (!goesOn) this.nodeBound = Infinity;
  }

  protected *loadNext(): Task<boolean> {
    const node = this.queue.pop();
    return node !== undefined && (yield* this.load(node));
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
    const reach = this.options.style === 'bound' ? 0 : this.nodeCount < YOUNG_NODES ? YOUNG_PLUNGE : PLUNGE;
    if (this.isFull || !(master.objective > lowest + reach * (goal.cutoff() - lowest))) return true;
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

  private enqueue(): void {
    const bound = Math.max(this.nodeBound, this.master.exactBound());
    this.queue.push({ bound, state: this.master.saveState(), pending: undefined });
  }
}
