/** What a recursion charges. Each variable costs `variable + step * variableSlope`. */
export interface Prices {
  /** By slot, for a load of 1. */
  readonly capacity: Float64Array;
  readonly variable: Float64Array;
  readonly variableSlope: Float64Array;
}

/** One item's cheapest plan when the rows have a price and no limit. The other methods refer to the latest `solve`. */
export interface Recursion {
  /** By period, after `priceAlternatives`: at least how much dearer the item is with that setup open, and closed. */
  readonly openMargin: Float64Array;
  readonly closedMargin: Float64Array;

  /**
   * The price of the item's cheapest plan; infinite if the fixings leave it none.
   * Once the price is known to reach `enough`, it may return a lower bound that does, with no plan.
   */
  solve(item: number, step: number, enough: number): number;

  /** `sizes` gets the lots that the pattern marks as sized, at the same offset. */
  writePattern(pattern: Uint8Array, offset: number, sizes: Float64Array): void;

  /** Writes the plan's lots into the item's cells. */
  writeLots(lots: Float64Array): void;

  /** How fast the plan's price grows with the step, if the capacity prices grow at these rates. */
  planSlope(capacitySlope: Float64Array): number;

  /** Fills `openMargin` and `closedMargin` for the free setups. Margins under `needed` are of no use to the caller. */
  priceAlternatives(needed: number): void;
}
