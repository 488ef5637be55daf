// Why demand is late or lost. A trial tries to deliver it in time: a cause is what stops that, or what it would cost.

import { groupedBy } from '../../base/arrays.js';
import { roundAt } from '../../base/rounding.js';
import { itemOf } from '../../model/core/axes.js';
import { hasResources } from '../../model/size.js';
import { type Cause, rootsOf } from '../pegging/cause.js';
import { completionOf, type DemandLine } from '../pegging/order-book.js';
import { type Hindrance, NetChange, type Policy } from './net-change.js';
import type { TrialPlan } from './trial-plan.js';

/** Of a resource's time, overtime included. */
const FULL_SHARE = 0.999;
/** The work of all trials together, which is a few seconds. */
const MOST_WORK = 1e8;

/** The first is the plainest, and what stops it is the cause. */
const WAYS: readonly Policy[] = [{}, { isThrifty: true }, { advancesLots: true }];

export class CauseFinder {
  private readonly found = new Map<string, Cause[]>();
  private workLeft = MOST_WORK;

  constructor(private readonly trial: TrialPlan) {}

  /** For a line that is late or lost. The cause that lies nearest to its due period comes first. */
  of(line: DemandLine): Cause[] {
    const { backlog, lostSales, problem } = this.trial;
    const cell = line.item * problem.periodCount + line.due;
    const late = Math.max(0, Math.min(backlog[cell], problem.demand[cell] - lostSales[cell]));
    const causes = this.cached(cell, late, lostSales[cell]);
    const last = line.lost > 0 ? line.due : Math.min(completionOf(line), problem.periodCount) - 1;
    if (last <= line.due) return causes;
    const because = this.cached(cell + last - line.due, backlog[cell + last - line.due], 0);
    const isNew = rootsOf(because).some(({ kind }) => !rootsOf(causes).some((known) => known.kind === kind));
    return isNew ? [...causes, { kind: 'later', period: problem.labels.period[last], because }] : causes;
  }

  private cached(cell: number, late: number, lost: number): Cause[] {
    const [{ work }, key] = [this.trial, `${cell} ${late} ${lost}`];
    const causes =
      this.found.get(key) ?? (this.workLeft > 0 ? this.tried(cell, late, lost) : [{ kind: 'not-checked' }]);
    this.found.set(key, causes);
    this.workLeft -= this.trial.work - work;
    return causes;
  }

  private tried(cell: number, late: number, lost: number): Cause[] {
    const { trial } = this;
    const { operationsOf } = trial.problem;
    const [item, start] = [itemOf(cell, trial.problem), trial.mark()];
    const save = trial.deliver(cell, late, lost);
    const delivered = trial.mark();
    const policies = WAYS.flatMap((way) => operationsOf[item].map((first) => ({ ...way, first })));
    let [least, hindrances]: [number, Hindrance[]] = [Infinity, []];
    for (const policy of policies) {
      const met = new NetChange(trial, policy).settleAll([item]);
      if (met.length === 0) least = Math.min(least, trial.cost - start.cost + save);
      else if (hindrances.length === 0) hindrances = met;
      trial.rollBack(delivered);
      if (least < save) break;
    }
    trial.rollBack(start);
    if (least === Infinity) return isTooLarge(hindrances) ? [{ kind: 'not-checked' }] : this.causesOf(hindrances);
    const figures = { cost: roundAt(least, save, 10), save: roundAt(save, save, 10) };
    return [{ kind: figures.cost >= figures.save ? 'cheaper' : 'none', ...figures }];
  }

  /** Each resource, component and limit is named once. */
  private causesOf(hindrances: readonly Hindrance[]): Cause[] {
    const { labels, leadTime } = this.trial.problem;
    const keyOf = (own: Hindrance): string =>
      `${own.kind} ${own.kind === 'resource' ? own.resource : own.kind === 'limit' ? own.limit : own.item}`;
    return [...groupedBy(hindrances, keyOf).values()].map((alike): Cause => {
      const [first] = alike;
      const item = labels.item[first.item];
      if (first.kind === 'component')
        return { kind: first.kind, item, period: labels.period[first.period], because: this.causesOf(first.because) };
      if (first.kind === 'limit') return { kind: first.kind, item, limit: first.limit };
      if (first.kind === 'resource') return { kind: first.kind, item, ...this.fullness(first.resource, alike) };
      const shortest = Math.min(...alike.map((own) => ('operation' in own ? leadTime[own.operation] : Infinity)));
      return { kind: 'lead-time', item, leadTime: shortest, earliest: labels.period[shortest] ?? null };
    });
  }

  private fullness(
    resource: number,
    hindrances: readonly Hindrance[],
  ): Pick<Cause & { kind: 'resource' }, 'resource' | 'full' | 'tight'> {
    const { problem, load } = this.trial;
    const { labels, periodCount, capacity, maxOvertime } = problem;
    const slots = [...new Set(hindrances.map(({ period }) => resource * periodCount + period))].sort((a, b) => a - b);
    const where = (isFull: boolean): string[] =>
      slots
        .filter((slot) => load[slot] >= FULL_SHARE * (capacity[slot] + maxOvertime[slot]) === isFull)
        .map((slot) => labels.period[slot % periodCount]);
    return {
      resource: hasResources(problem.instance) ? labels.resource[resource] : null,
      full: where(true),
      tight: where(false),
    };
  }
}

function isTooLarge(hindrances: readonly Hindrance[]): boolean {
  return hindrances.some((own) => own.kind === 'too-large' || (own.kind === 'component' && isTooLarge(own.because)));
}
