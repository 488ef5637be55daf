import { largest, sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import { LINK_TOLERANCE } from '../kernel/constants.js';
import { afterDecay, type CoreProblem, coreOf, softCostOf } from './core-problem.js';
import {
  backlogVariable,
  carryVariable,
  cellOfVariable,
  isCarryVariable,
  setupVariable,
  stockVariable,
  writeStocks,
} from './variables.js';

/** Relative to a slot's capacity, or to an item's largest lot. */
const NOISE = 1e-10;

/**
 * Lots that meet the demand but may not fit, with the stock and load that follow from them.
 * Load over the capacity is *excess*. It is overtime where that is allowed, and *overload* elsewhere. The breach of a
 * link counts as overload too, unless the link is soft.
 */
export class Schedule {
  readonly problem: CoreProblem;
  /** Views of the plan, by cell. A carry is 1 or 0, and without carry-over there are none. */
  readonly lots: Float64Array;
  readonly carries: Float64Array;
  /** Negative for backlog. */
  readonly stock: Float64Array;
  /** Time used, by slot. */
  readonly load: Float64Array;
  /** What adding and removing lots can leave behind in an emptied slot. */
  private readonly loadNoise: number;
  /** By link: its limit less its left side. */
  readonly linkSlack: Float64Array;
  /** The overload that a link's breach of 1 counts as. */
  readonly timePerBreach: number;
  /** By term of a link: the value of its variable. */
  readonly termValue: Float64Array;

  constructor(
    problem: CoreProblem,
    readonly plan: Float64Array,
  ) {
    const lots = plan.subarray(0, problem.demand.length);
    this.lots = lots;
    this.carries = plan.subarray(lots.length);
    this.problem = coreOf(problem);
    this.stock = new Float64Array(lots.length);
    this.load = new Float64Array(problem.capacity.length);
    this.linkSlack = problem.links.limit.slice();
    this.termValue = new Float64Array(problem.links.variable.length);
    for (let item = 0; item < problem.itemCount; item++) this.updateStock(item);
    for (let cell = 0; cell < lots.length; cell++) this.addLoad(cell, 1);
    this.loadNoise = 1e-13 * largest(this.load);
    this.timePerBreach = sum(this.load) / this.load.length || 1;
  }

  loadOf(cell: number, resource: number): number {
    const { setupTime, unitTime } = this.problem;
    const place = resource * this.lots.length + cell;
    return this.lots[cell] > 0 ? (this.isCarried(cell) ? 0 : setupTime[place]) + unitTime[place] * this.lots[cell] : 0;
  }

  isCarried(cell: number): boolean {
    return cell < this.carries.length && this.carries[cell] > 0;
  }

  /** Whether a setup is made in the cell's own period. */
  isPaid(cell: number): boolean {
    return this.lots[cell] > 0 && !this.isCarried(cell);
  }

  /** Keeps the load right. The stock and the links wait for `updateStock`. */
  setLot(cell: number, lot: number, carry: number = 0): void {
    this.addLoad(cell, -1);
    if (cell < this.carries.length) this.carries[cell] = carry;
    this.lots[cell] = lot;
    this.addLoad(cell, 1);
  }

  updateStock(item: number): void {
    const { periodCount, demand, decay, backlogCost } = this.problem;
    const kept = 1 - decay[item];
    let stock = 0;
    let largestLot = 0;
    for (let cell = item * periodCount, end = cell + periodCount; cell < end; cell++) {
      largestLot = Math.max(kept * largestLot, this.lots[cell]);
      stock = afterDecay(stock, kept) + this.lots[cell] - demand[cell];
      if ((backlogCost[cell] < Infinity ? Math.abs(stock) : stock) < NOISE * largestLot) stock = 0;
      if (stock < 0 && backlogCost[cell] === Infinity) stock = 0;
      this.stock[cell] = stock;
    }
    this.updateLinks(item);
  }

  /** Takes a quantity from one of an item's lots, and adds to another what keeps all other stock the same. Links are left out. */
  shift(from: number, to: number, quantity: number): void {
    const left = this.lots[from] - quantity;
    this.setLot(from, left > NOISE * quantity ? left : 0);
    this.setLot(to, this.lots[to] + this.walk(from, to, quantity, true).arriving);
  }

  /** What `shift` would add to the other lot, and to the cost of stock and backlog. */
  effectOfShift(from: number, to: number, quantity: number): { arriving: number; cost: number } {
    return this.walk(from, to, quantity, false);
  }

  excessIn(slot: number): number {
    const excess = this.load[slot] - this.problem.capacity[slot];
    return excess > 20 * NOISE * this.load[slot] + this.loadNoise ? excess : 0;
  }

  overloadIn(slot: number): number {
    return this.problem.overtimeCost[slot] < Infinity ? 0 : this.excessIn(slot);
  }

  breachOf(link: number): number {
    const isBroken = this.linkSlack[link] < -10 * LINK_TOLERANCE && this.problem.links.price[link] === Infinity;
    return isBroken ? -this.linkSlack[link] : 0;
  }

  get overload(): number {
    let total = 0;
    for (let slot = 0; slot < this.load.length; slot++) total += this.overloadIn(slot);
    for (let link = 0; link < this.linkSlack.length; link++) total += this.timePerBreach * this.breachOf(link);
    return total;
  }

  get cost(): number {
    const { setupCost, unitCost, overtimeCost, links } = this.problem;
    const { lots, stock, linkSlack } = this;
    let total = this.problem.fixedCost;
    for (let cell = 0; cell < lots.length; cell++) {
      total +=
        this.stockCost(cell, stock[cell]) +
        (lots[cell] > 0 ? (this.isCarried(cell) ? 0 : setupCost[cell]) + unitCost[cell] * lots[cell] : 0);
    }
    for (let slot = 0; slot < overtimeCost.length; slot++) {
      if (overtimeCost[slot] < Infinity) total += overtimeCost[slot] * this.excessIn(slot);
    }
    for (let link = 0; link < links.count; link++) {
      if (links.price[link] < Infinity) total += links.price[link] * Math.max(0, -linkSlack[link]);
    }
    return total;
  }

  /** The vectors of all items. */
  vectors(): Float64Array {
    const { problem } = this;
    const vectors = new Float64Array(problem.itemCount * problem.layout.width);
    for (let item = 0; item < problem.itemCount; item++) {
      writeStocks(vectors, item, rowOf(this.stock, item, problem), problem.layout);
      vectors.set(rowOf(this.lots, item, problem).map(Math.sign), setupVariable(item, 0, problem.layout));
      vectors.set(rowOf(this.carries, item, problem), carryVariable(item, 0, problem.layout));
    }
    return vectors;
  }

  private updateLinks(item: number): void {
    const { links, layout, periodCount } = this.problem;
    const first = item * periodCount;
    const [stocks, setups, backlogs] = [
      stockVariable(item, 0, layout),
      setupVariable(item, 0, layout),
      backlogVariable(item, 0, layout),
    ];
    for (let index = links.itemStart[item]; index < links.itemStart[item + 1]; index++) {
      const term = links.itemTerms[index];
      const variable = links.variable[term];
      let value: number;
      if (variable < setups) value = Math.max(0, this.stock[first + variable - stocks]);
      else if (variable < backlogs) value = this.lots[first + variable - setups] > 0 ? 1 : 0;
      else if (isCarryVariable(variable, layout)) value = this.carries[cellOfVariable(variable, layout)];
      else value = Math.max(0, -this.stock[first + variable - backlogs]);
      this.linkSlack[links.link[term]] -= links.coefficient[term] * (value - this.termValue[term]);
      this.termValue[term] = value;
    }
  }

  /** Follows a shift through the stock between its two cells, starting at `from`. */
  private walk(from: number, to: number, quantity: number, applies: boolean): { arriving: number; cost: number } {
    const { stock, problem } = this;
    const kept = 1 - problem.decay[Math.floor(from / problem.periodCount)];
    const isEarlier = to < from;
    let moving = quantity;
    let cost = 0;
    for (let step = 0; step < Math.abs(to - from); step++) {
      const cell = isEarlier ? from - 1 - step : from + step;
      const before = stock[cell];
      const exact = isEarlier ? afterDecay(afterDecay(before, kept) + moving, 1 / kept) : before - moving;
      const after = Math.abs(exact) > NOISE * moving ? exact : 0;
      if (kept < 1) moving = isEarlier ? exact - before : afterDecay(before, kept) - afterDecay(exact, kept);
      cost += this.stockCost(cell, after) - this.stockCost(cell, before);
      if (applies) stock[cell] = after;
    }
    return { arriving: moving, cost };
  }

  private stockCost(cell: number, stock: number): number {
    const { problem } = this;
    return (
      stock * (stock < 0 ? -problem.backlogCost[cell] : problem.holdingCost[cell]) + softCostOf(problem, cell, stock)
    );
  }

  private addLoad(cell: number, sign: number): void {
    const { periodCount, resourceCount } = this.problem;
    if (!(this.lots[cell] > 0)) return;
    for (let resource = 0; resource < resourceCount; resource++) {
      this.load[resource * periodCount + (cell % periodCount)] += sign * this.loadOf(cell, resource);
    }
  }
}
