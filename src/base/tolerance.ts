// The one rule for tolerances: a limit is kept, and an item's needs so far are met, if they are missed by no more than
// `TOLERANCE` of their size. The checker, netting and freezing forgive that much. The searches work with exact limits, so
// where the data may have a *near tie*, a proof must also hold for limits that are eased by the tolerance.

export const TOLERANCE = 1e-8;

/** The share by which limits are eased for a proof: the tolerance, and the rounding error that the checker adds to it. */
export const EASING = 1.05 * TOLERANCE;

/** Of one period's need: the most that may be missing, so that a small order is not lost among large ones. */
const MOST_MISSING = 1e-4;

/** Relative to the total cost: what easing may save with no change of setups. A smaller saving refutes no proof. */
const EASING_GAIN = 1e-6;

/** The most that the search with exact limits may have of the time, where one with eased limits must follow. */
export const EXACT_SHARE = 0.8;

/** Relative to a figure: the error of holding a decimal in a double, with room for a few sums. */
const FLOAT_ERROR = 2 ** -50;

/** The cost of an eased plan, and what easing may have saved on it. */
export function withGain(cost: number): number {
  return cost > 0 ? cost * (1 + EASING_GAIN) : cost;
}

export function isAtMost(value: number, limit: number): boolean {
  return value <= limit * (1 + TOLERANCE);
}

/** The shortage that one item may still have within the tolerance. It is told of each period in turn. */
export class ShortageAllowance {
  private left = 0;

  /** `kept` is the share of stock that lasts from one period to the next. */
  constructor(
    private readonly kept: number,
    private readonly tolerance: number = TOLERANCE,
  ) {}

  addNeed(need: number): void {
    this.left = this.kept * this.left + this.tolerance * need;
  }

  /** `due` is all that must leave the stock in the period, and `least` what must stay. A forgiven shortage is used up. */
  forgives(shortage: number, due: number, least: number): boolean {
    if (!(shortage <= Math.min(this.left + this.tolerance * least, MOST_MISSING * (due + least)))) return shortage <= 0;
    this.left -= Math.max(0, shortage);
    return true;
  }
}

/**
 * Whether some figure has digits so fine that rounding them could decide a comparison at this scale, or at its own.
 * Among figures with none, a limit is either kept exactly or missed by far more than the tolerance.
 */
export function hasFineDigits(figures: ArrayLike<number>, scale: number = 0): boolean {
  for (let place = 0, previous = 0; place < figures.length; previous = figures[place++]) {
    const size = Math.abs(figures[place]);
    if (size === 0 || size === Infinity || figures[place] === previous) continue;
    const finest = 10 * TOLERANCE * Math.max(size, scale);
    if (finest <= 1 && Number.isInteger(size)) continue;
    const steps = size / 10 ** Math.ceil(Math.log10(finest));
    if (Math.abs(steps - Math.round(steps)) > FLOAT_ERROR * steps) return true;
  }
  return false;
}
