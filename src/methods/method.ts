import type { Clock } from '../search/clock.js';
import type { Tracker } from '../search/tracker.js';

/** What a method works with. It reports plans and bounds to the tracker, and stops when the clock says so. */
export interface Run {
  readonly tracker: Tracker;
  readonly clock: Clock;
  readonly threads: number;
}

export interface Outcome {
  /** The method that did the work. */
  readonly method: string;
  /** What it means if the method ends by itself with nothing proved. */
  readonly unproved: 'finished' | 'numerical';
}

export interface Method {
  /** One line for `--help`. */
  readonly summary: string;
  run(run: Run): Promise<Outcome>;
}
