import type { FlatPlan } from '../../model/core/feature.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';
import type { Board } from '../runtime/scoreboard.js';
import type { Tracker } from '../runtime/tracker.js';
import { LaneMap } from './lane-map.js';
import { laneCountOf } from './lanes.js';

/** The tracker as the engine sees it, with lots in lanes. */
export function boardFor(tracker: Tracker): Board {
  if (!needsMap(tracker.problem)) return tracker;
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
  return needsMap(problem) ? new LaneMap(problem).toEngine(tidyPlan(problem, lots)) : lots;
}

function needsMap(problem: Problem): boolean {
  return laneCountOf(problem) > 1 || problem.carriesOver;
}
