import { NONE } from '../../model/core/axes.js';
import { NO_ITEM, sequencesOf, startStatesOf, timesOnMachines } from '../../model/core/sequence.js';
import type { Problem } from '../../model/problem.js';

export type Items = readonly number[];

/** A new order for a slot. */
export type Reordering = readonly [slot: number, items: Items];

interface SlotState {
  readonly slot: number;
  readonly items: Items;
  readonly start: number;
  readonly cost: number;
  readonly time: number;
}

/** What each machine sets up in each period, with what that costs and takes. A change can be taken back. */
export class Sequences {
  /** By slot. */
  readonly items: Items[];
  readonly start: Int32Array;
  readonly cost: Float64Array;
  readonly time: Float64Array;
  /** By run: 1 if its item can be made. */
  readonly isReady: Uint8Array;
  /** By run, on its machine. */
  readonly unitTime: Float64Array;
  private readonly setupTime: Float64Array;
  /** By machine and item: the first run of the item's operation there, or `NONE`. */
  readonly firstRun: Int32Array;
  /** The slots that the latest change has touched, as they were before. */
  readonly touched: SlotState[] = [];

  constructor(
    readonly problem: Problem,
    sequence: Float64Array | undefined,
  ) {
    const slotCount = problem.capacity.length;
    this.items = sequencesOf(undefined, problem);
    this.start = startStatesOf(this.items, problem.initialSetup);
    [this.cost, this.time] = [0, 1].map(() => new Float64Array(slotCount));
    this.unitTime = timesOnMachines(problem.timePerUnit, problem);
    this.setupTime = timesOnMachines(problem.timePerSetup, problem);
    this.isReady = new Uint8Array(this.unitTime.length);
    this.firstRun = new Int32Array(problem.resourceCount * problem.itemCount).fill(NONE);
    for (const [operation, { item, machine }] of problem.operations.entries())
      if (machine !== NONE) this.firstRun[machine * problem.itemCount + item] = operation * problem.periodCount;
    this.change([...sequencesOf(sequence, problem).entries()]);
  }

  /** Returns the rise in the cost of the setups. The slots must ascend. */
  change(reorderings: readonly Reordering[]): number {
    const { periodCount } = this.problem;
    let rise = 0;
    this.touched.length = 0;
    for (let rank = 0; rank < reorderings.length; ) {
      let slot = reorderings[rank][0];
      let start = this.start[slot];
      do {
        const items = reorderings[rank]?.[0] === slot ? reorderings[rank++][1] : this.items[slot];
        rise += this.replace(slot, items[0] === start ? items.slice(1) : items, start);
        start = this.endOf(slot++);
      } while (slot % periodCount > 0 && start !== this.start[slot]);
    }
    return rise;
  }

  undo(): void {
    for (const { slot, items, start, cost, time } of this.touched) this.set(slot, items, start, cost, time);
  }

  endOf(slot: number): number {
    const items = this.items[slot];
    return items.length > 0 ? items[items.length - 1] : this.start[slot];
  }

  private replace(slot: number, items: Items, start: number): number {
    const { itemCount, periodCount, setupCost, changeoverCost, changeoverTime } = this.problem;
    const [machine, period] = [Math.floor(slot / periodCount), slot % periodCount];
    const before = this.cost[slot];
    this.touched.push({ slot, items: this.items[slot], start: this.start[slot], cost: before, time: this.time[slot] });
    let [cost, time] = [0, 0];
    for (let rank = 0, from = start; rank < items.length; from = items[rank++]) {
      const item = items[rank];
      const run = this.firstRun[machine * itemCount + item] + period;
      cost += setupCost[run];
      time += this.setupTime[run];
      if (from === NO_ITEM) continue;
      cost += changeoverCost[(machine * itemCount + from) * itemCount + item];
      time += changeoverTime[(machine * itemCount + from) * itemCount + item];
    }
    this.set(slot, items, start, cost, time);
    return cost - before;
  }

  private set(slot: number, items: Items, start: number, cost: number, time: number): void {
    this.mark(slot, this.items[slot], this.start[slot], 0);
    this.mark(slot, items, start, 1);
    this.items[slot] = items;
    this.start[slot] = start;
    this.cost[slot] = cost;
    this.time[slot] = time;
  }

  private mark(slot: number, items: Items, start: number, value: number): void {
    const { periodCount, itemCount } = this.problem;
    const first = Math.floor(slot / periodCount) * itemCount;
    const period = slot % periodCount;
    if (start !== NO_ITEM) this.isReady[this.firstRun[first + start] + period] = value;
    for (let rank = 0; rank < items.length; rank++) this.isReady[this.firstRun[first + items[rank]] + period] = value;
  }
}
