import type { Meter } from '../../../base/task.js';
import type { Region } from '../bridge/master.js';
import type { Goal } from '../tree/explorer.js';
import { Tree } from '../tree/tree.js';
import type { Stretch } from './division.js';

/** A node of a stretch's tree whose setups are whole. Plain data, so it can cross threads. */
export interface Leaf {
  /** That of its stretch. */
  readonly rank: number;
  readonly bound: number;
  readonly region: Region;
}

/** The tree of one stretch. Its leaves are no plans, so it does not offer them, but keeps them until they are taken. */
export class StretchTree extends Tree {
  private readonly leaves: Leaf[] = [];

  constructor(
    readonly stretch: Stretch,
    private readonly rank: number,
    goal: Goal,
    meter: Meter,
    maxQueueBytes: number,
  ) {
    super(stretch.model, goal, meter, {
      style: 'bound',
      cutRounds: 0,
      maxQueueBytes,
    });
  }

  override get bound(): number {
    return this.leaves.reduce((least, { bound }) => Math.min(least, bound), super.bound);
  }

  takeLeaves(): Leaf[] {
    return this.leaves.splice(0);
  }

  protected override closeLeaf(): false {
    this.leaves.push({ rank: this.rank, bound: this.nodeBound, region: this.master.region() });
    return false;
  }
}
