import type { Clock } from '../../base/clock.js';
import type { Meter } from '../../base/task.js';
import type { Scoreboard } from '../runtime/scoreboard.js';
import type { EngineModel } from './core/model.js';
import { LARGE_CELLS } from './core/tuning.js';
import { runEngine, type Stage } from './engine.js';
import type { SearchContext } from './search/searcher.js';

/** With no more setups than this, HiGHS does best on the standard model, with no stages before it. */
export const FEW_CELLS = 400;
/** With no more setups than this, batches that barely fit are a knapsack, on which the cuts of HiGHS do better. */
const FEW_CELLS_IN_BATCHES = 80;
/** With more periods than this for each item, the master has many rows and little to mix. */
const PERIODS_PER_ITEM = 6;
/** The most that a trial may have of the time left. */
const TRIAL_SHARE = 0.3;
/** In a `Meter`'s work. It is about a tenth of a second, and each later review comes after twice as much. */
const FIRST_REVIEW = 4e6;
/** A search whose gap shrinks to this share between reviews will soon end. */
const PROMISING_SHARE = 0.7;

/** Whether a model has a shape on which HiGHS never does better than the engine. */
export function isEnginesBest({ itemCount, periodCount, hasManyLinks, hasBatches }: EngineModel): boolean {
  const [cellCount, isShort] = [itemCount * periodCount, periodCount <= PERIODS_PER_ITEM * itemCount];
  if (hasBatches && cellCount <= FEW_CELLS_IN_BATCHES) return false;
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
  private reviewAt = FIRST_REVIEW;
  private lastGap = 1;
  private hasEnded = false;

  constructor(
    private readonly tracker: Scoreboard,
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
