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

interface Part {
  /** Absent once it can raise its bound no further. */
  tree: Tree | undefined;
  bound: number;
  /** The cost of its best plan. */
  best: number;
  work: number;
}

/**
 * A bound from a tree for each stretch of the horizon (after Fragkos, Degraeve and De Reyck, 2016).
 * One tree must branch on every stretch in each of its subtrees, so its size multiplies where theirs only add up.
 */
export class Stretches {
  private readonly tracker: Board;
  private readonly meter: Meter;
  private readonly parts: readonly Part[];

  /** `duals` are the prices of the root. The tracker must have a plan. */
  constructor(
    { model, tracker, meter }: { model: EngineModel; tracker: Board; meter: Meter },
    duals: Float64Array,
    count: number,
  ) {
    this.tracker = tracker;
    this.meter = meter;
    this.parts = stretchesOf(model, duals, count).map((stretch) => {
      const part: Part = { tree: undefined, bound: -Infinity, best: model.ceiling, work: 0 };
      const offer = (): void => {
        part.best = Math.min(part.best, part.tree?.master.objective ?? Infinity);
      };
      part.tree = new Tree(stretch.model, { cutoff: () => this.cutoffOf(part), offer }, meter, {
        style: 'bound',
        cutRounds: 0,
        maxQueueBytes: STRETCH_BYTES / count,
      });
      part.tree.plantRoot(stretch.duals);
      return part;
    });
  }

  get isExhausted(): boolean {
    return this.parts.every(({ tree }) => !tree);
  }

  /** Works on one node of the stretch that has had least. */
  *step(): Task {
    const { parts, meter } = this;
    const [part] = parts.filter(({ tree }) => tree).sort((one, other) => one.work - other.work);
    if (!part?.tree) return;
    const { tree } = part;
    const workBefore = meter.work;
    yield* tree.step();
    part.work += meter.work - workBefore;
    part.bound = tree.bound;
    this.tracker.raiseBound(sum(parts.map(({ bound }) => bound)));
    // A tree whose queue is full goes depth-first, and that hardly raises its bound.
    if (!tree.isExhausted && !tree.queue.isFull) return;
    tree.master.release();
    part.tree = undefined;
  }

  release(): void {
    for (const { tree } of this.parts) tree?.master.release();
  }

  /** A stretch's bound can pass neither its best plan, nor what the others leave of the whole problem's. */
  private cutoffOf(part: Part): number {
    const others = sum(this.parts.filter((other) => other !== part).map(({ bound }) => bound));
    const most = Math.min(part.best, this.tracker.cost - others);
    return most - 1e-7 * Math.abs(most);
  }
}
