import { addressOf, copy, Reals, reals } from '../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../base/kernel/vectors';

/** `slope · x + intercept`, for `x` from `left` to `right`. A piece is a place in its function's array, and no object. */
@unmanaged
export class Piece {
  left: f64;
  right: f64;
  slope: f64;
  intercept: f64;

  get next(): Piece {
    return changetype<Piece>(changetype<usize>(this) + offsetof<Piece>());
  }

  get previous(): Piece {
    return changetype<Piece>(changetype<usize>(this) - offsetof<Piece>());
  }
}

const REALS_PER_PIECE = 4;
const FIRST_ROOM = 16;

/**
 * A piecewise-linear function, which may jump, and which is infinite between its pieces.
 * The pieces ascend and do not overlap. Callers widen each limit a little, so that a single point is a short piece.
 */
export class PiecewiseLinear {
  first: Piece = changetype<Piece>(0);
  /** The place after the last piece. */
  end: Piece = changetype<Piece>(0);
  /** A piece that is no wider than this is rounding error. */
  sliver: f64 = 0;
  /** After `leastOf`: where the least value is. */
  leastAt: f64 = 0;
  /** It starts with a blank piece, which nothing joins, so that every piece has one before it. */
  private storage: Reals = reals(0);
  private room: i32 = 0;

  get count(): i32 {
    return i32((changetype<usize>(this.end) - changetype<usize>(this.first)) / offsetof<Piece>());
  }

  /** Leaves room for a few pieces. */
  @inline
  clear(sliver: f64): PiecewiseLinear {
    this.end = this.first;
    this.sliver = sliver;
    return this.reserve(1);
  }

  /** Makes room for this many more pieces. */
  @inline
  reserve(more: i32): PiecewiseLinear {
    if (this.count + more > this.room) this.grow(max(FIRST_ROOM, 2 * (this.count + more)));
    return this;
  }

  /** Adds a piece to the right of all others. There must be room for it. */
  @inline
  push(left: f64, right: f64, slope: f64, intercept: f64): void {
    if (!(right - left > this.sliver)) return;
    const piece = this.end;
    const last = piece.previous;
    if (last.intercept === intercept && last.slope === slope && left - last.right <= this.sliver) {
      last.right = right;
      return;
    }
    piece.left = left;
    piece.right = right;
    piece.slope = slope;
    piece.intercept = intercept;
    this.end = piece.next;
  }

  /** Adds `source(scale · x + shift) + slope · x + intercept`, for `x` from `from` to `to`. */
  pushMapped(source: PiecewiseLinear, from: f64, to: f64, scale: f64, shift: f64, slope: f64, intercept: f64): void {
    const inverse = scale === 1 ? 1 : 1 / scale;
    this.reserve(source.count);
    for (let piece = source.first, end = source.end; piece !== end; piece = piece.next) {
      const left = greater((piece.left - shift) * inverse, from);
      const right = lesser((piece.right - shift) * inverse, to);
      this.push(left, right, piece.slope * scale + slope, piece.intercept + piece.slope * shift + intercept);
    }
  }

  /** Becomes the lesser of two other functions. */
  setLeast(one: PiecewiseLinear, other: PiecewiseLinear): PiecewiseLinear {
    let f = one.first;
    let g = other.first;
    let done: f64 = -Infinity;
    // Each end of a piece starts a stretch, and at most half of the stretches have a crossing.
    this.clear(one.sliver).reserve(3 * (one.count + other.count));
    while (f !== one.end && g !== other.end) {
      const fLeft = greater(f.left, done);
      const gLeft = greater(g.left, done);
      // The stretch up to `done` has the same pieces all along. `least` is the lesser at its end.
      let left = lesser(fLeft, gLeft);
      let least = f;
      if (fLeft < gLeft) done = lesser(f.right, gLeft);
      else if (gLeft < fLeft) {
        done = lesser(g.right, fLeft);
        least = g;
      } else {
        done = lesser(f.right, g.right);
        const slope = f.slope - g.slope;
        const intercept = f.intercept - g.intercept;
        const atLeft = slope * left + intercept;
        const atRight = slope * done + intercept;
        if (!(atRight < 0 || (atRight === 0 && atLeft <= 0))) least = g;
        if (atLeft * atRight < 0) {
          const crossing = lesser(done, greater(left, -intercept / slope));
          const before = least === f ? g : f;
          this.push(left, crossing, before.slope, before.intercept);
          left = crossing;
        }
      }
      this.push(left, done, least.slope, least.intercept);
      if (f.right <= done) f = f.next;
      if (g.right <= done) g = g.next;
    }
    for (let rest = f !== one.end ? f : g, end = f !== one.end ? one.end : other.end; rest !== end; rest = rest.next) {
      this.push(greater(rest.left, done), rest.right, rest.slope, rest.intercept);
    }
    return this;
  }

