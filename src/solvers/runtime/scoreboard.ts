import type { Effort } from '../../base/task.js';
import { withGain } from '../../base/tolerance.js';

/** Costs closer than this, relatively, count as equal. */
export const COST_TOLERANCE = 1e-9;

/** When a plan counts as optimal. Plain data, so it can cross threads. */
export interface Target {
  /** Relative to the objective. */
  readonly gap: number;
  readonly absoluteGap: number;
  /** The objective less a plan's cost. No cost is negative. */
  readonly offset: number;
}

/** Keeps the best plan and the best bound that a search has reported. Each kind has its own way to judge a plan. */
export abstract class Scoreboard {
  /** Of the best plan, by cell. */
  lots?: Float64Array;
  cost = Infinity;
  bound = -Infinity;
  /** The bound before any node was counted. */
  rootBound = -Infinity;
  /** When the best plan came, on the scale of `performance.now()`. */
  foundAt = NaN;

  constructor(
    readonly target: Target,
    readonly effort: Effort = { nodes: 0, pivots: 0 },
  ) {}

  /** Keeps the plan with these lots if it is right and the cheapest so far. */
  abstract offer(lots: Float64Array): boolean;

  /** The same for a plan that has been judged. */
  keep(lots: Float64Array, cost: number): boolean {
    if (cost >= this.cost * (1 - 1e-14)) return false;
    this.lots = lots;
    this.cost = cost;
    this.foundAt = performance.now();
    return true;
  }

  get gap(): number {
    return this.target.gap;
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
    if (this.effort.nodes === 0) this.rootBound = this.bound;
  }

  /** Takes a bound on the eased problem. It may fall short of a proof by what easing itself saves. */
  raiseEasedBound(bound: number): void {
    this.raiseBound(Math.max(bound, [this.cost, this.cutoff()].find((goal) => withGain(bound) >= goal) ?? bound));
  }

  /** The bound that proves the best plan within `gap`; without a plan, the bound that proves there is none. */
  cutoff(gap: number = this.gap): number {
    if (!this.lots) return Infinity;
    const { absoluteGap, offset } = this.target;
    // A hair inside the gap, so that the rounded figures in the result still show it met.
    const allowed = (1 - 1e-6) * Math.max(gap * Math.abs(this.cost + offset), absoluteGap);
    return this.cost - Math.max(allowed, COST_TOLERANCE * this.cost);
  }

  /** Whether the plan is proved optimal or the problem infeasible. */
  get settled(): boolean {
    return Math.max(this.bound, 0) >= this.cutoff();
  }
}

/** What the engine needs of a scoreboard. */
export type Board = Readonly<
  Pick<Scoreboard, 'target' | 'effort' | 'cost' | 'bound' | 'settled' | 'lots' | 'offer' | 'raiseBound' | 'cutoff'>
>;

/** With a gap of over 4%, a search for plans gains more than an exact method. */
export function hasWideGap({ bound, cost }: Board): boolean {
  return bound < 0.96 * cost;
}
