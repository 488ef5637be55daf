import type { Meter } from '../../base/task.js';
import type { Tracker } from '../runtime/tracker.js';

/** In a `Meter`'s work. It is about a tenth of a second, and each later review comes after twice as much. */
const FIRST_REVIEW = 4e6;
/** A search whose gap shrinks to this share between reviews will soon end. */
const PROMISING_SHARE = 0.7;

/** Tells when the engine should hand a problem over: once its gap no longer closes quickly. */
export class Patience {
  private reviewAt = FIRST_REVIEW;
  private lastGap = 1;
  private hasEnded = false;

  constructor(
    private readonly tracker: Tracker,
    private readonly meter: Meter,
  ) {}

  isOver(): boolean {
    const { tracker, meter } = this;
    if (!this.hasEnded && meter.work >= this.reviewAt) {
      const gap = tracker.plan ? 1 - Math.max(0, tracker.bound) / tracker.cost : 1;
      this.hasEnded = gap > PROMISING_SHARE * this.lastGap;
      this.lastGap = gap;
      this.reviewAt = 2 * meter.work;
    }
    return this.hasEnded;
  }
}
