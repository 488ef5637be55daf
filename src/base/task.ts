/** A computation that pauses often, so that its caller can look at the clock or give another one a turn. */
export type Task<Outcome = void> = Generator<void, Outcome, void>;

/** Runs a task to its end without pausing. */
export function finish<Outcome>(task: Task<Outcome>): Outcome {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** What a solve reports of its own work. Every part of it adds to the same counts. */
export interface Effort {
  nodes: number;
  pivots: number;
}

/** Work between pauses: a fraction of a millisecond. */
const SLICE = 10_000;

/**
 * Counts effort in item-periods visited, of which a core does some 5·10⁷ a second.
 * Searches decide by this count and never by the clock, so that runs repeat.
 */
export class Meter {
  work = 0;
  private pauseAt = SLICE;

  constructor(readonly effort: Effort = { nodes: 0, pivots: 0 }) {}

  /** True once in each slice of work. */
  shouldPause(): boolean {
    if (this.work < this.pauseAt) return false;
    this.pauseAt = this.work + SLICE;
    return true;
  }
}
