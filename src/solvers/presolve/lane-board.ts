import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';
import type { Board } from '../runtime/scoreboard.js';
import type { Tracker } from '../runtime/tracker.js';
import { earlyPeriodCount } from './earlier-start.js';
import { laneCountOf, laneScaleOf } from './lanes.js';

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
  private readonly width: number;

  constructor(private readonly problem: Problem) {
    this.laneCount = laneCountOf(problem);
    this.earlyCount = earlyPeriodCount(problem);
    this.width = this.laneCount * (this.earlyCount + problem.periodCount);
  }

  toEngine({ production, lostSales }: FlatPlan): Float64Array {
    const lots = new Float64Array(this.problem.itemCount * this.width);
    [production, lostSales].forEach((table, lane) => {
      this.forEachCell(lane, (cell, own, scale) => (lots[own] = (table?.[cell] ?? 0) * scale));
    });
    return lots;
  }

  toPlan(lots: Float64Array): [lots: Float64Array, decisions: PlanTables] {
    const [production, lostSales] = [0, 1].map((lane) => {
      const table = new Float64Array(this.problem.demand.length);
      this.forEachCell(lane, (cell, own, scale) => (table[cell] = lots[own] / scale));
      return table;
    });
    return [production, { lostSales }];
  }

  /** `own` is the engine's cell. A lost sale stands in the period in which its lot would start. */
  private forEachCell(lane: number, visit: (cell: number, own: number, scale: number) => void): void {
    const { problem, laneCount, earlyCount } = this;
    const { itemCount, periodCount, leadTime } = problem;
    for (let item = 0; item < itemCount; item++) {
      const shift = earlyCount - (lane === laneCount - 1 ? Math.min(leadTime[item], periodCount) : 0);
      const scale = laneScaleOf(problem, item, lane, laneCount);
      for (let period = Math.max(0, -shift); period < periodCount; period++) {
        visit(item * periodCount + period, item * this.width + (period + shift) * laneCount + lane, scale);
      }
    }
  }
}