  /** The least of `f(x) + slope · x` for `x` from `from` to `to`. A piece within `reach` of that range counts as in it. */
  leastOf(slope: f64, from: f64, to: f64, reach: f64): f64 {
    let least: f64 = Infinity;
    for (let piece = this.first; piece !== this.end && piece.left <= to + reach; piece = piece.next) {
      if (piece.right < from - reach) continue;
      const rate = piece.slope + slope;
      const x = greater(from, lesser(rate >= 0 ? piece.left : piece.right, to));
      const value = rate * x + piece.intercept;
      if (value < least) {
        least = value;
        this.leastAt = x;
      }
    }
    return least;
  }

  /** The most of `f(x) + slope · x` in a range; infinite if the function has a hole there. */
  mostOf(slope: f64, from: f64, to: f64): f64 {
    let most: f64 = -Infinity;
    for (let piece = this.first, covered = from; piece !== this.end; piece = piece.next) {
      if (piece.right <= from) continue;
      if (piece.left > covered + this.sliver) break;
      const rate = piece.slope + slope;
      most = greater(most, greater(rate * covered, rate * lesser(to, piece.right)) + piece.intercept);
      covered = piece.right;
      if (covered >= to) return most;
    }
    return Infinity;
  }

  /** Cuts the function back from the right, as far as `keep` at most, while `f(x) + slope · x` is at least `level`. */
  cutBack(slope: f64, level: f64, keep: f64): void {
    for (let piece = this.end.previous; piece.right > keep; piece = piece.previous) {
      const rate = piece.slope + slope;
      if (lesser(rate * greater(piece.left, keep), rate * piece.right) + piece.intercept < level) return;
      if (piece.left < keep) piece.right = keep;
      else this.end = piece;
    }
  }

  /** The least of the sum of two functions. */
  leastSumWith(other: PiecewiseLinear): f64 {
    let least: f64 = Infinity;
    for (let f = this.first, g = other.first; f !== this.end && g !== other.end; ) {
      const left = greater(f.left, g.left);
      const right = lesser(f.right, g.right);
      const rate = f.slope + g.slope;
      if (left <= right) least = lesser(least, lesser(rate * left, rate * right) + f.intercept + g.intercept);
      if (f.right < g.right) f = f.next;
      else g = g.next;
    }
    return least;
  }

  private grow(room: i32): void {
    const count = this.count;
    const storage = reals((room + 1) * REALS_PER_PIECE);
    copy(storage, REALS_PER_PIECE, this.storage, REALS_PER_PIECE, count * REALS_PER_PIECE);
    this.storage = storage;
    this.room = room;
    this.first = changetype<Piece>(addressOf(storage, REALS_PER_PIECE));
    this.end = changetype<Piece>(addressOf(storage, (count + 1) * REALS_PER_PIECE));
    this.first.previous.right = -Infinity;
    this.first.previous.intercept = NaN;
  }
}

export function blankFunctions(count: i32): StaticArray<PiecewiseLinear> {
  const functions = new StaticArray<PiecewiseLinear>(count);
  for (let index = 0; index < count; index++) functions[index] = new PiecewiseLinear();
  return functions;
}
