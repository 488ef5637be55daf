// Our own search for a small linear model. It runs in the caller's thread, and starts in a few milliseconds.

import type { Effort, Task } from '../../base/task.js';
import { type SparseModel, withIntegersFixed } from '../linear/linear-model.js';
import { Analysis } from '../numerics/analysis.js';
import type { Bounds } from '../numerics/bounds.js';
import { powerOfTwo, Scaled } from '../numerics/scaling.js';
import { completed, ModelKernel } from './bridge.js';

/** In rows and variables together. A larger model needs the sparse methods of HiGHS. */
export const MOST_SMALL_SIZE = 12_000;
/** Open nodes times the size of the model. This many take about 200 MB. */
const MOST_KEPT = 2e7;
/** Relative to the objective: what rounding may keep a bound from reaching. */
const ROUNDING = 1e-7;
/** Relative to the largest in its row: the simplex method cannot tell a smaller coefficient from 0. */
const FAINT = 1e-7;
/** A gap that shrinks to this share while the work grows fourfold is likely to close. */
const PROMISING_SHARE = 0.8;

// These are in the kernel's work, of which it does about 5·10⁸ in a second.
const [SLICE, FIRST_REVIEW, EXACT_WORK] = [2e6, 1e8, 3e8];
/** For each row and variable: the work of one search for neighbours. */
const NEIGHBOUR_WORK = 3e4;
/** Those that find nothing may have this share of the tree's work. The first comes after a third of `FIRST_REVIEW`. */
const NEIGHBOUR_SHARE = 0.15;

/** Keeps the best solution. Its costs are in the terms of the searched model's objective. */
export interface Keeper {
  /** The model that a solution must keep. The searched one may have wider limits on the same variables. */
  readonly model: SparseModel;
  readonly seed: number;
  readonly effort: Effort;
  readonly cost: number;
  readonly bound: number;
  /** The bound that would prove the best solution, or infinity if there is none. */
  readonly cutoff: number;
  /** By variable: the best solution, of which only the integer variables are read. */
  readonly integers: Float64Array | undefined;
  /** The integer variables are exactly whole. The keeper must check the rows. */
  offer(values: Float64Array): void;
  raiseBound(bound: number): void;
}

export class BranchAndCut {
  private readonly tree: ModelKernel;
  private isOver = false;
  private wastedWork = (NEIGHBOUR_SHARE * FIRST_REVIEW) / 3;

  private constructor(
    private readonly scaled: Scaled,
    private readonly keeper: Keeper,
    /** A better solution is better by more than this. */
    private readonly leastGain: number,
  ) {
    this.tree = new ModelKernel(scaled.model, keeper.seed);
    this.tree.calls.start();
  }

  /** Takes no model that is large, or whose numbers no choice of units brings near each other. */
  static open(model: SparseModel, keeper: Keeper): BranchAndCut | undefined {
    if (sizeOfModel(model) > MOST_SMALL_SIZE) return undefined;
    const analysis = new Analysis(model, { cost: keeper.cost });
    if (!analysis.tightened.coefficients.every(Number.isFinite)) return undefined;
    const units = analysis.usualSizes.map((size, variable) => (model.integer[variable] ? 1 : 4 * powerOfTwo(size)));
    const scaled = new Scaled(analysis.tightened, units);
    if (hasFaintTerm(scaled, analysis.bounds)) return undefined;
    const isWhole = model.cost.every((price, at) => price === 0 || (model.integer[at] && Number.isInteger(price)));
    return new BranchAndCut(scaled, keeper, isWhole ? 0.99 : 0);
  }

  /** Goes on for as long as the gap promises to close. It can be asked again, and then has at least four times the work. */
  *searchWhilePromising(): Task {
    const gaps: number[] = [];
    let reviewAt = Math.max(FIRST_REVIEW, this.tree.calls.workDone());
    for (; !this.isOver; reviewAt *= 2) {
      yield* this.searchUntil(reviewAt);
      const gap = this.keeper.cutoff - this.bound;
      if (gaps.push(gap) > 2 && !(gap < PROMISING_SHARE * gaps[gaps.length - 3])) return;
    }
  }

