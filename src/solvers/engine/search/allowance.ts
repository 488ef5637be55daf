import type { Board } from '../../runtime/scoreboard.js';
import { EASY_GAP, EASY_WORK, HEAD_START, WHEN_HARD, WHILE_EASY, WITHOUT_PLAN } from '../core/tuning.js';

/** Divides a thread's work between the tree and the neighbourhoods, which get over their least share while they help. */
export class Allowance {
  private treeWork = -HEAD_START;
  private neighbourhoodWork = 0;
  /** `neighbourhoodWork` when a neighbourhood last helped. That much is not charged to their least share. */
  private fruitfulWork = 0;

  constructor(private readonly tracker: Board) {}

  get neighbourhoodsAreDue(): boolean {
    const { treeWork, tracker } = this;
    const isEasy = treeWork < EASY_WORK && tracker.bound > (1 - EASY_GAP) * tracker.cost;
    const { least, most } = !tracker.lots ? WITHOUT_PLAN : isEasy ? WHILE_EASY : WHEN_HARD;
    return this.neighbourhoodWork < Math.min(most * treeWork, least * treeWork + this.fruitfulWork);
  }

  chargeTree(work: number): void {
    this.treeWork += work;
  }

  chargeNeighbourhoods(work: number, helped: boolean): void {
    this.neighbourhoodWork += work;
    if (helped) this.fruitfulWork = this.neighbourhoodWork;
  }
}
