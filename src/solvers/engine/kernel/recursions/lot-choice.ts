import { greater, lesser } from '../../../../base/kernel/vectors';
import { PiecewiseLinear } from './piecewise';

/**
 * The best lot for every stock at once: `fixed + least of f(z + x) + rate · x`, for `x` from `from` to `to`.
 * The best `x` is at an end of that range, or leads to the low end of a piece.
 */
export class LotChoice {
  private readonly atLowEnds: PiecewiseLinear = new PiecewiseLinear();
  private readonly atFrom: PiecewiseLinear = new PiecewiseLinear();
  private readonly atTo: PiecewiseLinear = new PiecewiseLinear();
  private readonly withFrom: PiecewiseLinear = new PiecewiseLinear();
  private readonly withBoth: PiecewiseLinear = new PiecewiseLinear();

  /**
   * The result is needed from `lowest` to `highest`, and lasts until the next call.
   * It leaves out an `x` of 0, which is never cheaper than no lot.
   */
  best(f: PiecewiseLinear, fixed: f64, rate: f64, from: f64, to: f64, lowest: f64, highest: f64): PiecewiseLinear {
    const atLowEnds = this.atLowEnds.clear(f.sliver).reserve(f.count);
    const atFrom = this.atFrom.clear(f.sliver).reserve(f.count);
    const atTo = this.atTo.clear(f.sliver).reserve(f.count);
    const triesFrom = from !== 0 && from > -Infinity;
    const triesTo = to !== 0 && to < Infinity;
    for (let piece = f.first; piece !== f.end; piece = piece.next) {
      const intercept = piece.intercept + fixed;
      const rise = piece.slope + rate;
      if (rise >= 0 ? triesFrom : triesTo) {
        const x = rise >= 0 ? from : to;
        (rise >= 0 ? atFrom : atTo).push(
          greater(lowest, piece.left - x),
          piece.right - x,
          piece.slope,
          intercept + rise * x,
        );
      }
      const lowEnd = rise >= 0 ? piece.left : piece.right;
      this.addLowEnd(greater(lowest, lowEnd - to), lesser(highest, lowEnd - from), -rate, rise * lowEnd + intercept);
    }
    const least = atFrom.count > 0 ? this.withFrom.setLeast(atLowEnds, atFrom) : atLowEnds;
    return atTo.count > 0 ? this.withBoth.setLeast(least, atTo) : least;
  }

  /** These pieces are parallel, and each begins and ends no earlier than the last, so it hides only the newest. */
  @inline
  private addLowEnd(left: f64, right: f64, slope: f64, intercept: f64): void {
    if (!(right > left)) return;
    let last = this.atLowEnds.end.previous;
    for (; last.right > left && last.intercept >= intercept; last = last.previous) {
      if (last.left < left) {
        last.right = left;
        break;
      }
    }
    this.atLowEnds.end = last.next;
    this.atLowEnds.push(greater(left, last.right), right, slope, intercept);
  }
}
