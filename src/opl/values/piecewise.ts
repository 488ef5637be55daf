import { Fault } from '../source/fault.js';
import { Compound } from './value.js';

/** The line `intercept + slope · x`, from `from` to `to`. The first and last pieces have an infinite end. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  readonly intercept: number;
}

export function heightOf({ intercept, slope }: Piece, x: number): number {
  return slope === 0 ? intercept : intercept + slope * x;
}

/** A piecewise linear function, which may jump. */
export class Piecewise extends Compound {
  readonly pieces: readonly Piece[];

  /** As OPL writes it: one more slope than breakpoints, and at a repeated breakpoint the "slope" is a jump. */
  constructor(slopes: readonly number[], breakpoints: readonly number[], [anchorX, anchorY]: readonly number[]) {
    super();
    const ends = [-Infinity, ...breakpoints, Infinity];
    const pieces: Piece[] = [];
    let height = 0;
    for (const [index, slope] of slopes.entries()) {
      const [from, to] = [ends[index], ends[index + 1]];
      if (!(from <= to)) throw new Fault(`the breakpoints must not decrease, but ${to} follows ${from}`);
      if (!Number.isFinite(slope)) throw new Fault(`a slope must be finite, but one is ${slope}`);
      if (from === to) height += slope;
      else {
        pieces.push({ from, to, slope, intercept: from === -Infinity ? 0 : height - slope * from });
        height = heightOf(pieces[pieces.length - 1], to);
      }
    }
    const shift = anchorY - valueOn(pieces, anchorX);
    this.pieces = pieces.map((piece) => ({ ...piece, intercept: piece.intercept + shift }));
  }

  /** At a jump, the value to its right. */
  valueAt(x: number): number {
    return valueOn(this.pieces, x);
  }

  describe(): string {
    return 'a piecewise linear function';
  }
}

function valueOn(pieces: readonly Piece[], x: number): number {
  return heightOf(pieces.find(({ to }) => x < to) ?? pieces[pieces.length - 1], x);
}
