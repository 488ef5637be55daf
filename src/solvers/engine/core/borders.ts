/**
 * What ties a *stretch* of periods to the rest of its horizon. Its model has the later periods too, but no lot may be made there.
 * The tables are by item and period, with one more for the end of the horizon. They are infinite where no plan has such a lot.
 */
export interface Borders {
  /** The first period after the stretch. */
  readonly end: number;
  /** The price of having the demand served from outside until the first lot, in this period. At `end`, that of making no lot at all. */
  readonly entry: Float64Array;
  /** From `end` on: the price of leaving the demand from this period on to later stretches. */
  readonly exit: Float64Array;
}
