import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import type { Objective } from '../../model/costs/objective.js';
import { checkPlan } from '../../model/plans/checker.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';
import { Scoreboard } from './scoreboard.js';

/** The scoreboard of a problem. It keeps only plans that the checker passes. */
export class Tracker extends Scoreboard {
  readonly problem: Problem;
  plan?: FlatPlan;

  constructor(
    readonly objective: Objective,
    gap: number,
  ) {
    super({ gap, absoluteGap: 0, offset: objective.offset });
    this.problem = objective.problem;
  }

  offer(lots: Float64Array, decisions?: PlanTables): boolean {
    const plan = tidyPlan(this.problem, lots, decisions);
    const { violations, totalCost } = checkPlan(this.problem, plan);
    if (violations.length > 0 || !this.keep(plan.production, totalCost)) return false;
    this.plan = plan;
    return true;
  }
}

/** The tracker of a search on the side. It hands each better plan on. */
export class Relay extends Tracker {
  constructor(
    objective: Objective,
    gap: number,
    private readonly handOn: (plan: FlatPlan) => unknown,
  ) {
    super(objective, gap);
  }

  override offer(lots: Float64Array, decisions?: PlanTables): boolean {
    const isBetter = super.offer(lots, decisions);
    if (isBetter && this.plan) this.handOn(this.plan);
    return isBetter;
  }
}
