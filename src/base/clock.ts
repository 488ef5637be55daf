import { setImmediate as eventLoopTurn } from 'node:timers/promises';
import type { Task } from './task.js';

/** How long a task may keep the event loop from signals, messages and progress. */
const TURN_MS = 20;

/** Ends a search at its time limit or when it is aborted. */
export class Clock {
  private nextTurn: number;

  constructor(
    /** A time on the scale of `performance.now()`. */
    private readonly deadline: number,
    private readonly signal?: AbortSignal,
    private readonly isDone: () => boolean = () => false,
  ) {
    this.nextTurn = performance.now() + TURN_MS;
  }

  get stopReason(): 'interrupted' | 'time-limit' | undefined {
    if (this.signal?.aborted) return 'interrupted';
    return performance.now() >= this.deadline || this.isDone() ? 'time-limit' : undefined;
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  /** The clock of one stage of a search. It has this share of the time left, and stops early once `isDone`. */
  stage(share: number, isDone: () => boolean = () => false): Clock {
    const now = performance.now();
    return new Clock(now + share * (this.deadline - now), this.signal, () => this.isDone() || isDone());
  }

  /** Runs a task to its end and returns its outcome, or returns undefined if the search must stop first. */
  async run<Outcome>(task: Task<Outcome>): Promise<Outcome | undefined> {
    while (!this.stopReason) {
      const step = task.next();
      if (step.done) return step.value;
      if (performance.now() < this.nextTurn) continue;
      await eventLoopTurn();
      this.nextTurn = performance.now() + TURN_MS;
    }
    return undefined;
  }

  /** Waits for work on another thread, or returns undefined if the search must stop first. */
  async wait<Outcome>(work: Promise<Outcome>): Promise<Outcome | undefined> {
    let watchdog: NodeJS.Timeout | undefined;
    const stopped = new Promise<undefined>((resolve) => {
      watchdog = setInterval(() => this.stopReason && resolve(undefined), TURN_MS);
    });
    return Promise.race([work, stopped]).finally(() => clearInterval(watchdog));
  }
}
