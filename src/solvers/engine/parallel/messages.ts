// What the threads of a search send each other.

import type { Effort } from '../../../base/task.js';
import type { Target } from '../../runtime/scoreboard.js';
import type { CoreProblem } from '../core/core-problem.js';
import type { Cut } from '../cuts/cut.js';
import type { TeamView } from '../search/prover.js';
import type { Division } from '../stretches/division.js';
import type { Leaf } from '../stretches/stretch-tree.js';
import type { StretchBounds } from '../stretches/stretches.js';
import type { SearchNode } from '../tree/node-queue.js';

/** What a new thread needs to join a search. */
export interface Briefing {
  readonly target: Target;
  readonly problem: CoreProblem;
  readonly threads: number;
  readonly seed: number;
  readonly work: number;
  readonly lots: Float64Array | undefined;
  readonly usesCuts: boolean;
  readonly cuts: readonly Cut[];
}

/** What a member gets of one tree. */
export interface WorkShare {
  readonly nodes: readonly SearchNode[];
  /** Some member lacks nodes with bounds under this. */
  readonly wantedBelow: number;
  /** What the others added to their pseudocosts in an earlier round. */
  readonly lessons: readonly Float64Array[];
}

export interface Round {
  readonly work: number;
  readonly teamBound: number;
  readonly team: TeamView;
  /** The team's best plan, if it is new, and its cost. */
  readonly lots: Float64Array | undefined;
  readonly cost: number;
  /** Those of the leader's stretches, if it has any. Their division comes only once. */
  readonly newDivision: Division | undefined;
  readonly serial: number | undefined;
  readonly standing: StretchBounds | undefined;
  /** For the main tree, and then for the trees of that division. */
  readonly workShares: readonly WorkShare[];
}

/** What a member reports of one tree. */
export interface Share {
  /** Over the member's whole share of the tree, with `nodes` and its new leaves. */
  readonly bound: number;
  readonly nodes: readonly SearchNode[];
  /** Of the waiting nodes that it keeps. */
  readonly lowestKept: number;
  readonly lesson: Float64Array;
}

export interface RoundReport {
  /** Of its share of the main tree. */
  readonly isExhausted: boolean;
  /** Since the member joined. */
  readonly effort: Effort;
  /** A plan better than the team's. */
  readonly lots: Float64Array | undefined;
  /** That of its division, if it has one. */
  readonly serial: number | undefined;
  /** For the main tree, and then for the trees of that division. */
  readonly shares: readonly Share[];
  readonly leaves: readonly Leaf[];
}
