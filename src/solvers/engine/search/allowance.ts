import type { Tracker } from '../../runtime/tracker.js';

/** The neighbourhoods' work, as shares of the tree's. They get more than the least for as long as they keep helping. */
interface Share {
  readonly least: number;
  readonly most: number;
}

const WITHOUT_PLAN: Share = { least: 1.5, most: 3 };
const WHILE_EASY: Share = { least: 0.1, most: 0.3 };
const WHEN_HARD: Share = { least: 0.2, most: 1 };
/** The tree's work before the neighbourhoods get any: enough to finish the easiest instances. */
const HEAD_START = 1e5;
// A search counts as easy while both the tree's work and the gap are under these.
const EASY_WORK = 1e7;
const EASY_GAP = 0.03;

/** Divides a thread's work between the tree and the neighbourhoods. */
export class Allowance {
  private treeWork = -HEAD_START;
  private neighbourhoodWork = 0;
  /** `neighbourhoodWork` when a neighbourhood last helped. That much is not charged to their least share. */
  private fruitfulWork = 0;

  constructor(private readonly tracker: Tracker) {}

  get neighbourhoodsAreDue(): boolean {
    const { treeWork, tracker } = this;
    const isEasy = treeWork < EASY_WORK && tracker.bound > (1 - EASY_GAP) * tracker.cost;
    const { least, most } = !tracker.plan ? WITHOUT_PLAN : isEasy ? WHILE_EASY : WHEN_HARD;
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
