/** Work between pauses: a fraction of a millisecond. */
export const SLICE: f64 = 10_000;

/** What has been done since the caller last added it to its `Meter`. */
export class Tally {
  work: f64 = 0;
  pivots: i32 = 0;

  takeWork(): f64 {
    const work = this.work;
    this.work = 0;
    return work;
  }

  takePivots(): i32 {
    const pivots = this.pivots;
    this.pivots = 0;
    return pivots;
  }
}
