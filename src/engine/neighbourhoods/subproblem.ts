import type { Problem } from '../../problem/problem.js';
import { CLOSED, FREE, Model, OPEN } from '../model.js';
import { Schedule } from '../schedule.js';

/** A part of a plan to make again. Inside it, lots may change size everywhere, and setups where `isFree` says so. */
export interface Neighbourhood {
  readonly items: readonly number[];
  readonly firstPeriod: number;
  readonly periodCount: number;
  /** `rank` is the item's place in `items`. */
  isFree(rank: number, period: number): boolean;
}

/**
 * A neighbourhood as a problem of its own. It has the capacity that the other items leave, and must end with the stock
 * that the plan has, so any solution to it fits back in.
 */
export class Subproblem {
  readonly model: Model;
  /** The plan's own solution to it. */
  readonly current: Schedule;
  /** By the subproblem's cell: the plan's. */
  private readonly cells: Int32Array;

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
    const lots = this.part(schedule.lots);
    const problem: Problem = {
      itemCount: items.length,
      periodCount,
      demand: this.netDemand(lots),
      setupCost: this.part(whole.setupCost),
      holdingCost: this.part(whole.holdingCost),
      unitCost: this.part(whole.unitCost),
      unitTime: this.part(whole.unitTime),
      setupTime: this.part(whole.setupTime),
      capacity: this.capacityLeft(),
    };
    this.current = new Schedule(problem, lots);
    this.model = new Model(problem);
    const { fixings } = this.model;
    for (let cell = 0; cell < lots.length; cell++) {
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
      this.schedule.setLot(cell, lots[index]);
    });
    for (const item of this.neighbourhood.items) this.schedule.updateStock(item);
  }

  /** The subproblem's share of a list by period. */
  periodsOf(list: Float64Array): Float64Array {
    const { firstPeriod, periodCount } = this.neighbourhood;
    return list.subarray(firstPeriod, firstPeriod + periodCount);
  }

  private part(table: Float64Array): Float64Array {
    const part = new Float64Array(this.cells.length);
    for (let cell = 0; cell < part.length; cell++) part[cell] = table[this.cells[cell]];
    return part;
  }

  /** The demand that opening stock does not cover, with the closing stock due in the last period. */
  private netDemand(lots: Float64Array): Float64Array {
    const { firstPeriod, periodCount } = this.neighbourhood;
    const demand = this.part(this.schedule.problem.demand);
    for (let first = 0; first < demand.length; first += periodCount) {
      const last = first + periodCount - 1;
      let opening = firstPeriod > 0 ? this.schedule.stock[this.cells[first] - 1] : 0;
      let hasMade = false;
      demand[last] += this.schedule.stock[this.cells[last]];
      for (let cell = first; cell <= last; cell++) {
        const covered = Math.min(opening, demand[cell]);
        opening -= covered;
        hasMade ||= lots[cell] > 0;
        // Before the first lot, anything uncovered is rounding error.
        demand[cell] = hasMade ? demand[cell] - covered : 0;
      }
    }
    return demand;
  }

  private capacityLeft(): Float64Array {
    const { schedule } = this;
    const { firstPeriod, periodCount } = this.neighbourhood;
    const left = new Float64Array(periodCount);
    for (let period = 0; period < periodCount; period++) {
      const spare = schedule.problem.capacity[firstPeriod + period] - schedule.load[firstPeriod + period];
      left[period] = schedule.overtimeIn(firstPeriod + period) > 0 ? spare : Math.max(0, spare);
    }
    this.cells.forEach((cell, index) => {
      left[index % periodCount] += schedule.loadOf(cell);
    });
    return left.map((time) => Math.max(0, time));
  }
}
