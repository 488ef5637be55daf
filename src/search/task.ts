/** A computation that pauses often, so that its caller can look at the clock or give another one a turn. */
export type Task<Outcome = void> = Generator<void, Outcome, void>;

/** Work between pauses: about a tenth of a millisecond. */
const SLICE = 10_000;

/**
 * Counts effort in item-periods visited, of which a core does some 10⁸ a second.
 * Searches decide by this count and never by the clock, so that runs repeat.
 */
export class Meter {
  work = 0;
  private pauseAt = SLICE;

  /** True once in each slice of work. */
  shouldPause(): boolean {
    if (this.work < this.pauseAt) return false;
    this.pauseAt = this.work + SLICE;
    return true;
  }
}
