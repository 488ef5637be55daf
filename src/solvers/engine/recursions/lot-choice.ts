import { INTERCEPT, LEFT, PIECE, PiecewiseLinear, RIGHT, SLOPE } from './piecewise.js';

/**
 * The best lot for every stock at once: `fixed + least of f(z + x) + rate · x`, for `x` from `from` to `to`.
 * The best `x` is at an end of that range, or leads to the low end of a piece.
 */
export class LotChoice {
  private readonly atLowEnds = new PiecewiseLinear();
  private readonly atFrom = new PiecewiseLinear();
  private readonly atTo = new PiecewiseLinear();
  private readonly withFrom = new PiecewiseLinear();
  private readonly withBoth = new PiecewiseLinear();

  /**
   * The result is needed from `lowest` to `highest`, and lasts until the next call.
   * It leaves out an `x` of 0, which is never cheaper than no lot.
   */
  of(
    f: PiecewiseLinear,
    fixed: number,
    rate: number,
    from: number,
    to: number,
    lowest: number,
    highest: number,
  ): PiecewiseLinear {
    const { pieces, end, sliver } = f;
    const atFrom = this.atFrom.clear(sliver);
    const atTo = this.atTo.clear(sliver);
    const triesFrom = from !== 0 && from > -Infinity;
    const triesTo = to !== 0 && to < Infinity;
    this.atLowEnds.clear(sliver);
    for (let at = 0; at < end; at += PIECE) {
      const slope = pieces[at + SLOPE];
      const intercept = pieces[at + INTERCEPT] + fixed;
      const rises = slope + rate >= 0;
      if (rises ? triesFrom : triesTo) {
        const x = rises ? from : to;
        const left = Math.max(lowest, pieces[at + LEFT] - x);
        (rises ? atFrom : atTo).push(left, pieces[at + RIGHT] - x, slope, intercept + (slope + rate) * x);
      }
      const lowEnd = rises ? pieces[at + LEFT] : pieces[at + RIGHT];
      const value = (slope + rate) * lowEnd + intercept;
      this.addLowEnd(Math.max(lowest, lowEnd - to), Math.min(highest, lowEnd - from), -rate, value);
    }
    const least = atFrom.end > 0 ? this.withFrom.setLeast(this.atLowEnds, atFrom) : this.atLowEnds;
    return atTo.end > 0 ? this.withBoth.setLeast(least, atTo) : least;
  }

  /** These pieces are parallel, and each begins and ends no earlier than the last, so it hides only the newest. */
  private addLowEnd(left: number, right: number, slope: number, intercept: number): void {
    const { atLowEnds } = this;
    const { pieces } = atLowEnds;
    if (!(right > left)) return;
    let last = atLowEnds.end - PIECE;
    for (; last >= 0 && pieces[last + RIGHT] > left && pieces[last + INTERCEPT] >= intercept; last -= PIECE) {
      if (pieces[last + LEFT] < left) {
        pieces[last + RIGHT] = left;
        break;
      }
    }
    atLowEnds.end = last + PIECE;
    atLowEnds.push(last >= 0 ? Math.max(left, pieces[last + RIGHT]) : left, right, slope, intercept);
  }
}
