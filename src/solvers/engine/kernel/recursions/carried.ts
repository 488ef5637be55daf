import { Bytes, bytes, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { Flow } from './flow';
import { ItemStates } from './item-states';
import { PathRecursion } from './path';
import { ItemPrices } from './prices';

/**
 * A recursion with carry-over, where there is no backlog. It goes back through the periods with a few *labels*. Each stands
 * for one choice of the lots to come, and holds the quantity needed before the next of them and the price to go.
 */
export abstract class CarriedRecursion extends PathRecursion {
  /** By period: the least that a unit from an earlier lot can cost. */
  protected readonly cheapestUnit: Reals;
  private readonly pattern: Bytes;
  private readonly flow: Flow;

  constructor(
    prices: ItemPrices,
    protected readonly states: ItemStates,
  ) {
    super(prices);
    this.cheapestUnit = reals(prices.model.periodCount);
    this.pattern = bytes(prices.model.periodCount);
    this.flow = new Flow(prices.model);
  }

  planSlope(capacitySlope: Reals): f64 {
    this.writePattern(this.pattern, this.flow.lots, 0);
    this.flow.followWhole(this.prices.item, this.pattern, 0);
    return this.flow.slope(this.prices, this.pattern, capacitySlope);
  }

  /** This recursion does not price the alternatives, so the margins of its setups stay 0. */
  priceAlternatives(_needed: f64): void {}

  protected findCheapestUnits(growth: f64): void {
    for (let period = 0, cheapest: f64 = Infinity; period < this.model.periodCount; period++) {
      this.cheapestUnit[period] = cheapest;
      cheapest = growth * (lesser(cheapest, this.prices.unit[period]) + this.prices.holding[period]);
    }
  }
}
