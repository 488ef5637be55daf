import type { Board } from '../../runtime/scoreboard.js';
import {
  EASY_GAP,
  EASY_WORK,
  FIRST_TREE_WORK,
  HEAD_START,
  HOPELESS_DOUBLINGS,
  STRETCH_SHARE,
  STRETCH_START,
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
  private treeWork = 0;
  private stretchWork = 0;
  private neighbourhoodWork = 0;
  private sweepWork = 0;
  /** `neighbourhoodWork` when a neighbourhood last helped. That much is not charged to their least share. */
  private fruitfulWork = 0;
  /** The same for the sweep. */
  private fruitfulSweepWork = 0;

  constructor(private readonly tracker: Board) {}

  get neighbourhoodsAreDue(): boolean {
    const { tracker } = this;
    const base = this.treeWork + this.stretchWork - HEAD_START;
    const isEasy = base < EASY_WORK && tracker.bound > (1 - EASY_GAP) * tracker.cost;
    const { least, most } = !tracker.lots ? WITHOUT_PLAN : isEasy ? WHILE_EASY : WHEN_HARD;
    return this.neighbourhoodWork < Math.min(most * base, least * base + this.fruitfulWork);
  }

  get sweepIsDue(): boolean {
    const base = this.treeWork + this.stretchWork - SWEEP_START;
    return this.sweepWork < Math.min(SWEEP_MOST * base, SWEEP_LEAST * base + SWEEP_CREDIT * this.fruitfulSweepWork);
  }

  /** `progress` is the share of the root's gap that the tree has closed. It grows about equally each time the work doubles. */
  stretchesAreDue(progress: number): boolean {
    const { treeWork } = this;
    const doublingsLeft = (Math.log2(treeWork / FIRST_TREE_WORK) * (1 - progress)) / progress;
    return this.stretchWork < STRETCH_SHARE * (treeWork - STRETCH_START) && doublingsLeft > HOPELESS_DOUBLINGS;
  }

  chargeTree(work: number): void {
    this.treeWork += work;
  }

  chargeStretches(work: number): void {
    this.stretchWork += work;
  }

  chargeNeighbourhoods(work: number, helped: boolean): void {
    this.neighbourhoodWork += work;
    if (helped) this.fruitfulWork = this.neighbourhoodWork;
  }

  chargeSweep(work: number, helped: boolean): void {
    this.sweepWork += work;
    if (helped) this.fruitfulSweepWork = this.sweepWork;
  }
}
