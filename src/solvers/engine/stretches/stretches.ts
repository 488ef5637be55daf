import { sum } from '../../../base/arrays.js';
import type { Meter, Task } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import type { EngineModel } from '../core/model.js';
import { LARGE_CELLS, MAX_STRETCHED_PERIODS, STRETCH_BYTES, STRETCH_LENGTH } from '../core/tuning.js';
import { Tree } from '../tree/tree.js';
import { stretchesOf } from './division.js';

export function suitsStretches({ isPlain, hasRules, layout, periodCount, fixings }: EngineModel): boolean {
  return (
    isPlain && !hasRules && !layout.hasCarries && periodCount <= MAX_STRETCHED_PERIODS && fixings.length <= LARGE_CELLS
  );
}

/** Into how many stretches a model's horizon is best divided. */
export function stretchCountOf(model: EngineModel): number {
  return suitsStretches(model) ? Math.round(model.periodCount / model.problem.laneCount / STRETCH_LENGTH) : 0;
}

/**
 * A bound from a tree for each stretch of the horizon (after Fragkos, Degraeve and De Reyck, 2016).
 * One tree must branch on every stretch in each of its subtrees, so its size multiplies where theirs only add up.
 */
export class Stretches {
  private readonly tracker: Board;
  private readonly meter: Meter;
  private readonly trees: readonly Tree[];
  /** By stretch: the work that it has had, and the cost of its best plan. */
  private readonly work: number[];
  private readonly best: number[];

  /** `duals` are the prices of the root. The tracker must have a plan. */
  constructor(
    { model, tracker, meter }: { model: EngineModel; tracker: Board; meter: Meter },
    duals: Float64Array,
    count: number,
  ) {
    const stretches = stretchesOf(model, duals, count);
    this.tracker = tracker;
    this.meter = meter;
    this.work = stretches.map(() => 0);
    this.best = stretches.map(() => model.ceiling);
    this.trees = stretches.map((stretch, rank) => {
      const offer = (): void => {
        this.best[rank] = Math.min(this.best[rank], this.trees[rank].master.objective);
      };
      const tree = new Tree(stretch.model, { cutoff: () => this.cutoffOf(rank), offer }, meter, {
        style: 'bound',
        cutRounds: 0,
        maxQueueBytes: STRETCH_BYTES / stretches.length,
      });
      tree.plantRoot(stretch.duals);
      return tree;
    });
  }

  get isExhausted(): boolean {
    return this.trees.every(isSpent);
  }

  /** Works on one node of the stretch that has had least. */
  *step(): Task {
    const { trees, meter } = this;
    const waiting = this.work.map((work, rank) => (isSpent(trees[rank]) ? Infinity : work));
    const rank = waiting.indexOf(Math.min(...waiting));
    const workBefore = meter.work;
    yield* trees[rank].step();
    this.work[rank] += meter.work - workBefore;
    this.tracker.raiseBound(sum(trees.map(({ bound }) => bound)));
  }

  release(): void {
    for (const { master } of this.trees) master.release();
  }

  /** A stretch's bound can pass neither its best plan, nor what the others leave of the whole problem's. */
  private cutoffOf(rank: number): number {
    const others = sum(this.trees.map(({ bound }, other) => (other === rank ? 0 : bound)));
    const most = Math.min(this.best[rank], this.tracker.cost - others);
    return most - 1e-7 * Math.abs(most);
  }
}

/** A tree whose queue is full goes depth-first, and that hardly raises its bound. */
function isSpent({ isExhausted, queue }: Tree): boolean {
  return isExhausted || queue.isFull;
}
