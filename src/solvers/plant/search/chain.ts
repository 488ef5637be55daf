import { type KernelData, KernelInstance } from '../../../base/kernel-instance.js';
import type { Task } from '../../../base/task.js';
import { NONE } from '../../../model/core/axes.js';

/** What `kernel/search/index.ts` exports. */
interface SearchCalls {
  seed(value: number): void;
  work(): number;
  cost(): number;
  faults(): number;
  workWithFaults(): number;
  bestCost(): number;
  construct(firstRank: number, endRank: number): void;
  anneal(workLimit: number, heat: number, mending: number, rise: number): void;
  adaptPenalties(rise: number, fall: number): void;
  adaptFloors(tolerated: number, rise: number, fall: number, strictness: number): void;
  adaptTimePrices(step: number, kept: number): void;
  repriceAll(): void;
  keepIfBest(isUrgent: boolean): void;
  openPeriods(first: number, end: number): void;
  save(): void;
  restore(): void;
  restoreBest(): void;
}

/** The lots by run; and with carry-over the runs in their order on each machine, whether they have a setup or not. */
export interface Snapshot {
  readonly lots: Float64Array;
  readonly visits: Int32Array;
}

/** One stretch of annealing. `kernel/search/annealing.ts` says what the fields mean. */
export interface AnnealingStage {
  readonly work: number;
  readonly heat: number;
  readonly mending: number;
  readonly rise: number;
}

/** The work between two looks at the clock: about a millisecond. */
const SLICE = 5e4;

/** One plan in the search's kernel, and the moves on it. */
export class Chain {
  readonly kernel: KernelInstance<SearchCalls>;
  readonly calls: SearchCalls;
  readonly runCount: number;

  constructor(
    readonly data: KernelData,
    seed: number,
  ) {
    this.kernel = new KernelInstance('search', data);
    this.calls = this.kernel.calls;
    this.runCount = data.sizes.operationCount * data.sizes.periodCount;
    this.calls.seed(seed);
    this.resetPenalties(1);
  }

  /** Sets the prices of faults back to their lowest. */
  resetPenalties(strictness: number): void {
    this.calls.adaptFloors(0, 0, 0, strictness);
    this.calls.adaptPenalties(0, 0);
  }

  /** Plans each item in turn, from the end products down. */
  *construct(): Task<true> {
    const { itemCount, periodCount } = this.data.sizes;
    const step = Math.ceil(2000 / periodCount);
    this.load({ lots: new Float64Array(this.runCount), visits: new Int32Array(0) });
    for (let rank = 0; rank < itemCount; rank += step)
      yield this.calls.construct(rank, Math.min(itemCount, rank + step));
    this.calls.repriceAll();
    return true;
  }

  /** A stage that only mends ends with the last fault. */
  *anneal({ work, heat, mending, rise }: AnnealingStage): Task {
    const { calls } = this;
    for (const end = calls.work() + work; calls.work() < end && (mending < 1 || calls.faults() > 0); )
      yield calls.anneal(Math.min(end, calls.work() + SLICE), heat, mending, rise);
  }

  load({ lots, visits }: Snapshot): void {
    this.kernel.write('savedLots', lots);
    const ended = new Int32Array(visits.length + 1).fill(NONE);
    ended.set(visits);
    this.kernel.write('savedVisits', ended);
    this.calls.restore();
  }

  snapshot(): Snapshot {
    this.calls.save();
    const visits = this.kernel.integers('savedVisits', this.data.sizes.carriesOver ? this.runCount + 1 : 1);
    return { lots: this.kernel.reals('savedLots', this.runCount), visits: visits.slice(0, visits.indexOf(NONE)) };
  }
}
