import type { Meter, Task } from '../../search/task.js';
import { CLOSED, type Model } from '../model.js';
import { Schedule } from '../schedule.js';

interface Shift {
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  /** The rise in Lagrangian cost for each unit of overtime that the shift removes. */
  readonly rate: number;
}

const EARLIER = -1;
const LATER = 1;
const MAX_SWEEPS = 4;

/** A copy of the lots, shifted to fit the capacity as far as that can be done. `duals` are the capacity prices. */
export function* smoothed(model: Model, lots: Float64Array, duals: Float64Array, meter: Meter): Task<Schedule> {
  const schedule = new Schedule(model.problem, lots.slice());
  yield* new Smoothing(model, schedule, duals, meter).run();
  return schedule;
}

/** Removes overtime by shifting lots between periods, as Trigeiro, Thomas and McClain (1989) do. */
class Smoothing {
  /** By period, for a unit of time. */
  private readonly timePrice: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly schedule: Schedule,
    duals: Float64Array,
    private readonly meter: Meter,
  ) {
    this.timePrice = duals.map((dual, period) => dual / model.timePerLoad[period]);
  }

  /** Sweeps overtime backwards and forwards until spare capacity has absorbed it, or gives up. */
  *run(): Task {
    const { periodCount } = this.model;
    for (let sweep = 0; sweep < MAX_SWEEPS && this.schedule.overtime > 0; sweep++) {
      for (let period = periodCount - 1; period > 0; period--) yield* this.relieve(period, EARLIER);
      for (let period = 0; period < periodCount - 1; period++) yield* this.relieve(period, LATER);
    }
    if (this.schedule.overtime > 0) return;
    for (let period = periodCount - 1; period > 0; period--) {
      this.useSpareTime(period);
      if (this.meter.shouldPause()) yield;
    }
  }

  private *relieve(period: number, direction: number): Task {
    const { schedule } = this;
    const { itemCount, periodCount } = this.model;
    while (schedule.overtimeIn(period) > 0) {
      const shifts: Shift[] = [];
      for (let item = 0; item < itemCount; item++) {
        const shift = this.bestShift(item * periodCount + period, direction);
        if (shift) shifts.push(shift);
      }
      if (shifts.length === 0) return;
      shifts.sort((a, b) => a.rate - b.rate);
      // The order holds until so little overtime is left that rates change.
      for (const { from, rate } of shifts) {
        const shift = this.bestShift(from, direction);
        if (shift?.rate !== rate) break;
        schedule.shift(from, shift.to, shift.quantity);
      }
      this.meter.work += 4 * itemCount;
      if (this.meter.shouldPause()) yield;
    }
  }

  /** Tries each period as far as the item's nearest setup, with all that can move and with just enough. */
  private bestShift(from: number, direction: number): Shift | undefined {
    const { lots, stock } = this.schedule;
    const { periodCount, fixings, problem } = this.model;
    const period = from % periodCount;
    const overtime = this.schedule.overtimeIn(period);
    const enough = overtime / problem.unitTime[from];
    let best: Shift | undefined;
    let movable = lots[from];
    let holding = 0;
    for (let to = from + direction; to >= from - period && to < from - period + periodCount; to += direction) {
      if (direction === LATER) movable = Math.min(movable, stock[to - 1]);
      if (!(movable > 0) || (best && Math.abs(to - from) > 12)) break;
      holding += direction === EARLIER ? problem.holdingCost[to] : -problem.holdingCost[to - 1];
      if (fixings[to] === CLOSED) continue;
      for (const quantity of enough < movable ? [enough, movable] : [movable]) {
        const rate = this.rateOf(from, to, quantity, holding, overtime);
        if (rate < (best?.rate ?? Infinity)) best = { from, to, quantity, rate };
      }
      if (lots[to] > 0) break;
    }
    return best;
  }

  private rateOf(from: number, to: number, quantity: number, holding: number, overtime: number): number {
    const { periodCount, unitTime, setupTime, unitCost, setupCost } = this.model.problem;
    const { lots } = this.schedule;
    const closes = quantity >= lots[from] ? 1 : 0;
    const opens = lots[to] > 0 ? 0 : 1;
    const relief = Math.min(overtime, unitTime[from] * quantity + closes * setupTime[from]);
    const burden = unitTime[to] * quantity + opens * setupTime[to];
    const cost =
      (unitCost[to] - unitCost[from] + holding) * quantity + opens * setupCost[to] - closes * setupCost[from];
    return relief > 0 ? (cost + this.timePrice[to % periodCount] * burden) / relief : Infinity;
  }

  /** Makes later, in a period with spare time, what is now made early and held. */
  private useSpareTime(period: number): void {
    const { schedule } = this;
    const { lots, stock, load } = schedule;
    const { itemCount, periodCount, unitTime, unitCost, holdingCost, capacity } = this.model.problem;
    const savings: Shift[] = [];
    for (let item = 0, to = period; item < itemCount; item++, to += periodCount) {
      if (!(lots[to] > 0 && stock[to - 1] > 0)) continue;
      let from = to - 1;
      let holding = holdingCost[from];
      while (lots[from] === 0 && from > to - period) holding += holdingCost[--from];
      const rate = (unitCost[to] - unitCost[from] - holding) / unitTime[to];
      if (rate < 0) savings.push({ from, to, quantity: Math.min(lots[from], stock[to - 1]), rate });
    }
    for (const { from, to, quantity } of savings.sort((a, b) => a.rate - b.rate)) {
      const fits = Math.min(quantity, (capacity[period] - load[period]) / unitTime[to]);
      if (fits > 1e-9 * quantity) schedule.shift(from, to, fits);
    }
    this.meter.work += itemCount;
  }
}
