import { rowOf } from '../../../model/core/axes.js';
import { areWholeBatches, copyOfLimits, keepsLimits, type Limits, roundToBatches } from '../core/limits.js';
import type { EngineModel } from '../core/model.js';
import type { Schedule } from '../core/schedule.js';
import { stockVariable } from '../core/variables.js';

/** The limits on one item of a schedule while the others stay as they are. */
export class Room {
  readonly limits: Limits;
  private readonly ownLimits: Limits;
  /** By link: the last of its items in the problem's order. */
  private readonly lastItem: Int32Array;

  /** `duals` are by row. */
  constructor(
    private readonly model: EngineModel,
    private readonly schedule: Schedule,
    private readonly duals: Float64Array,
  ) {
    const { links, order } = model.problem;
    if (!model.limits) throw new Error('a model with no rules has no limits to narrow');
    this.ownLimits = model.limits;
    this.limits = copyOfLimits(model.limits);
    this.lastItem = new Int32Array(links.count);
    for (const item of order) for (const term of this.termsOf(item)) this.lastItem[links.link[term]] = item;
  }

  /** Where the dual has risen to the price of overtime, overtime is part of the plan, and the capacity is no limit. */
  isLimit(slot: number): boolean {
    return this.duals[slot] < this.model.overtimePrice[slot];
  }

  isOverloaded(slot: number): boolean {
    return this.isLimit(slot) && this.schedule.excessIn(slot) > 0;
  }

  get hasOverload(): boolean {
    return this.schedule.overload > 0 || this.model.capacity.some((_, slot) => this.isOverloaded(slot));
  }

  addsToOverload(item: number): boolean {
    const { schedule } = this;
    const { periodCount, resourcesOf } = this.model;
    for (const resource of resourcesOf[item]) {
      for (let period = 0; period < periodCount; period++) {
        if (schedule.lots[item * periodCount + period] > 0 && this.isOverloaded(resource * periodCount + period))
          return true;
      }
    }
    return this.breaksLink(item);
  }

  breaksLink(item: number): boolean {
    return this.termsOf(item).some((term) => this.schedule.breachOf(this.model.problem.links.link[term]) > 0);
  }

  /** Leaves an item only its own limits. */
  open(item: number): void {
    const { limits, ownLimits } = this;
    for (let cell = item * this.model.periodCount, end = cell + this.model.periodCount; cell < end; cell++) {
      limits.maxLot[cell] = ownLimits.maxLot[cell];
      limits.minStock[cell] = ownLimits.minStock[cell];
      limits.maxStock[cell] = ownLimits.maxStock[cell];
    }
  }

  /** Makes an item hold the stock that mends the links in which no later item has a part. */
  requireSupply(item: number): void {
    const { links } = this.model.problem;
    for (const term of this.termsOf(item)) {
      const link = links.link[term];
      if (this.lastItem[link] === item && links.coefficient[term] < 0)
        this.limitStock(item, term, this.schedule.linkSlack[link]);
    }
    this.round(item);
  }

  /** Keeps an item from adding to the overload of any row. */
  leaveToOthers(item: number): void {
    const { schedule, limits } = this;
    const { periodCount, resourcesOf, problem } = this.model;
    for (const resource of resourcesOf[item]) {
      for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
        const [slot, place] = [resource * periodCount + period, resource * schedule.lots.length + cell];
        if (!this.isLimit(slot)) continue;
        const spare = Math.max(0, problem.capacity[slot] - schedule.load[slot]);
        const time = spare - (schedule.lots[cell] > 0 ? 0 : problem.setupTime[place]);
        const more = time >= 0 && problem.unitTime[place] === 0 ? Infinity : time / problem.unitTime[place];
        limits.maxLot[cell] = Math.min(limits.maxLot[cell], Math.max(0, schedule.lots[cell] + more));
      }
    }
    for (const term of this.termsOf(item)) {
      this.limitStock(item, term, Math.max(0, schedule.linkSlack[problem.links.link[term]]));
    }
    this.round(item);
  }

  /** Whether the item's lots in the schedule are within the limits. */
  holdsPlanOf(item: number): boolean {
    const { problem } = this.model;
    const [lots, stock] = [rowOf(this.schedule.lots, item, problem), rowOf(this.schedule.stock, item, problem)];
    return keepsLimits(this.limits, item, lots, stock) && areWholeBatches(lots, problem.batchSize[item]);
  }

  /** Lets a term of a link grow by `slack` at most, if it is a stock and the link is hard. */
  private limitStock(item: number, term: number, slack: number): void {
    const { limits } = this;
    const { links, layout, periodCount } = this.model.problem;
    const period = links.variable[term] - stockVariable(item, 0, layout);
    if (period >= periodCount || links.price[links.link[term]] < Infinity) return;
    const cell = item * periodCount + period;
    const bound = this.schedule.stock[cell] + slack / links.coefficient[term];
    if (links.coefficient[term] > 0) limits.maxStock[cell] = Math.min(limits.maxStock[cell], bound);
    else limits.minStock[cell] = Math.max(limits.minStock[cell], bound);
  }

  private round(item: number): void {
    if (this.model.problem.batchSize[item] > 0) roundToBatches(this.model.problem, item, this.limits);
  }

  private termsOf(item: number): Int32Array {
    const { itemTerms, itemStart } = this.model.problem.links;
    return itemTerms.subarray(itemStart[item], itemStart[item + 1]);
  }
}
