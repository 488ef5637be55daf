// Where a piece's four numbers are.
export const LEFT = 0;
export const RIGHT = 1;
export const SLOPE = 2;
export const INTERCEPT = 3;
export const PIECE = 4;

/**
 * A piecewise-linear function, which may jump, and which is infinite between its pieces.
 * The pieces ascend and do not overlap. Callers widen each limit a little, so that a single point is a short piece.
 */
export class PiecewiseLinear {
  pieces = new Float64Array(16 * PIECE);
  /** Where the last piece ends in `pieces`. */
  end = 0;
  /** A piece that is no wider than this is rounding error. */
  sliver = NaN;

  clear(sliver: number): this {
    this.end = 0;
    this.sliver = sliver;
    return this;
  }

  /** Adds a piece to the right of all others. */
  push(left: number, right: number, slope: number, intercept: number): void {
    if (!(right - left > this.sliver)) return;
    const { end } = this;
    let { pieces } = this;
    const last = end - PIECE;
    if (
      end > 0 &&
      pieces[last + INTERCEPT] === intercept &&
      pieces[last + SLOPE] === slope &&
      left - pieces[last + RIGHT] <= this.sliver
    ) {
      pieces[last + RIGHT] = right;
      return;
    }
    if (end === pieces.length) pieces = this.grow();
    pieces[end + LEFT] = left;
    pieces[end + RIGHT] = right;
    pieces[end + SLOPE] = slope;
    pieces[end + INTERCEPT] = intercept;
    this.end = end + PIECE;
  }

  /** Adds `source(scale · x + shift) + slope · x + intercept`, for `x` from `from` to `to`. */
  pushMapped(
    source: PiecewiseLinear,
    from: number,
    to: number,
    scale: number,
    shift: number,
    slope: number,
    intercept: number,
  ): void {
    const { pieces, end } = source;
    const inverse = 1 / scale;
    for (let at = 0; at < end; at += PIECE) {
      const left = (pieces[at + LEFT] - shift) * inverse;
      const right = (pieces[at + RIGHT] - shift) * inverse;
      if (left >= to) return;
      const ownSlope = pieces[at + SLOPE];
      this.push(
        Math.max(left, from),
        Math.min(right, to),
        ownSlope * scale + slope,
        pieces[at + INTERCEPT] + ownSlope * shift + intercept,
      );
    }
  }

  /** Becomes the lesser of two other functions. */
  setLeast(one: PiecewiseLinear, other: PiecewiseLinear): this {
    const f = one.pieces;
    const g = other.pieces;
    let i = 0;
    let j = 0;
    let done = -Infinity;
    this.clear(one.sliver);
    while (i < one.end && j < other.end) {
      const fLeft = Math.max(f[i + LEFT], done);
      const gLeft = Math.max(g[j + LEFT], done);
      const fRight = f[i + RIGHT];
      const gRight = g[j + RIGHT];
      // The stretch up to `done` has the same pieces all along. `usesF` says which is the lesser at its end.
      let left = Math.min(fLeft, gLeft);
      let usesF = fLeft < gLeft;
      if (usesF) done = Math.min(fRight, gLeft);
      else if (gLeft < fLeft) done = Math.min(gRight, fLeft);
      else {
        done = Math.min(fRight, gRight);
        const slope = f[i + SLOPE] - g[j + SLOPE];
        const intercept = f[i + INTERCEPT] - g[j + INTERCEPT];
        const atLeft = slope * left + intercept;
        const atRight = slope * done + intercept;
        usesF = atRight < 0 || (atRight === 0 && atLeft <= 0);
        if (atLeft * atRight < 0) {
          const crossing = Math.min(done, Math.max(left, -intercept / slope));
          this.push(left, crossing, usesF ? g[j + SLOPE] : f[i + SLOPE], usesF ? g[j + INTERCEPT] : f[i + INTERCEPT]);
          left = crossing;
        }
      }
      this.push(left, done, usesF ? f[i + SLOPE] : g[j + SLOPE], usesF ? f[i + INTERCEPT] : g[j + INTERCEPT]);
      if (fRight <= done) i += PIECE;
      if (gRight <= done) j += PIECE;
    }
    const rest = i < one.end ? f : g;
    for (let at = i < one.end ? i : j, end = i < one.end ? one.end : other.end; at < end; at += PIECE) {
      this.push(Math.max(rest[at + LEFT], done), rest[at + RIGHT], rest[at + SLOPE], rest[at + INTERCEPT]);
    }
    return this;
  }

