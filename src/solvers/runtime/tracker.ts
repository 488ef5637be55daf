import type { Effort } from '../../base/task.js';
import { withGain } from '../../base/tolerance.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import type { Objective, ObjectiveKind } from '../../model/costs/objective.js';
import { checkPlan } from '../../model/plans/checker.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';
import type { Freezing } from '../../model/replanning/freezing.js';
import { Scoreboard } from './scoreboard.js';

/** The scoreboard of a problem. It keeps only plans that the checker passes. */
export class Tracker extends Scoreboard {
  readonly problem: Problem;
  plan?: FlatPlan;

  constructor(
    readonly objective: Objective,
    gap: number,
    effort?: Effort,
  ) {
    super({ gap, absoluteGap: 0, offset: objective.offset }, effort);
    this.problem = objective.problem;
  }

  offer(lots: Float64Array, decisions?: PlanTables): boolean {
    const plan = tidyPlan(this.problem, lots, decisions);
    const { violations, totalCost } = checkPlan(this.problem, plan);
    return violations.length === 0 && this.adopt(plan, totalCost);
  }

  /** The same for a plan that has passed the checker. */
  adopt(plan: FlatPlan, cost: number): boolean {
    if (!this.keep(plan.production, cost)) return false;
    this.plan = plan;
    return true;
  }

  /** Takes the best plan that is known elsewhere, if there is one. */
  catchUp(): void {}
}

/** For a search of the same problem that starts with no plan and no bound. What it finds goes to the main tracker too. */
export class SideTracker extends Tracker {
  constructor(
    private readonly main: Tracker,
    private readonly passesOn: 'plans' | 'plans and bounds',
  ) {
    super(main.objective, main.gap, main.effort);
  }

  override adopt(plan: FlatPlan, cost: number): boolean {
    this.main.adopt(plan, cost);
    return super.adopt(plan, cost);
  }

  override catchUp(): void {
    if (this.main.plan) this.adopt(this.main.plan, this.main.cost);
  }

  override raiseBound(bound: number): void {
    super.raiseBound(bound);
    // A checked plan refutes a bound that is over it.
    const isRefuted = Math.min(bound, this.cost) > withGain(this.main.cost);
    if (this.passesOn === 'plans and bounds' && !isRefuted) this.main.raiseBound(bound);
  }
}

/** For the periods after frozen ones. The two parts share one tolerance, so the whole plan must pass the checker too. */
export class RestTracker extends Tracker {
  constructor(
    private readonly freezing: Freezing,
    kind: ObjectiveKind,
    gap: number,
  ) {
    super(freezing.objective(kind), gap);
    if (freezing.brokenRules.length > 0) this.raiseBound(Infinity);
  }

  override adopt(plan: FlatPlan, cost: number): boolean {
    return (
      cost < this.cost && checkPlan(...this.freezing.whole(plan)).violations.length === 0 && super.adopt(plan, cost)
    );
  }
}
