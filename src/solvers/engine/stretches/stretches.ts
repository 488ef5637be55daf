import { sum } from '../../../base/arrays.js';
import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { JOINT_SHARE, STRETCH_BYTES } from '../core/tuning.js';
import type { Goal } from '../tree/explorer.js';
import type { Tree } from '../tree/tree.js';
import { type Division, stretchesOf } from './division.js';
import { JointTree } from './joint-tree.js';
import { type Leaf, StretchTree } from './stretch-tree.js';

/** What is known of each stretch, over all threads. Plain data, so it can cross threads. */
export interface StretchBounds {
  /** The least that any plan costs there. */
  readonly floors: readonly number[];
  readonly leastLeaves: readonly number[];
}

/**
 * A search with a tree for each stretch of the horizon (after Fragkos, Degraeve and De Reyck, 2016).
 * One tree must branch on every stretch in each of its subtrees, so its size multiplies where theirs only add up.
 *
 * Every plan lies in one node of each stretch, and costs at least the sum of their bounds. So a stretch drops a node that is
 * too dear even with the best of the others, and the joint tree searches the choices of leaves that are left.
 */
export class Stretches {
  /** Those of the stretches, and then the joint tree. */
  readonly trees: readonly Tree[];
  /** By tree. */
  readonly work: number[];
  standing: StretchBounds;
  /** For the whole problem, as `learn` last found. */
  bound = -Infinity;
  private readonly parts: readonly StretchTree[];
  private readonly joint: JointTree;

  /** The trees start empty. */
  constructor(
    { model, meter, threads }: { model: EngineModel; meter: Meter; threads: number },
    private readonly goal: Goal,
    readonly division: Division,
  ) {
    const stretches = stretchesOf(model, division);
    const bytes = STRETCH_BYTES / (stretches.length + 1) / threads;
    this.parts = stretches.map(
      (stretch, rank) => new StretchTree(stretch, rank, { ...goal, cutoff: () => this.cutoffOf(rank) }, meter, bytes),
    );
    this.joint = new JointTree(model, goal, meter, bytes, stretches);
    this.trees = [...this.parts, this.joint];
    this.work = this.trees.map(() => 0);
    this.standing = { floors: stretches.map(() => -Infinity), leastLeaves: stretches.map(() => Infinity) };
  }

  plantRoots(): void {
    for (const part of this.parts) part.plantRoot(part.stretch.duals);
  }

  /** A tree that is full goes depth-first, and that hardly raises its bound. */
  get isIdle(): boolean {
    return this.trees.every(({ isExhausted }) => isExhausted) || this.trees.some(({ isFull }) => isFull);
  }

  /** Works on one node. */
  *step(): Task {
    const { meter } = this.joint.master;
    const [next, workBefore] = [this.nextTree(), meter.work];
    yield* this.trees[next].step();
    this.work[next] += meter.work - workBefore;
  }

  takeLeaves(): Leaf[] {
    return this.parts.flatMap((part) => part.takeLeaves());
  }

  /** Takes in new leaves. `bounds` are by tree, and hold for those leaves and for all that is left in it on any thread. */
  learn(bounds: readonly number[], leaves: readonly Leaf[]): void {
    const leastLeaves = [...this.standing.leastLeaves];
    for (const leaf of leaves) {
      leastLeaves[leaf.rank] = Math.min(leastLeaves[leaf.rank], leaf.bound);
      this.joint.add(leaf, bounds[leaf.rank]);
    }
    this.standing = { floors: leastLeaves.map((least, rank) => Math.min(least, bounds[rank])), leastLeaves };
    this.bound = Math.min(
      ...bounds.map((bound, rank) =>
        rank < this.parts.length && bound < Infinity ? bound + this.othersOf(rank) : bound,
      ),
    );
  }

  /** The same for a thread that has the trees to itself. */
  learnAlone(): void {
    const bounds = this.trees.map(({ bound }) => bound);
    const leaves = this.takeLeaves();
    this.learn(bounds, leaves);
    if (leaves.length > 0) this.learnAlone();
  }

  release(): void {
    for (const { master } of this.trees) master.release();
  }

  /** The one that holds the bound down, or if several do, the one that has had least. The joint tree also finds the plans. */
  private nextTree(): number {
    const { trees, joint, work, standing } = this;
    let next = trees.length - 1;
    if (!joint.isExhausted && work[next] < JOINT_SHARE * sum(work)) return next;
    const leads = trees.map((tree, rank) =>
      tree.isExhausted ? Infinity : Math.max(0, tree.bound - (standing.leastLeaves[rank] ?? sum(standing.floors))),
    );
    for (let rank = 0; rank < trees.length; rank++) {
      if (!trees[rank].isExhausted && (leads[rank] - leads[next] || work[rank] - work[next]) < 0) next = rank;
    }
    return next;
  }

  /** The least that all stretches but one cost. */
  private othersOf(rank: number): number {
    return this.standing.floors.reduce((total, floor, other) => (other === rank ? total : total + floor), 0);
  }

  /** It is a hair too high, so that rounding does not leave the sum short of the goal's. */
  private cutoffOf(rank: number): number {
    const others = this.othersOf(rank);
    return others > -Infinity ? this.goal.cutoff() * (1 + 1e-13) - others : this.joint.master.model.ceiling;
  }
}
