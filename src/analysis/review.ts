import { largest, sum } from '../base/arrays.js';
import { roundAt, withoutNoise } from '../base/rounding.js';
import { rowOf } from '../model/core/axes.js';
import { checkPlan, type Verdict } from '../model/plans/checker.js';
import { type Ledger, ledgerOf } from '../model/plans/ledger.js';
import { NEARLY_FULL } from '../model/plans/load.js';
import { toFlatPlan } from '../model/plans/public-plan.js';
import type { Problem } from '../model/problem.js';
import type { Plan, ResultWithPlan } from '../model/result.js';
import { hasResources } from '../model/size.js';
import { type Cause, rootsOf } from './pegging/cause.js';
import { type DemandLine, missedOf, type SalesOrder } from './pegging/order-book.js';
import { Pegging } from './pegging/pegging.js';
import { CauseFinder } from './trials/causes.js';
import { TrialPlan } from './trials/trial-plan.js';
import { gainFromMore } from './trials/worth.js';

/** How a plan uses one resource that has a limit. */
export interface Utilisation {
  readonly resource: number;
  /** The periods in which it is full, or nearly so. */
  readonly fullCount: number;
  /** Shares of the capacity: over all periods, and in the fullest one. */
  readonly mean: number;
  readonly peak: number;
}

/** What a planner asks about one valid plan. Each answer is worked out when it is first needed. */
export class Review {
  readonly ledger: Ledger;
  readonly pegging: Pegging;
  private ownVerdict?: Verdict;
  private ownTrials?: { readonly trial: TrialPlan; readonly causes: CauseFinder };
  private ownLateOrders?: SalesOrder[];
  private readonly worths = new Map<number, number>();

  constructor(
    readonly problem: Problem,
    readonly plan: Plan,
    private readonly frozenCount: number = 0,
  ) {
    this.ledger = ledgerOf(problem, plan);
    this.pegging = new Pegging(this.ledger);
  }

  get lateOrders(): readonly SalesOrder[] {
    this.ownLateOrders ??= this.pegging.book.lateOrders();
    return this.ownLateOrders;
  }

  /** By slot. */
  get load(): Float64Array {
    return this.verdict.load;
  }

  /** None for a line that is on time. */
  causesOf(line: DemandLine): Cause[] {
    return missedOf(line) > 0 ? this.trials.causes.of(line) : [];
  }

  get lateLines(): DemandLine[] {
    return this.lateOrders.flatMap((order) => order.lines.filter(missedOf));
  }

  /** The fullest first. */
  utilisations(): Utilisation[] {
    const { problem, load } = this;
    return problem.labels.resource
      .flatMap((_, resource): Utilisation[] => {
        const [times, capacity] = [load, problem.capacity].map((table) => rowOf(table, resource, problem));
        const limited = [...times.keys()].filter((period) => capacity[period] > 0 && capacity[period] < Infinity);
        const shares = limited.map((period) => times[period] / capacity[period]);
        const mean = sum(limited.map((period) => times[period])) / sum(limited.map((period) => capacity[period]));
        const fullCount = shares.filter((share) => share >= NEARLY_FULL).length;
        return mean > 0 ? [{ resource, fullCount, mean, peak: largest(shares) }] : [];
      })
      .sort((one, other) => other.fullCount - one.fullCount || other.mean - one.mean);
  }

  /** The least that the plan can be made to save with `EXTRA_SHARE` more of a resource. */
  worthOf(resource: number): number {
    const { trial } = this.trials;
    if (!this.worths.has(resource)) {
      const label = hasResources(this.problem.instance) ? this.problem.labels.resource[resource] : null;
      const isBlocked = (causes: Cause[]): boolean =>
        rootsOf(causes).some((cause) => cause.kind === 'resource' && cause.resource === label);
      const lines = this.lateLines.filter((line) => isBlocked(this.causesOf(line)));
      const blocked = [...new Set(lines.map(({ item, due }) => item * this.problem.periodCount + due))];
      const mark = trial.mark();
      this.worths.set(
        resource,
        roundedDown(roundAt(gainFromMore(trial, resource, blocked), this.verdict.totalCost, 10)),
      );
      trial.rollBack(mark);
    }
    return this.worths.get(resource) as number;
  }

  /** Takes note of a saving that was found in another way. */
  raiseWorth(resource: number, saving: number): void {
    this.worths.set(resource, Math.max(this.worthOf(resource), roundedDown(saving)));
  }

  private get verdict(): Verdict {
    this.ownVerdict ??= checkPlan(this.problem, { ...this.ledger.tables, ...toFlatPlan(this.problem, this.plan) });
    return this.ownVerdict;
  }

  private get trials(): NonNullable<Review['ownTrials']> {
    if (!this.ownTrials) {
      const trial = new TrialPlan(this.problem, this.verdict, this.frozenCount);
      this.ownTrials = { trial, causes: new CauseFinder(trial) };
    }
    return this.ownTrials;
  }
}

/** To three digits, since it is only a lower limit. */
function roundedDown(amount: number): number {
  const step = 10 ** (Math.floor(Math.log10(amount)) - 2);
  return amount > 0 ? withoutNoise(step * Math.floor(withoutNoise(amount / step))) : 0;
}

const reviews = new WeakMap<Plan, Review>();

/** The terminal and each saved file share one review of a plan, so that its trials run once. */
export function reviewOf(problem: Problem, { plan, frozenPeriods }: ResultWithPlan): Review {
  const known = reviews.get(plan);
  const review = known?.problem === problem ? known : new Review(problem, plan, frozenPeriods);
  reviews.set(plan, review);
  return review;
}