  /** After `leastOf`: where the least value is. */
  leastAt = NaN;

  /** The least of `f(x) + slope · x` for `x` from `from` to `to`. A piece within `reach` of that range counts as in it. */
  leastOf(slope: number, from: number, to: number, reach: number): number {
    const { pieces, end } = this;
    let least = Infinity;
    for (let at = 0; at < end && pieces[at + LEFT] <= to + reach; at += PIECE) {
      if (pieces[at + RIGHT] < from - reach) continue;
      const rate = pieces[at + SLOPE] + slope;
      const lowEnd = rate >= 0 ? pieces[at + LEFT] : pieces[at + RIGHT];
      const x = lowEnd < from ? from : Math.min(lowEnd, to);
      const value = rate * x + pieces[at + INTERCEPT];
      if (value < least) {
        least = value;
        this.leastAt = x;
      }
    }
    return least;
  }

  /** The most of `f(x) + slope · x` in a range; infinite if the function has a hole there. */
  mostOf(slope: number, from: number, to: number): number {
    const { pieces, end } = this;
    let most = -Infinity;
    for (let at = 0, covered = from; at < end; at += PIECE) {
      if (pieces[at + RIGHT] <= from) continue;
      if (pieces[at + LEFT] > covered + this.sliver) break;
      const rate = pieces[at + SLOPE] + slope;
      const highEnd = rate < 0 ? covered : Math.min(to, pieces[at + RIGHT]);
      most = Math.max(most, rate * highEnd + pieces[at + INTERCEPT]);
      covered = pieces[at + RIGHT];
      if (covered >= to) return most;
    }
    return Infinity;
  }

  /** Cuts the function back from the right, as far as `keep` at most, while `f(x) + slope · x` is at least `level`. */
  cutBack(slope: number, level: number, keep: number): void {
    const { pieces } = this;
    for (let at = this.end - PIECE; at >= 0 && pieces[at + RIGHT] > keep; at -= PIECE) {
      const rate = pieces[at + SLOPE] + slope;
      const left = Math.max(pieces[at + LEFT], keep);
      if (rate * (rate >= 0 ? left : pieces[at + RIGHT]) + pieces[at + INTERCEPT] < level) return;
      if (pieces[at + LEFT] < keep) pieces[at + RIGHT] = keep;
      else this.end = at;
    }
  }

  /** The least of the sum of two functions. */
  leastSumWith(other: PiecewiseLinear): number {
    const f = this.pieces;
    const g = other.pieces;
    let least = Infinity;
    for (let i = 0, j = 0; i < this.end && j < other.end; ) {
      const left = Math.max(f[i + LEFT], g[j + LEFT]);
      const right = Math.min(f[i + RIGHT], g[j + RIGHT]);
      const rate = f[i + SLOPE] + g[j + SLOPE];
      if (left <= right)
        least = Math.min(least, rate * (rate >= 0 ? left : right) + f[i + INTERCEPT] + g[j + INTERCEPT]);
      if (f[i + RIGHT] < g[j + RIGHT]) i += PIECE;
      else j += PIECE;
    }
    return least;
  }

  private grow(): Float64Array<ArrayBuffer> {
    const pieces = new Float64Array(2 * this.pieces.length);
    pieces.set(this.pieces);
    this.pieces = pieces;
    return pieces;
  }
}
