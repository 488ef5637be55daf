import type { RowPrices } from '../bridge/master.js';
import { afterDecay, type CoreProblem } from '../core/core-problem.js';
import { noLinks } from '../core/links.js';
import { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import { vectorLayout } from '../core/variables.js';
import { CLOSED, FREE, OPEN } from '../kernel/constants.js';
import { carryOverOfPart } from './part-carries.js';
import { linksOfPart } from './part-links.js';

/** A part of a plan to make again. Inside it, lots may change size everywhere, and setups where `isFree` says so. */
export interface Neighbourhood {
  readonly items: readonly number[];
  readonly firstPeriod: number;
  readonly periodCount: number;
  /** `rank` is the item's place in `items`. */
  isFree(rank: number, period: number): boolean;
}

/**
 * A neighbourhood as a problem of its own. It has the room that the other items leave in each row, and must end with
 * the stock that the plan has, so any solution to it fits back in.
 */
export class Subproblem {
  readonly model: EngineModel;
  /** The plan's own solution to it. */
  readonly current: Schedule;
  /** By the subproblem's cell: the plan's. */
  private readonly cells: Int32Array;
  /** By the subproblem's link: the plan's. */
  private readonly links: readonly number[];

  constructor(
    private readonly schedule: Schedule,
    private readonly neighbourhood: Neighbourhood,
  ) {
    const { items, firstPeriod, periodCount } = neighbourhood;
    const whole = schedule.problem;
    this.cells = new Int32Array(items.length * periodCount);
    for (let cell = 0; cell < this.cells.length; cell++) {
      this.cells[cell] = items[Math.floor(cell / periodCount)] * whole.periodCount + firstPeriod + (cell % periodCount);
    }
    const lots = this.part(schedule.plan);
    const layout = vectorLayout(periodCount, whole.layout.hasBacklog, whole.layout.hasCarries);
    const [carryOver, neededOutside] = carryOverOfPart(schedule, neighbourhood, this.cells);
    const byItem = (list: Float64Array): Float64Array => Float64Array.from(items, (item) => list[item]);
    const unlinked: CoreProblem = {
      itemCount: items.length,
      periodCount,
      resourceCount: whole.resourceCount,
      demand: this.netDemand(lots),
      setupCost: this.part(whole.setupCost),
      holdingCost: this.part(whole.holdingCost),
      unitCost: this.part(whole.unitCost),
      backlogCost: this.part(whole.backlogCost),
      minLot: this.part(whole.minLot),
      maxLot: this.part(whole.maxLot),
      minStock: this.part(whole.minStock),
      maxStock: this.part(whole.maxStock),
      softStock: this.part(whole.softStock),
      softPrice: this.part(whole.softPrice),
      batchSize: byItem(whole.batchSize),
      decay: byItem(whole.decay),
      surplus: this.endsHorizon ? byItem(whole.surplus) : new Float64Array(items.length),
      unitTime: this.part(whole.unitTime),
      setupTime: this.part(whole.setupTime),
      capacity: this.capacityLeft(),
      overtimeCost: this.slotsOf(whole.overtimeCost),
      laneCount: whole.laneCount,
      carryOver,
      layout,
      links: noLinks(items.length),
      impliedLinks: noLinks(items.length),
      order: items.map((_, rank) => rank),
      fixedCost: 0,
    };
    const own = new Schedule(unlinked, lots);
    const { stock } = own;
    this.shiftStockLimits(unlinked, stock);
    const { links, origins } = linksOfPart(schedule, neighbourhood, unlinked, own);
    const problem = { ...unlinked, links, fixedCost: rewardsIn(unlinked, stock) };
    this.links = origins;
    this.current = new Schedule(problem, lots);
    this.model = new EngineModel(problem, this.current.overload > 0);
    const { fixings } = this.model;
    for (const cell of neededOutside) fixings[cell] = OPEN;
    for (let cell = 0; cell < fixings.length; cell++) {
      if (
        fixings[cell] !== FREE ||
        neighbourhood.isFree(Math.floor(cell / periodCount), firstPeriod + (cell % periodCount))
      )
        continue;
      fixings[cell] = lots[cell] > 0 ? OPEN : CLOSED;
    }
  }

  /** Puts a solution into the plan. */
  apply(lots: Float64Array): void {
    this.cells.forEach((cell, index) => {
      this.schedule.setLot(cell, lots[index], lots[this.cells.length + index]);
    });
    for (const item of this.neighbourhood.items) this.schedule.updateStock(item);
  }

  /** The subproblem's share of the prices of overload. A link that holds may not be broken. */
  shareOf({ bySlot, byLink }: RowPrices): RowPrices {
    const priceOf = (link: number, own: number): number => (this.current.breachOf(own) > 0 ? byLink[link] : Infinity);
    return { bySlot: this.slotsOf(bySlot), byLink: Float64Array.from(this.links, priceOf) };
  }

  /** Then the closing stock is free. */
  private get endsHorizon(): boolean {
    return this.neighbourhood.firstPeriod + this.neighbourhood.periodCount === this.schedule.problem.periodCount;
  }

  /** The subproblem's stock differs from the plan's by what the netting of its demand took out. */
  private shiftStockLimits({ minStock, maxStock, softStock }: CoreProblem, stock: Float64Array): void {
    for (let cell = 0; cell < stock.length; cell++) {
      const offset = this.schedule.stock[this.cells[cell]] - stock[cell];
      minStock[cell] = Math.min(minStock[cell] - offset, stock[cell]);
      maxStock[cell] = Math.max(maxStock[cell] - offset, stock[cell]);
      if (cell < softStock.length) softStock[cell] -= offset;
    }
  }

  /** The subproblem's share of a list by slot. */
  private slotsOf(list: Float64Array): Float64Array {
    const { periodCount } = this.neighbourhood;
    return new Float64Array(this.schedule.problem.resourceCount * periodCount).map(
      (_, slot) => list[this.wholeSlot(slot)],
    );
  }

  private wholeSlot(slot: number): number {
    const { firstPeriod, periodCount } = this.neighbourhood;
    return Math.floor(slot / periodCount) * this.schedule.problem.periodCount + firstPeriod + (slot % periodCount);
  }

  /** The subproblem's share of a table by cell, or of one such table for each resource. */
  private part(table: Float64Array): Float64Array {
    const { cells } = this;
    const cellCount = this.schedule.lots.length;
    const part = new Float64Array((table.length / cellCount) * cells.length);
    for (let first = 0, place = 0; first < table.length; first += cellCount) {
      for (let cell = 0; cell < cells.length; cell++) part[place++] = table[first + cells[cell]];
    }
    return part;
  }

  /**
   * The demand that these lots serve. Opening stock covers the earliest, and opening backlog adds to it; closing stock
   * is due in the last period, and closing backlog leaves the latest demand to later lots.
   */
  private netDemand(lots: Float64Array): Float64Array {
    const { items, firstPeriod, periodCount } = this.neighbourhood;
    const { stock, problem } = this.schedule;
    const demand = this.part(problem.demand);
    for (let rank = 0, first = 0; rank < items.length; rank++, first += periodCount) {
      const last = first + periodCount - 1;
      const kept = 1 - problem.decay[items[rank]];
      const closing = this.endsHorizon ? 0 : stock[this.cells[last]];
      let opening = firstPeriod > 0 ? stock[this.cells[first] - 1] : 0;
      let hasMade = false;
      demand[last] += Math.max(0, closing);
      for (let cell = first; cell <= last; cell++) {
        opening = afterDecay(opening, kept);
        const covered = Math.min(opening, demand[cell]);
        opening -= covered;
        hasMade ||= lots[cell] > 0;
        // Before the first lot, anything that is neither covered nor late is rounding error.
        demand[cell] = hasMade || stock[this.cells[cell]] < 0 ? demand[cell] - covered : 0;
      }
      for (let cell = last, late = hasMade ? -closing : Infinity; cell >= first && late > 0; cell--) {
        const left = demand[cell] - late;
        late = -left;
        demand[cell] = left > 1e-10 * demand[cell] ? left : 0;
      }
    }
    return demand;
  }

  private capacityLeft(): Float64Array {
    const { schedule, cells } = this;
    const { periodCount } = this.neighbourhood;
    return this.slotsOf(schedule.problem.capacity).map((capacity, slot) => {
      const spare = capacity - schedule.load[this.wholeSlot(slot)];
      let left = schedule.excessIn(this.wholeSlot(slot)) > 0 ? spare : Math.max(0, spare);
      for (let cell = slot % periodCount; cell < cells.length; cell += periodCount) {
        left += schedule.loadOf(cells[cell], Math.floor(slot / periodCount));
      }
      return Math.max(0, left);
    });
  }
}

/** What negative costs take off a plan with this stock. As a fixed cost, it keeps that plan's total above 0. */
function rewardsIn({ holdingCost, backlogCost }: CoreProblem, stock: Float64Array): number {
  const costOf = (held: number, cell: number): number => (held < 0 ? -backlogCost[cell] : holdingCost[cell]) * held;
  return stock.reduce((total, held, cell) => total - Math.min(0, costOf(held, cell)), 0);
}
