import { Bytes, Reals } from '../../../../base/kernel/arrays';
import { ItemPrices } from './prices';

/** One item's cheapest plan when the rows have a price and no limit. The other methods refer to the latest `solve`. */
export abstract class Recursion {
  constructor(
    public readonly prices: ItemPrices,
    /** By period, after `priceAlternatives`: at least how much dearer the item is with that setup open, and closed. */
    public readonly openMargin: Reals,
    public readonly closedMargin: Reals,
  ) {}

  /**
   * The price of the item's cheapest plan; infinite if the fixings leave it none.
   * Once the price is known to reach `enough`, it may return a lower bound that does, with no plan.
   */
  abstract solve(item: i32, step: f64, enough: f64): f64;

  /** `sizes` gets the lots that the pattern marks as sized, at the same offset. */
  abstract writePattern(pattern: Bytes, sizes: Reals, offset: i32): void;

  /** How fast the plan's price grows with the step, if the capacity prices grow at these rates. */
  abstract planSlope(capacitySlope: Reals): f64;

  /** Fills `openMargin` and `closedMargin` for the free setups. Margins under `needed` are of no use to the caller. */
  abstract priceAlternatives(needed: f64): void;
}
