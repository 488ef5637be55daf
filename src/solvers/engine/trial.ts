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
import { FEW_CARRY_LANES } from './kernel/constants.js';
import type { SearchContext } from './search/context.js';

/** Whether a model has a shape on which no search of an LP does better than the engine. */
export function isEnginesBest({ itemCount, periodCount, hasManyLinks, hasBatches, problem }: EngineModel): boolean {
  const [cellCount, isShort] = [
    itemCount * periodCount,
    periodCount <= PERIODS_PER_ITEM * itemCount * problem.laneCount,
  ];
  if (hasBatches && cellCount <= FEW_CELLS_IN_BATCHES) return false;
  if (problem.carryOver.lag > FEW_CARRY_LANES && cellCount <= FEW_CELLS) return false;
  return hasManyLinks ? cellCount > FEW_CELLS && isShort : itemCount > 2 && (isShort || cellCount > LARGE_CELLS);
}

/** The clock of an engine on trial. It runs for as long as the engine promises to end soon. */
export function trialClockOf({ tracker, meter, model }: SearchContext, clock: Clock): Clock {
  // Branch-and-cut takes a small model next, and is often done before the usual review.
  const patience = new Patience(tracker, meter, FIRST_TRIAL_REVIEW / (model.fixings.length <= FEW_CELLS ? 8 : 1));
  return clock.stage(TRIAL_SHARE, () => patience.isOver() && !tracker.settled);
}

/** Tells when the engine should hand a problem over: once its gap no longer closes quickly. */
class Patience {
  private lastGap = 1;
  private hasEnded = false;

  constructor(
    private readonly tracker: Board,
    private readonly meter: Meter,
    private reviewAt: number,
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
