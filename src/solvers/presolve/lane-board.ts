import { itemOf, rowOf } from '../../model/core/axes.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';
import type { Board } from '../runtime/scoreboard.js';
import type { Tracker } from '../runtime/tracker.js';
import { earlyPeriodCount, withEarlierStart, withFirstColumns } from './earlier-start.js';
import { interleaved, laneCountOf, laneScaleOf } from './lanes.js';
import { lostSalesIn, withComponents } from './losses.js';

/** The tracker as the engine sees it, with lots in lanes. */
export function boardFor(tracker: Tracker): Board {
  if (laneCountOf(tracker.problem) === 1) return tracker;
  const map = new LaneMap(tracker.problem);
  let translated: { readonly plan: FlatPlan; readonly lots: Float64Array } | undefined;
  return {
    target: tracker.target,
    effort: tracker.effort,
    get cost(): number {
      return tracker.cost;
    },
    get bound(): number {
      return tracker.bound;
    },
    get settled(): boolean {
      return tracker.settled;
    },
    get lots(): Float64Array | undefined {
      const { plan } = tracker;
      if (plan && translated?.plan !== plan) translated = { plan, lots: map.toEngine(plan) };
      return translated?.lots;
    },
    offer: (lots) => tracker.offer(...map.toPlan(lots)),
    raiseBound: (bound) => tracker.raiseBound(bound),
    cutoff: (gap) => tracker.cutoff(gap),
  };
}

/** Real lots as the engine's. */
export function lotsInLanes(problem: Problem, lots: Float64Array): Float64Array {
  return laneCountOf(problem) > 1 ? new LaneMap(problem).toEngine(tidyPlan(problem, lots)) : lots;
}

/** Where each of a plan's quantities is among the engine's lots. */
class LaneMap {
  private readonly laneCount: number;
  private readonly earlyCount: number;
  /** With the early periods. */
  private readonly longer: Problem;

  constructor(private readonly problem: Problem) {
    this.laneCount = laneCountOf(problem);
    this.earlyCount = earlyPeriodCount(problem);
    this.longer = withEarlierStart(problem);
  }

  toEngine({ production, lostSales = production.map(() => 0) }: FlatPlan): Float64Array {
    const { longer, laneCount } = this;
    const [made, lost] = [production, lostSales].map((table) =>
      withFirstColumns(table, this.problem.periodCount, this.earlyCount, 0),
    );
    const lanes = [made, withComponents(longer, (item) => rowOf(lost, item, longer))];
    return interleaved(
      lanes.map((lots, lane) =>
        lots.map((lot, cell) => lot * laneScaleOf(longer, itemOf(cell, longer), lane, laneCount)),
      ),
    );
  }

  toPlan(lots: Float64Array): [lots: Float64Array, decisions: PlanTables] {
    const { longer, laneCount } = this;
    const [made, lost] = [0, 1].map((lane) =>
      longer.demand.map(
        (_, cell) => lots[cell * laneCount + lane] / laneScaleOf(longer, itemOf(cell, longer), lane, laneCount),
      ),
    );
    return [
      this.withoutEarly((item) => rowOf(made, item, longer)),
      { lostSales: this.withoutEarly((item) => lostSalesIn(longer, lost, item)) },
    ];
  }

  private withoutEarly(rowAt: (item: number) => Float64Array): Float64Array {
    const { itemCount, periodCount, demand } = this.problem;
    const table = new Float64Array(demand.length);
    for (let item = 0; item < itemCount; item++) table.set(rowAt(item).subarray(this.earlyCount), item * periodCount);
    return table;
  }
}
