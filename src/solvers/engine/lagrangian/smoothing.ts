import type { Meter, Task } from '../../../base/task.js';
import type { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import { MAX_SWEEPS, USUAL_REACH } from '../core/tuning.js';
import { CLOSED } from '../kernel/constants.js';

interface Shift {
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  /** The rise in Lagrangian cost for each unit of time that the shift moves. */
  readonly rate: number;
}

const EARLIER = -1;
const LATER = 1;

/** A copy of the lots, shifted to fit the capacity as far as that can be done. `duals` are the capacity prices. */
export function* smoothed(model: EngineModel, lots: Float64Array, duals: Float64Array, meter: Meter): Task<Schedule> {
  const schedule = new Schedule(model.problem, lots.slice());
  yield* new Smoothing(model, schedule, duals, meter).run();
  return schedule;
}

/** Removes excess load by shifting lots between periods, as Trigeiro, Thomas and McClain (1989) do. */
class Smoothing {
  /** By slot, for a unit of time. */
  private readonly timePrice: Float64Array;

  constructor(
    private readonly model: EngineModel,
    private readonly schedule: Schedule,
    private readonly duals: Float64Array,
    private readonly meter: Meter,
  ) {
    this.timePrice = duals.map((dual, slot) => dual / model.timePerLoad[slot]);
  }

  /** Sweeps the excess backwards and forwards until spare capacity has absorbed it, or gives up. */
  *run(): Task {
    const { periodCount } = this.model;
    const hasExcess = (): boolean => this.duals.some((_, slot) => this.unwantedIn(slot) > 0);
    for (let sweep = 0; sweep < MAX_SWEEPS && hasExcess(); sweep++) {
      for (let period = periodCount - 1; period >= 0; period--) yield* this.relieve(period, EARLIER);
      for (let period = 0; period < periodCount; period++) yield* this.relieve(period, LATER);
    }
    if (this.schedule.overload > 0) return;
    for (let period = periodCount - 1; period > 0; period--) {
      this.useSpareTime(period);
      if (this.meter.shouldPause()) yield;
    }
  }

  /** Where the dual has risen to the price of overtime, overtime is part of the plan. */
  private unwantedIn(slot: number): number {
    return this.duals[slot] < this.model.overtimePrice[slot] ? this.schedule.excessIn(slot) : 0;
  }

  private *relieve(period: number, direction: number): Task {
    const { periodCount, slotCount, problem } = this.model;
    const { laneCount } = problem;
    if (period % laneCount > 0) return;
    for (let first = period; first < slotCount; first += periodCount) {
      const slots = Array.from({ length: laneCount }, (_, lane) => first + lane);
      const unwanted = (): number => slots.reduce((total, slot) => total + this.unwantedIn(slot), 0);
      if (laneCount > 1) this.balanceLanes(period);
      for (const slot of slots)
        while (this.unwantedIn(slot) > 0 && this.shed([slot], direction, () => this.unwantedIn(slot))) {
          if (this.meter.shouldPause()) yield;
        }
      // What a full lane cannot shed may go to another, once that has made room.
      for (let round = 0; laneCount > 1 && round < MAX_SWEEPS && unwanted() > 0; round++) {
        const loadOf = (): number => slots.reduce((total, slot) => total + this.schedule.load[slot], 0);
        const target = loadOf() - (1 + round) * unwanted();
        while (loadOf() > target && this.shed(slots, direction, () => loadOf() - target))
          if (this.meter.shouldPause()) yield;
        this.balanceLanes(period);
      }
    }
  }

  /** Shifts the cheapest lots from these slots to other periods. `wantedNow` gives the time to free. Returns false if none can go. */
  private shed(slots: readonly number[], direction: number, wantedNow: () => number): boolean {
    const { itemCount, periodCount } = this.model;
    const shifts: (Shift & { readonly slot: number })[] = [];
    for (const slot of slots) {
      const wanted = wantedNow();
      for (let item = 0; item < itemCount; item++) {
        const shift = this.bestShift(item * periodCount + (slot % periodCount), slot, direction, wanted);
        if (shift) shifts.push({ from: shift.from, to: shift.to, quantity: shift.quantity, rate: shift.rate, slot });
      }
    }
    this.meter.work += 4 * itemCount * slots.length;
    // The order holds until so little excess is left that rates change.
    for (const { from, rate, slot } of shifts.sort((a, b) => a.rate - b.rate)) {
      const shift = this.bestShift(from, slot, direction, wantedNow());
      if (shift?.rate === rate) this.schedule.shift(from, shift.to, shift.quantity);
      else if (slots.length === 1) break;
    }
    return shifts.length > 0;
  }

  /** Moves lots from the full lanes of a period to those that have time for them, the cheapest first. */
  private balanceLanes(first: number): void {
    const { itemCount, periodCount, problem, fixings } = this.model;
    const lanes = Array.from({ length: problem.laneCount }, (_, lane) => first + lane);
    const shiftOf = (from: number, to: number): Shift | undefined => {
      const slot = from % periodCount;
      if (this.unwantedIn(slot) === 0 || this.schedule.lots[from] === 0 || fixings[to] === CLOSED) return undefined;
      const quantity = Math.min(this.schedule.lots[from], this.roomFor(to));
      return quantity > 0
        ? { from, to, quantity, rate: this.rateOf(from, to, quantity, slot, this.unwantedIn(slot)) }
        : undefined;
    };
    const shifts: Shift[] = [];
    for (const full of lanes.filter((lane) => this.unwantedIn(lane) > 0)) {
      for (let row = 0; row < fixings.length; row += periodCount) {
        for (const lane of this.schedule.lots[row + full] > 0 ? lanes : []) {
          const shift = lane !== full && shiftOf(row + full, row + lane);
          if (shift) shifts.push(shift);
        }
      }
      this.meter.work += itemCount * lanes.length;
    }
    for (const { from, to, rate } of shifts.sort(
      (a, b) => a.rate - b.rate || problem.unitTime[a.to] - problem.unitTime[b.to],
    )) {
      const shift = shiftOf(from, to);
      if (shift && (shift.quantity === this.schedule.lots[from] || shift.rate <= rate))
        this.schedule.shift(from, to, shift.quantity);
    }
  }

  /** How much more of its item fits into a cell's lane. */
  private roomFor(cell: number): number {
    const { schedule } = this;
    const { capacity, periodCount, setupTime, unitTime } = schedule.problem;
    const slot = cell % periodCount;
    const time = capacity[slot] - schedule.load[slot] - (schedule.lots[cell] > 0 ? 0 : setupTime[cell]);
    return time > 0 ? time / unitTime[cell] : 0;
  }

  /** Tries each period as far as the item's nearest setup, with all that can move and with just enough. */
  private bestShift(from: number, slot: number, direction: number, wanted: number): Shift | undefined {
    const { lots, stock } = this.schedule;
    const { periodCount, fixings, problem } = this.model;
    const first = from - (from % periodCount);
    const kept = 1 - problem.decay[first / periodCount];
    const firstLane = from - (from % problem.laneCount);
    const enough = wanted / problem.unitTime[this.placeOf(from, slot)];
    let best: Shift | undefined;
    let movable = lots[from];
    for (let to = from + direction; to >= first && to < first + periodCount; to += direction) {
      if (direction === LATER && problem.backlogCost[to - 1] === Infinity) {
        movable = Math.min(movable, stock[to - 1] / kept ** (to - 1 - from));
      }
      if (!(movable > 0) || (best && Math.abs(to - from) > Math.max(USUAL_REACH, 2 * problem.laneCount))) break;
      if (fixings[to] === CLOSED || (to >= firstLane && to < firstLane + problem.laneCount)) continue;
      for (const quantity of enough < movable ? [enough, movable] : [movable]) {
        const rate = this.rateOf(from, to, quantity, slot, wanted);
        if (rate < (best?.rate ?? problem.overtimeCost[slot])) best = { from, to, quantity, rate };
      }
      if (lots[to] > 0) break;
    }
    return best;
  }

  private rateOf(from: number, to: number, quantity: number, slot: number, wanted: number): number {
    const { schedule } = this;
    const { periodCount, slotCount, problem } = this.model;
    const { unitTime, setupTime, unitCost, setupCost } = problem;
    const closes = quantity >= schedule.lots[from] ? 1 : 0;
    const opens = schedule.lots[to] > 0 ? 0 : 1;
    const place = this.placeOf(from, slot);
    const relief = Math.min(wanted, unitTime[place] * quantity + closes * setupTime[place]);
    if (!(relief > 1e-12 * schedule.load[slot])) return Infinity;
    let { arriving, cost } = schedule.effectOfShift(from, to, quantity);
    cost += unitCost[to] * arriving - unitCost[from] * quantity + opens * setupCost[to] - closes * setupCost[from];
    for (let target = to % periodCount; target < slotCount; target += periodCount) {
      const burdened = this.placeOf(to, target);
      cost += this.timePrice[target] * (unitTime[burdened] * arriving + opens * setupTime[burdened]);
    }
    return cost / relief;
  }

  /** Makes later, in a period with spare time, what is now made early and held. */
  private useSpareTime(period: number): void {
    const { schedule } = this;
    const { lots, stock, load } = schedule;
    const { itemCount, periodCount, unitTime, unitCost, capacity } = this.model.problem;
    const savings: Shift[] = [];
    for (let item = 0, to = period; item < itemCount; item++, to += periodCount) {
      if (!(lots[to] > 0 && stock[to - 1] > 0)) continue;
      let from = to - 1;
      while (lots[from] === 0 && from > to - period) from--;
      const quantity = Math.min(lots[from], stock[to - 1]);
      const { arriving, cost } = schedule.effectOfShift(from, to, quantity);
      const rate = (cost + unitCost[to] * arriving - unitCost[from] * quantity) / (unitTime[to] * arriving);
      if (rate < 0) savings.push({ from, to, quantity, rate });
    }
    for (const { from, to, quantity } of savings.sort((a, b) => a.rate - b.rate)) {
      let fits = quantity;
      for (let slot = period; slot < capacity.length; slot += periodCount) {
        const time = unitTime[this.placeOf(to, slot)];
        if (time > 0) fits = Math.min(fits, (capacity[slot] - load[slot]) / time);
      }
      if (fits > 1e-9 * quantity) schedule.shift(from, to, fits);
    }
    this.meter.work += itemCount;
  }

  /** Where a cell's times on a slot's resource are. */
  private placeOf(cell: number, slot: number): number {
    return Math.floor(slot / this.model.periodCount) * this.model.fixings.length + cell;
  }
}
