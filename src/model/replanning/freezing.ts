import { sum } from '../../base/arrays.js';
import { roundAt } from '../../base/rounding.js';
import { isAtMost, ShortageAllowance } from '../../base/tolerance.js';
import type { Violation } from '../core/audit.js';
import { violationOf } from '../core/audit.js';
import { resourceOf, rowOf } from '../core/axes.js';
import type { FlatPlan } from '../core/feature.js';
import { sequencesOf } from '../core/sequence.js';
import { type Objective, type ObjectiveKind, objectiveOf } from '../costs/objective.js';
import { checkPlan, type Verdict } from '../plans/checker.js';
import { literalPlan } from '../plans/replay.js';
import { ALL_FEATURES, type Problem, withFeatures } from '../problem.js';
import { echelonsOf } from '../requirements/echelon.js';
import { arrivalsOf, inputsTaken } from '../requirements/requirements.js';
import type { EarlierPlan } from './earlier-plan.js';
import { periodsOf } from './earlier-plan.js';

/** The costs that follow from the lots alone. */
const COSTS_OF_LOTS: readonly string[] = ['setup', 'familySetup', 'changeover', 'production', 'overtime'];

/**
 * A problem whose first lots are given. They are then like orders that have been placed: in the `rest` of the problem they
 * are receipts, and the components that they use are negative receipts. So every method can solve it.
 */
export class Freezing {
  readonly rest: Problem;
  /** On the frozen lots, with nothing made after them. */
  readonly verdict: Verdict;

  constructor(
    readonly problem: Problem,
    readonly earlier: EarlierPlan,
  ) {
    this.verdict = checkPlan(problem, literalPlan(problem, ...periodsOf(earlier, problem.periodCount, 'frozen')));
    const { runs } = this.verdict.plan;
    const frozenUse = inputsTaken(problem, runs);
    const scheduledReceipts = problem.scheduledReceipts.slice();
    for (let item = 0; item < problem.itemCount; item++)
      rowOf(scheduledReceipts, item, problem).set(receiptsOf(problem, item, runs, rowOf(frozenUse, item, problem)));
    const maxLot = problem.maxLot.map((most, run) => (run % problem.periodCount < earlier.frozenCount ? 0 : most));
    this.rest = withFeatures({
      ...problem,
      scheduledReceipts,
      frozenUse,
      maxLot,
      ...(problem.carriesOver && this.statesAfter()),
    });
  }

  /** What the frozen lots break, whatever comes after them. The rest of the problem does not see these. */
  get brokenRules(): Violation[] {
    const isOfLots = (name: string): boolean =>
      ALL_FEATURES.some((feature) => feature.name === name && feature.limits === 'lots');
    const { strays = [], frozenCount } = this.earlier;
    return [
      ...strays.filter(({ period }) => period < frozenCount).map(violationOf),
      ...this.verdict.violations.filter(({ feature, rule }) => /^(capacity|sequence)$/.test(rule) || isOfLots(feature)),
    ];
  }

  /** That of the rest, with the cost of the frozen lots in its offset. */
  objective(kind: ObjectiveKind): Objective {
    const { costs } = this.verdict;
    const { includesProduction } = objectiveOf(this.problem, kind);
    const own = objectiveOf(this.rest, includesProduction ? 'total' : kind);
    const frozen = sum(Object.entries(costs).map(([name, cost]) => (COSTS_OF_LOTS.includes(name) ? cost : 0)));
    if (!own.includesProduction) return { ...own, offset: own.offset + frozen - costs.production };
    // The rest takes frozen components for spare stock. Unless they are more than is needed, the total made stays fixed.
    const needed = includesProduction ? undefined : echelonsOf(this.problem).demand;
    if (!needed || !this.makesAtMost(needed)) return { ...own, offset: own.offset + frozen };
    const production = sum(needed.map((quantity, cell) => quantity * this.problem.unitCost[cell]));
    return { ...own, offset: own.offset + frozen - production, includesProduction };
  }

  private makesAtMost(needed: Float64Array): boolean {
    const totalOf = (lots: Float64Array, item: number): number => sum(rowOf(lots, item, this.problem));
    return this.problem.bom.order.every((item) =>
      isAtMost(totalOf(this.verdict.plan.production, item), totalOf(needed, item)),
    );
  }

  /** A plan for the rest as one for the whole; and the problem to check it against, in which frozen lots may leave stock. */
  whole(plan: FlatPlan): [Problem, FlatPlan] {
    const frozen = this.verdict.plan;
    const joined = (name: string): Float64Array | undefined =>
      plan[name]?.map((value, place) => value + (frozen[name]?.[place] ?? 0));
    const sums = Object.fromEntries(['production', 'setup', 'runs'].map((name) => [name, joined(name)]));
    const sequence = plan.sequence && Float64Array.from([...(frozen.sequence ?? []), ...plan.sequence]);
    const features = new Set([...this.problem.features, ...this.rest.features]);
    return [
      { ...this.problem, features },
      { ...plan, ...sums, sequence },
    ];
  }

  /** The rest starts from the state that the frozen setups leave, and adds none to their periods. */
  private statesAfter(): Pick<Problem, 'initialSetup' | 'closedPeriodCount'> {
    const { problem } = this;
    const initialSetup = problem.initialSetup.slice();
    sequencesOf(this.verdict.plan.sequence, problem).forEach((items, slot) => {
      initialSetup[resourceOf(slot, problem)] = items.at(-1) ?? initialSetup[resourceOf(slot, problem)];
    });
    return { initialSetup, closedPeriodCount: this.earlier.frozenCount };
  }
}

/** By period: what an item's receipts and frozen lots bring, less what the frozen lots of its parents use. */
function receiptsOf(problem: Problem, item: number, runs: Float64Array, taken: Float64Array): Float64Array {
  const { periodCount, demand, minStock, scheduledReceipts } = problem;
  let stock = problem.initialStock[item];
  const allowance = new ShortageAllowance(1 - problem.decay[item]);
  return taken.map((used, period) => {
    const cell = item * periodCount + period;
    const arriving = scheduledReceipts[cell] + arrivalsOf(problem, item, period, runs);
    const supply = (stock > 0 ? (1 - problem.decay[item]) * stock : stock) + arriving;
    const due = used + demand[cell];
    const shortage = Math.max(0, due + minStock[cell] - supply);
    allowance.addNeed(due);
    // The rest no longer sees how large these flows were, so what the checker forgives of them is made up here.
    const forgiven = allowance.forgives(shortage, due, minStock[cell]) ? shortage : 0;
    stock = supply + forgiven - due;
    return roundAt(arriving - used + forgiven, Math.max(arriving, used), 15);
  });
}
