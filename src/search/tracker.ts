import { checkPlan, type FlatPlan } from '../problem/checker.js';
import type { Objective } from '../problem/objective.js';
import type { Problem } from '../problem/problem.js';
import { tidyPlan } from '../problem/tidy-plan.js';

/** Costs closer than this, relatively, count as equal. */
export const COST_TOLERANCE = 1e-9;

/** Keeps the best checked plan and the best bound that any method has reported. Costs leave out the objective's offset. */
export class Tracker {
  readonly problem: Problem;
  plan?: FlatPlan;
  cost = Infinity;
  bound = -Infinity;
  /** Above the cost of every plan, so a bound that reaches it proves that there is none. */
  readonly ceiling: number;

  constructor(
    readonly objective: Objective,
    /** Relative gap at which a plan counts as optimal. */
    readonly gap: number,
  ) {
    this.problem = objective.problem;
    this.ceiling = costCeiling(this.problem);
  }

  /** Keeps the plan with these lots if the checker passes it and it is the cheapest so far. */
  offer(lots: Float64Array): boolean {
    const plan = tidyPlan(this.problem, lots);
    const { violations, costs } = checkPlan(this.problem, plan);
    const cost = costs.setup + costs.holding + costs.production;
    if (violations.length > 0 || cost >= this.cost * (1 - 1e-14)) return false;
    this.plan = plan;
    this.cost = cost;
    return true;
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
  }

  /** The bound that proves the best plan within `gap`; without a plan, the bound that proves there is none. */
  cutoff(gap: number = this.gap): number {
    if (!this.plan) return this.ceiling;
    // A hair inside the gap, so that the rounded figures in the result still show it met.
    return this.cost - Math.max(gap * (1 - 1e-6) * (this.cost + this.objective.offset), COST_TOLERANCE * this.cost);
  }

  /** Whether the plan is proved optimal or the problem infeasible. */
  get settled(): boolean {
    return Math.max(this.bound, 0) >= this.cutoff();
  }
}

/** Twice the cost of setting up in every period and serving each demand in the dearest way. */
function costCeiling({ periodCount, demand, setupCost, holdingCost, unitCost }: Problem): number {
  let total = 0;
  for (let first = 0; first < demand.length; first += periodCount) {
    let dearestUnit = 0;
    for (let cell = first; cell < first + periodCount; cell++) {
      dearestUnit = Math.max(dearestUnit, unitCost[cell]);
      total += setupCost[cell] + dearestUnit * demand[cell];
      dearestUnit += holdingCost[cell];
    }
  }
  return total > 0 ? 2 * total : 1;
}
