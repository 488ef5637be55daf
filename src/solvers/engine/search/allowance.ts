import type { Board } from '../../runtime/scoreboard.js';
import {
  EASY_GAP,
  EASY_WORK,
  HEAD_START,
  LARGE_CELLS,
  NARROW_GAP,
  NARROW_SHARE,
  SWEEP_CREDIT,
  SWEEP_LEAST,
  SWEEP_MOST,
  SWEEP_START,
  WHEN_HARD,
  WHILE_EASY,
  WITHOUT_PLAN,
} from '../core/tuning.js';

/** Divides a thread's work. The searches for plans get shares of the work on bounds, and larger ones while they help. */
export class Allowance {
  private neighbourhoodWork = 0;
  private sweepWork = 0;
  /** `neighbourhoodWork` when a neighbourhood last helped. That much is not charged to their least share. */
  private fruitfulWork = 0;
  /** The same for the sweep. */
  private fruitfulSweepWork = 0;

  constructor(
    private readonly tracker: Board,
    private readonly prover: { readonly work: number },
  ) {}

  /** `threads` is how many share that work. */
  neighbourhoodsAreDue(threads: number): boolean {
    const { tracker } = this;
    const base = this.baseAfter(HEAD_START);
    const isEasy = this.prover.work < EASY_WORK && tracker.bound > (1 - EASY_GAP) * tracker.cost;
    const { least, most } = !tracker.lots ? WITHOUT_PLAN : isEasy ? WHILE_EASY : WHEN_HARD;
    return this.neighbourhoodWork < Math.min((most * base) / threads, (least * base) / threads + this.fruitfulWork);
  }

  get sweepIsDue(): boolean {
    const base = this.baseAfter(SWEEP_START);
    return this.sweepWork < Math.min(SWEEP_MOST * base, SWEEP_LEAST * base + SWEEP_CREDIT * this.fruitfulSweepWork);
  }

  chargeNeighbourhoods(work: number, helped: boolean): void {
    this.neighbourhoodWork += work;
    if (helped) this.fruitfulWork = this.neighbourhoodWork;
  }

  chargeSweep(work: number, helped: boolean): void {
    this.sweepWork += work;
    if (helped) this.fruitfulSweepWork = this.sweepWork;
  }

  /** The work on bounds that the shares are taken of. Near a proof it counts for less. */
  private baseAfter(headStart: number): number {
    const { lots, bound, cost } = this.tracker;
    const isNearProof = lots && lots.length <= LARGE_CELLS && bound > (1 - NARROW_GAP) * cost;
    return (this.prover.work - headStart) * (isNearProof ? NARROW_SHARE : 1);
  }
}
