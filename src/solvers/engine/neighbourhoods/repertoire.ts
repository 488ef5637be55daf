import { FEWEST_FREE_SETUPS, MOST_FREE_SETUPS, NODES_PER_FAILURE } from '../core/tuning.js';
import {
  disputedHorizon,
  disputedWindow,
  fewItems,
  type NeighbourhoodShape,
  narrowWindow,
  type Scene,
} from './shapes.js';
import type { Neighbourhood } from './subproblem.js';

/** Which neighbourhoods to draw, and how long to search each. */
export interface Tactic {
  readonly shapes: readonly NeighbourhoodShape[];
  /** The number of setups that the first neighbourhood frees. */
  readonly firstSize: number;
  readonly firstNodeLimit: number;
  readonly lastNodeLimit: number;
}

export const TO_REMOVE_OVERLOAD: Tactic = {
  shapes: [narrowWindow, fewItems],
  firstSize: 25,
  firstNodeLimit: 30,
  lastNodeLimit: 30,
};
export const TO_IMPROVE: Tactic = {
  shapes: [narrowWindow, fewItems],
  firstSize: 50,
  firstNodeLimit: 100,
  lastNodeLimit: 300,
};
export const TO_FOLLOW_GUIDE: Tactic = {
  shapes: [disputedWindow, narrowWindow, disputedHorizon, fewItems],
  firstSize: 50,
  firstNodeLimit: 100,
  lastNodeLimit: 1000,
};

/**
 * Takes a tactic's shapes in turn. A shape grows while its subproblems are solved within the node limit, and shrinks
 * when they are not. The limit rises as the easy gains run out.
 */
export class Repertoire {
  nodeLimit: number;
  /** By shape. */
  private readonly sizes: number[];
  private current = 0;

  constructor(
    private readonly tactic: Tactic,
    private readonly cellCount: number,
  ) {
    this.nodeLimit = tactic.firstNodeLimit;
    this.sizes = tactic.shapes.map(() => tactic.firstSize);
  }

  draw(scene: Scene): Neighbourhood {
    return this.tactic.shapes[this.current](scene, this.sizes[this.current]);
  }

  /** Takes in how the last neighbourhood went, and moves on to the next shape. */
  learn(helped: boolean, finished: boolean): void {
    const { sizes, current } = this;
    const growth = !finished ? 0.85 : helped ? 1.05 : 1.2;
    sizes[current] = Math.max(FEWEST_FREE_SETUPS, Math.min(MOST_FREE_SETUPS, this.cellCount, growth * sizes[current]));
    if (!helped) this.nodeLimit = Math.min(this.tactic.lastNodeLimit, this.nodeLimit + NODES_PER_FAILURE);
    this.current = (current + 1) % sizes.length;
  }
}
