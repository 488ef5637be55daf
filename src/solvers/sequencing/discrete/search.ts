import type { Task } from '../../../base/task.js';
import { NO_ITEM } from '../../../model/core/sequence.js';
import { sequenceOf } from '../../../model/plans/shop-floor.js';
import type { Tracker } from '../../runtime/tracker.js';
import { Beam } from './beam.js';
import { Decomposition } from './decomposition.js';
import type { DiscreteProblem } from './discrete-problem.js';

const FIRST_WIDTH = 64;
/** Each round has a beam that is this much wider, and prices that have had this many more steps. */
const [WIDENING, STEPS_PER_PERIOD] = [4, 8];
/** In nodes of all periods, and in moves of one. They keep a beam under about 500 MB. */
const [MOST_NODES, MOST_MOVES] = [6e7, 1.5e7];

/** Better prices and a wider beam, in turn. A beam that leaves out nothing under the best plan is a proof. */
export function* searchDiscrete(problem: DiscreteProblem, tracker: Tracker): Task {
  const { itemCount, periodCount } = problem;
  const bounds = new Decomposition(problem);
  yield* bounds.ascend(1, Infinity);
  const widest = Math.min(MOST_NODES / periodCount, MOST_MOVES / itemCount);
  for (let width = FIRST_WIDTH; width <= widest && !tracker.settled; width *= WIDENING) {
    const { batches, bound } = yield* new Beam(problem, bounds, width).search(tracker.cutoff(0));
    if (batches) offer(batches, tracker);
    tracker.raiseBound(bound);
    if (tracker.settled || !tracker.plan) continue;
    yield* bounds.ascend(STEPS_PER_PERIOD * periodCount, tracker.cost);
    tracker.raiseBound(bounds.bound);
  }
}

function offer(batches: readonly number[], tracker: Tracker): void {
  const { problem } = tracker;
  const lots = new Float64Array(problem.demand.length);
  batches.forEach((item, period) => {
    if (item !== NO_ITEM) lots[item * problem.periodCount + period] = problem.batchSize[item];
  });
  tracker.offer(lots, {
    sequence: sequenceOf(problem, (period) => ({ items: batches[period] === NO_ITEM ? [] : [batches[period]] })),
  });
}