  /** Goes on only if its first work leaves a gap not much wider than another method has. */
  *searchIfAbreast(): Task {
    const rivalBound = this.keeper.bound;
    yield* this.searchUntil(FIRST_REVIEW / 2);
    const { cost } = this.keeper;
    if (this.bound > rivalBound || cost - this.bound < 1.5 * (cost - rivalBound)) yield* this.searchWhilePromising();
  }

  *searchBriefly(): Task {
    yield* this.searchUntil(FIRST_REVIEW / 5);
  }

  *searchUntil(work: number): Task {
    const { tree, keeper } = this;
    const { calls } = tree;
    while (!this.isOver && calls.workDone() < work) {
      const { cost } = keeper;
      // Users compare plans with published optima, so a short search closes the whole gap.
      const cutoff = calls.workDone() < EXACT_WORK ? cost : keeper.cutoff;
      const margin = Math.max(ROUNDING * Math.abs(cost), this.leastGain);
      const goal = cost < Infinity ? Math.min(cutoff, cost - margin) : cost;
      const nodes = calls.nodeCount();
      // It pauses after each LP of the root, so that the root's bound is reported before any node is.
      const hasEnded = this.advance(tree, goal, nodes > 0 ? SLICE : 1);
      keeper.effort.nodes += calls.nodeCount() - nodes;
      const { bound } = this;
      const isReached = goal < Infinity && bound >= goal - 1e-12 * Math.abs(goal);
      keeper.raiseBound(Math.min(isReached ? Math.max(bound, cutoff) : bound, keeper.cost));
      this.isOver = hasEnded || calls.openCount() * sizeOfModel(this.scaled.model) > MOST_KEPT;
      if (calls.openCount() > 0 && this.wastedWork < NEIGHBOUR_SHARE * calls.workDone()) yield* this.searchNeighbours();
      yield;
    }
  }

  private get bound(): number {
    return this.tree.bound * this.scaled.costUnit;
  }

  /**
   * Fixes the integer variables on which the last LP agrees with the best solution, and searches the rest briefly
   * (Danna, Rothberg and Le Pape, 2005). Without a solution, it fixes those that are whole.
   */
  private *searchNeighbours(): Task {
    const { keeper } = this;
    const { model } = this.scaled;
    const { values } = this.tree;
    const best = keeper.integers ?? values.map(Math.round);
    const part = new ModelKernel(withIntegersFixed(model, best, (at) => Math.abs(values[at] - best[at]) < 1e-3));
    const costBefore = keeper.cost;
    part.calls.start();
    while (!this.advance(part, keeper.cutoff, SLICE) && part.calls.workDone() < NEIGHBOUR_WORK * sizeOfModel(model))
      yield;
    if (keeper.cost === costBefore) this.wastedWork += part.calls.workDone() + SLICE;
  }

  /** Returns whether the kernel's search has ended. */
  private advance(kernel: ModelKernel, cutoff: number, work: number): boolean {
    const { keeper, scaled } = this;
    const pivots = kernel.calls.pivotCount();
    const event = kernel.advance(cutoff / scaled.costUnit, work);
    keeper.effort.pivots += kernel.calls.pivotCount() - pivots;
    const values = event === 'solution' && completed(keeper.model, kernel.values, scaled.units);
    if (values) keeper.offer(values);
    return event === 'ended';
  }
}

/** Whether a row has a faint coefficient on a variable that can grow enough to matter. */
function hasFaintTerm(
  { model: { rowStart, variables, coefficients }, units }: Scaled,
  { lower, upper }: Bounds,
): boolean {
  for (let row = 0; row + 1 < rowStart.length; row++) {
    let least = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++)
      least = Math.max(least, FAINT * Math.abs(coefficients[entry]));
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const [variable, size] = [variables[entry], Math.abs(coefficients[entry])];
      if (size < least && (size * Math.max(-lower[variable], upper[variable])) / units[variable] > least) return true;
    }
  }
  return false;
}

export function sizeOfModel({ cost, rowLower }: SparseModel): number {
  return cost.length + rowLower.length;
}
