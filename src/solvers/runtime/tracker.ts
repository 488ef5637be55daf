import type { Effort } from '../../base/task.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import type { Objective } from '../../model/costs/objective.js';
import { checkPlan } from '../../model/plans/checker.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';

/** Costs closer than this, relatively, count as equal. */
export const COST_TOLERANCE = 1e-9;

/** Keeps the best checked plan and the best bound that any method has reported. Costs leave out the objective's offset. */
export class Tracker {
  readonly problem: Problem;
  plan?: FlatPlan;
  cost = Infinity;
  bound = -Infinity;
  /** The bound before any node was counted. */
  rootBound = -Infinity;
  /** When the best plan came, on the scale of `performance.now()`. */
  foundAt = NaN;

  constructor(
    readonly objective: Objective,
    /** Relative gap at which a plan counts as optimal. */
    readonly gap: number,
    readonly effort: Effort = { nodes: 0, pivots: 0 },
  ) {
    this.problem = objective.problem;
  }

  /** Keeps the plan with these lots if the checker passes it and it is the cheapest so far. */
  offer(lots: Float64Array, decisions?: PlanTables): boolean {
    const plan = tidyPlan(this.problem, lots, decisions);
    const { violations, totalCost: cost } = checkPlan(this.problem, plan);
    if (violations.length > 0 || cost >= this.cost * (1 - 1e-14)) return false;
    this.plan = plan;
    this.cost = cost;
    this.foundAt = performance.now();
    return true;
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
    if (this.effort.nodes === 0) this.rootBound = this.bound;
  }

  /** The bound that proves the best plan within `gap`; without a plan, the bound that proves there is none. */
  cutoff(gap: number = this.gap): number {
    if (!this.plan) return Infinity;
    // A hair inside the gap, so that the rounded figures in the result still show it met.
    return this.cost - Math.max(gap * (1 - 1e-6) * (this.cost + this.objective.offset), COST_TOLERANCE * this.cost);
  }

  /** Whether the plan is proved optimal or the problem infeasible. */
  get settled(): boolean {
    return Math.max(this.bound, 0) >= this.cutoff();
  }
}
