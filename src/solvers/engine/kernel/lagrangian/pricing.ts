import { clear, copy, Reals, reals } from '../../../../base/kernel/arrays';
import { addScaled, dot } from '../../../../base/kernel/vectors';
import { SLICE, Tally } from '../base/tally';
import { IDLE_LOT } from '../constants';
import { Model } from '../model/model';
import { recursionFor } from '../recursions/choice';
import { HullRecursion } from '../recursions/hull';
import { carryIn, setupIn } from '../recursions/pattern';
import { ItemPrices, Prices } from '../recursions/prices';
import { Recursion } from '../recursions/recursion';
import { Columns } from '../simplex/columns';

/** The problem with a price on each *row*, which is a slot or a link, in place of its limit. Each item plans on its own. */
export class Pricing {
  readonly tally: Tally;
  readonly recursion: Recursion;
  /** By row. */
  readonly duals: Reals;
  /** By cell: each item's latest lots, and then any carries. */
  readonly lots: Reals;
  /** After a sweep over all items: the bound, the plans' vectors, and by row their left side less the limit. */
  bound: f64 = 0;
  readonly values: Reals;
  readonly excess: Reals;
  /** It has one column, for the latest plan. */
  private readonly columns: Columns;

  constructor(
    public readonly model: Model,
    usesHull: bool,
  ) {
    const hasLinks = model.links.count > 0;
    const costs = model.items.variableCost;
    const tally = new Tally();
    const duals = reals(model.slotCount + model.links.count);
    // The step is always 0, so any finite slopes will do.
    const prices = new Prices(duals, hasLinks ? reals(model.variableCount) : costs, costs);
    this.tally = tally;
    this.duals = duals;
    this.recursion = usesHull
      ? (new HullRecursion(new ItemPrices(model, prices)) as Recursion)
      : recursionFor(model, prices, tally);
    this.lots = reals(model.planLength);
    this.values = reals(hasLinks ? model.variableCount : 0);
    this.excess = reals(model.slotCount + model.links.count);
    this.columns = new Columns(model, 1, model.slotCount);
  }

  /** Writes an item's cheapest lots, and returns their price; infinite if it has no plan. */
  plan(item: i32): f64 {
    const model = this.model;
    const columns = this.columns;
    if (model.links.count > 0) this.chargeLinks(item);
    const price = this.recursion.solve(item, 0, Infinity);
    if (price === Infinity) return price;
    this.recursion.writePattern(columns.pattern, columns.sizes, 0);
    columns.complete(0, item);
    for (let period = 0, cell = item * model.periodCount; period < model.periodCount; period++, cell++) {
      const lot = columns.flow.lots[period];
      this.lots[cell] = model.isHelpful(cell) && lot === 0 && setupIn(columns.pattern[period]) ? IDLE_LOT : lot;
      if (model.hasCarries) this.lots[model.cellCount + cell] = carryIn(columns.pattern[period]);
    }
    this.tally.work += 1.5 * model.periodCount;
    return price;
  }

  /** Plans the items from this one on, for a slice of work. Returns the next one, or their number at the end. */
  sweepFrom(firstItem: i32): i32 {
    const model = this.model;
    if (firstItem === 0) this.beginSweep();
    for (let item = firstItem; item < model.itemCount && this.bound < Infinity; item++) {
      if (item > firstItem && this.tally.work >= SLICE) return item;
      this.bound += this.plan(item);
      addScaled(this.excess, 0, 1, this.columns.entries, 0, model.slotCount);
      if (model.links.count > 0) copy(this.values, model.stocksOf(item), this.columns.vector, 0, model.width);
    }
    for (let link = 0; link < model.links.count; link++) {
      this.excess[model.slotCount + link] = model.links.breachOf(link, this.values);
    }
    this.tally.work += model.links.termCount >> 1;
    return model.itemCount;
  }

  private beginSweep(): void {
    const model = this.model;
    clear(this.excess, 0, model.slotCount + model.links.count);
    addScaled(this.excess, 0, -1, model.loads.capacity, 0, model.slotCount);
    addScaled(this.excess, model.slotCount, -1, model.links.limit, 0, model.links.count);
    this.bound = model.fixedCost + dot(this.duals, 0, this.excess, 0, model.slotCount + model.links.count);
  }

  /** Sets the prices of an item's variables: their costs, and what the links charge. */
  private chargeLinks(item: i32): void {
    const model = this.model;
    const links = model.links;
    const prices = this.recursion.prices.shared.variable;
    copy(prices, model.stocksOf(item), model.items.variableCost, model.stocksOf(item), model.width);
    for (let index = links.itemStart[item]; index < links.itemStart[item + 1]; index++) {
      const term = links.itemTerms[index];
      prices[links.variable[term]] += this.duals[model.slotCount + links.link[term]] * links.coefficient[term];
    }
  }
}
