import { NONE } from '../../model/core/axes.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import type { Problem } from '../../model/problem.js';
import type { Sequences } from './sequences.js';

/** In periods: how far back a lot looks for the one before it, and what it counts if there is none. */
const [REACH, NEVER] = [1, 1e6];

/** Makes each need as late as the sequences allow. Where a period is full, what is cheapest to hold moves to an earlier one. */
export class BackwardLots {
  /** Without the setups. */
  cost = 0;
  /** The time for which there is no room. It is 0 in a plan. */
  fault = 0;
  private readonly problem: Problem;
  /** A row for each period: by item, the stock that it opens with; and then the period's cost and its fault. */
  private readonly rows: Float64Array;
  private readonly formerRows: Float64Array;
  private readonly width: number;
  /** The periods that the latest update has changed. */
  private first = 0;
  private last = 0;
  /** By item, for the slot at hand: its lot, and what it costs to make a unit earlier. */
  private readonly lot: Float64Array;
  private readonly rate: Float64Array;
  private readonly made: Int32Array;

  /** `needs` are by cell, in the period in which they must start. */
  constructor(
    private readonly sequences: Sequences,
    private readonly needs: Float64Array,
  ) {
    const { itemCount, periodCount } = sequences.problem;
    this.problem = sequences.problem;
    this.width = itemCount + 2;
    [this.rows, this.formerRows] = [0, 1].map(() => new Float64Array((periodCount + 1) * this.width));
    [this.lot, this.rate] = [0, 1].map(() => new Float64Array(itemCount));
    this.made = new Int32Array(itemCount);
    this.lots();
  }

  lots(): Float64Array {
    const lots = new Float64Array(this.sequences.isReady.length);
    for (let period = this.problem.periodCount - 1; period >= 0; period--) this.plan(period, lots);
    this.addUp();
    return lots;
  }

  update(): void {
    const { rows, formerRows, width, problem } = this;
    let [earliest, latest] = [Infinity, 0];
    for (const { slot } of this.sequences.touched) {
      earliest = Math.min(earliest, slot % problem.periodCount);
      latest = Math.max(latest, slot % problem.periodCount);
    }
    latest = Math.min(latest + REACH, problem.periodCount - 1);
    this.last = latest;
    for (let period = latest, differs = true; period >= 0 && (differs || period >= earliest); period--) {
      for (let at = period * width; at < (period + 1) * width; at++) formerRows[at] = rows[at];
      this.plan(period);
      differs = false;
      for (let at = period * width; at < (period + 1) * width - 2 && !differs; at++)
        differs = formerRows[at] !== rows[at];
      this.first = period;
    }
    this.addUp();
  }

  undo(): void {
    const { rows, formerRows, width } = this;
    for (let at = this.first * width; at < (this.last + 1) * width; at++) rows[at] = formerRows[at];
    this.addUp();
  }

  private addUp(): void {
    const { rows, width } = this;
    let [cost, fault] = [0, 0];
    for (let end = width; end < rows.length; end += width) {
      cost += rows[end - 2];
      fault += rows[end - 1];
    }
    this.cost = cost;
    this.fault = fault;
  }

  private plan(period: number, lots?: Float64Array): void {
    const { rows, width, needs } = this;
    const { itemCount, periodCount, resourceCount, holdingCost, leadTime } = this.problem;
    const row = period * width;
    let cost = 0;
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      const closing = rows[row + width + item];
      if (closing > 0) cost += closing * holdingCost[cell + leadTime[item]];
      rows[row + item] = closing + needs[cell];
    }
    rows[row + itemCount] = cost;
    rows[row + itemCount + 1] = 0;
    for (let machine = 0; machine < resourceCount; machine++) this.fill(machine, period, lots);
    for (let item = 0; item < itemCount && period === 0; item++) {
      if (rows[item] === 0) continue;
      rows[itemCount + 1] += rows[item] * (this.sequences.unitTime[item * periodCount] || 1);
    }
  }

  private fill(machine: number, period: number, lots?: Float64Array): void {
    const { rows, lot, made } = this;
    const { itemCount, periodCount, unitCost, maxLot, capacity } = this.problem;
    const { isReady, time, unitTime, firstRun } = this.sequences;
    const [row, slot, own] = [period * this.width, machine * periodCount + period, machine * itemCount];
    let [count, excess] = [0, time[slot] - capacity[slot]];
    for (let item = 0; item < itemCount; item++) {
      const run = firstRun[own + item] + period;
      if (firstRun[own + item] === NONE || isReady[run] === 0 || rows[row + item] === 0) continue;
      lot[item] = Math.min(rows[row + item], maxLot[run]);
      excess += lot[item] * unitTime[run];
      made[count++] = item;
    }
    if (excess > 0) this.relieve(machine, period, count, excess);
    for (let rank = 0; rank < count; rank++) {
      const item = made[rank];
      rows[row + item] -= lot[item];
      rows[row + itemCount] += lot[item] * unitCost[firstRun[own + item] + period];
      if (lots) lots[firstRun[own + item] + period] = lot[item];
    }
  }

  /** The periods back to the next run that could take over, as far as `REACH`. */
  private distanceBack(item: number, machine: number, period: number): number {
    const { isReady, firstRun } = this.sequences;
    const { itemCount } = this.problem;
    for (let distance = 0; distance <= Math.min(period, REACH); distance++) {
      for (
        let place = (distance === 0 ? machine + 1 : 0) * itemCount + item;
        place < firstRun.length;
        place += itemCount
      )
        if (firstRun[place] !== NONE && isReady[firstRun[place] + period - distance]) return distance;
    }
    return period > REACH ? REACH + 1 : NEVER;
  }

  /** Cuts lots, or takes overtime where that is cheaper. */
  private relieve(machine: number, period: number, count: number, total: number): void {
    const { rows, lot, made, rate } = this;
    const { itemCount, periodCount, maxOvertime, overtimeCost, holdingCost } = this.problem;
    const { unitTime, firstRun } = this.sequences;
    const [end, slot, own] = [(period + 1) * this.width, machine * periodCount + period, machine * itemCount];
    for (let rank = 0; rank < count; rank++) {
      const item = made[rank];
      rate[item] =
        (holdingCost[item * periodCount + period] * this.distanceBack(item, machine, period)) /
        unitTime[firstRun[own + item] + period];
    }
    let [excess, overtimeLeft] = [total, maxOvertime[slot]];
    while (excess > 0) {
      let cheapest = NO_ITEM;
      for (let rank = 0; rank < count; rank++) {
        const item = made[rank];
        if (lot[item] > 0 && rate[item] < (cheapest === NO_ITEM ? Infinity : rate[cheapest])) cheapest = item;
      }
      if (overtimeLeft > 0 && (cheapest === NO_ITEM || overtimeCost[slot] < rate[cheapest])) {
        const overtime = Math.min(excess, overtimeLeft);
        rows[end - 2] += overtime * overtimeCost[slot];
        [excess, overtimeLeft] = [excess - overtime, 0];
      } else if (cheapest === NO_ITEM) break;
      else {
        const time = unitTime[firstRun[own + cheapest] + period];
        const cut = Math.min(excess, lot[cheapest] * time);
        lot[cheapest] = cut < excess ? 0 : Math.max(0, lot[cheapest] - cut / time);
        excess -= cut;
      }
    }
    rows[end - 1] += excess;
  }
}
