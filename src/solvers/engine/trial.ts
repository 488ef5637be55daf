import type { Clock } from '../../base/clock.js';
import type { Meter } from '../../base/task.js';
import type { Board } from '../runtime/scoreboard.js';
import type { EngineModel } from './core/model.js';
import {
  FEW_CELLS,
  FEW_CELLS_IN_BATCHES,
  FIRST_TRIAL_REVIEW,
  LARGE_CELLS,
  PERIODS_PER_ITEM,
  PROMISING_SHARE,
  TRIAL_SHARE,
} from './core/tuning.js';
import { runEngine, type Stage } from './engine.js';
import { FEW_CARRY_LANES } from './kernel/constants.js';
import type { SearchContext } from './search/context.js';

/** Whether a model has a shape on which HiGHS never does better than the engine. */
export function isEnginesBest({ itemCount, periodCount, hasManyLinks, hasBatches, problem }: EngineModel): boolean {
  const [cellCount, isShort] = [
    itemCount * periodCount,
    periodCount <= PERIODS_PER_ITEM * itemCount * problem.laneCount,
  ];
  if (hasBatches && cellCount <= FEW_CELLS_IN_BATCHES) return false;
  if (problem.carryOver.lag > FEW_CARRY_LANES && cellCount <= FEW_CELLS) return false;
  return hasManyLinks ? cellCount > FEW_CELLS && isShort : itemCount > 2 && (isShort || cellCount > LARGE_CELLS);
}

/** Runs the engine on one thread, for as long as it promises to end soon. */
export async function runOnTrial(context: SearchContext, clock: Clock): Promise<Stage> {
  const patience = new Patience(context.tracker, context.meter);
  return runEngine(
    { ...context, threads: 1 },
    clock.stage(TRIAL_SHARE, () => patience.isOver() && !context.tracker.settled),
  );
}

/** Tells when the engine should hand a problem over: once its gap no longer closes quickly. */
class Patience {
  private reviewAt = FIRST_TRIAL_REVIEW;
  private lastGap = 1;
  private hasEnded = false;

  constructor(
    private readonly tracker: Board,
    private readonly meter: Meter,
  ) {}

  isOver(): boolean {
    const { tracker, meter } = this;
    if (!this.hasEnded && meter.work >= this.reviewAt) {
      const gap = tracker.lots ? 1 - Math.max(0, tracker.bound) / tracker.cost : 1;
      this.hasEnded = gap > PROMISING_SHARE * this.lastGap;
      this.lastGap = gap;
      this.reviewAt = 2 * meter.work;
    }
    return this.hasEnded;
  }
}
