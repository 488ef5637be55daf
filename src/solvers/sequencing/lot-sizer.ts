import { NONE } from '../../model/core/axes.js';
import { NO_ITEM, runOf, slotOfRun } from '../../model/core/sequence.js';
import type { Sequences } from './sequences.js';

/** The lots that go with some sequences. Their *fault* is the time for which there is no room, and is 0 in a plan. */
export interface LotSizer {
  /** By run. */
  lots(): Float64Array;
  /** The cost of the lots, without that of the setups. */
  readonly cost: number;
  readonly fault: number;
  /** Follows the latest change of the sequences. */
  update(): void;
  undo(): void;
}

/** Lots that stay as they are. */
export class GivenLots implements LotSizer {
  cost = 0;
  fault = 0;
  private former: [cost: number, fault: number] = [0, 0];
  /** By slot. */
  private readonly making: Float64Array;
  private readonly lotCounts: Int32Array;

  constructor(
    private readonly sequences: Sequences,
    private readonly given: Float64Array,
  ) {
    const { problem } = sequences;
    this.making = new Float64Array(problem.capacity.length);
    this.lotCounts = new Int32Array(problem.capacity.length);
    given.forEach((lot, run) => {
      const slot = slotOfRun(run, problem);
      if (slot === NONE || lot === 0) return;
      this.making[slot] += lot * sequences.unitTime[run];
      this.lotCounts[slot]++;
    });
    for (const [slot, items] of sequences.items.entries())
      this.add(slot, items, sequences.start[slot], sequences.time[slot], 1);
  }

  lots(): Float64Array {
    return this.given;
  }

  update(): void {
    const { sequences } = this;
    this.former = [this.cost, this.fault];
    for (const { slot, items, start, time } of sequences.touched) {
      this.add(slot, items, start, time, -1);
      this.add(slot, sequences.items[slot], sequences.start[slot], sequences.time[slot], 1);
    }
    if (this.fault < 1e-9) this.fault = 0;
  }

  undo(): void {
    [this.cost, this.fault] = this.former;
  }

  private add(slot: number, items: readonly number[], start: number, time: number, sign: number): void {
    const { problem } = this.sequences;
    const { capacity, maxOvertime, overtimeCost, minLot } = problem;
    const lotOf = (item: number): number => this.given[runOf(slot, item, problem)];
    let unserved = this.lotCounts[slot] - Number(start !== NO_ITEM && lotOf(start) > 0 && !items.includes(start));
    for (const item of items) {
      if (lotOf(item) > 0) unserved--;
      if (lotOf(item) < minLot[runOf(slot, item, problem)] * (1 - 1e-9)) unserved++;
    }
    const excess = Math.max(0, this.making[slot] + time - capacity[slot] * (1 + 1e-10));
    const overtime = Math.min(excess, maxOvertime[slot]);
    if (overtime > 0) this.cost += sign * overtime * overtimeCost[slot];
    this.fault += sign * (excess - overtime + unserved * (1 + this.making[slot]));
  }
}
