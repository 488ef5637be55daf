// Plans that take no search. They are seldom good, but one of them fits most instances that have room to spare.

import type { Task } from '../../base/task.js';
import type { Tracker } from '../runtime/tracker.js';
import { earliestLots } from './earliest-lots.js';
import { ruleLots } from './rule-lots.js';
import { type LotRule, RULES } from './rules.js';

/** It rounds each item up only once. */
const ONE_LOT: LotRule = { ...RULES['lot-for-lot'], startsLot: () => false };

/** Lot-for-lot, making everything as early as possible, and losing every sale that may be lost. */
export function* offerFirstPlans(tracker: Tracker): Task {
  const { problem } = tracker;
  const latest = yield* ruleLots(problem, RULES['lot-for-lot']);
  if (!tracker.offer(latest)) {
    tracker.offer(...(yield* earliestLots(problem, latest, 'due date')));
    tracker.offer(...(yield* earliestLots(problem, yield* ruleLots(problem, ONE_LOT), 'product')));
  }
  if (!problem.features.has('LostSaleCost')) return;
  const lostSales = problem.demand.map((due, cell) => (problem.lostSaleCost[cell] < Infinity ? due : 0));
  const firm = { ...problem, demand: problem.demand.map((due, cell) => due - lostSales[cell]) };
  const needed = yield* ruleLots(firm, RULES['lot-for-lot']);
  // Stock that is there anyway can still be sold, unless something else needs it.
  if (tracker.offer(needed) || tracker.offer(needed, { lostSales })) return;
  const [lots, decisions] = yield* earliestLots(firm, needed, 'due date');
  tracker.offer(lots, { ...decisions, lostSales });
}
