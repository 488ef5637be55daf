// What has changed since an earlier plan: the costs, the late orders and the loads.

import { groupedBy } from '../base/arrays.js';
import { withoutNoise } from '../base/rounding.js';
import { isAtMost } from '../base/tolerance.js';
import { resourceOf } from '../model/core/axes.js';
import { shownCosts } from '../model/costs/objective.js';
import type { Verdict } from '../model/plans/checker.js';
import { type Ledger, orderLinesOf } from '../model/plans/ledger.js';
import type { Problem } from '../model/problem.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import type { LoadChange, OrderChange, PlanComparison, ResultWithPlan } from '../model/result.js';
import { bestReading } from './check.js';
import {
  completionOf,
  missedOf,
  OrderBook,
  orderOf,
  type SalesOrder,
  statusOf,
  worstLineOf,
} from './pegging/order-book.js';
import { reviewOf } from './review.js';

/** `before` is the problem without today's changes, on which the earlier plan is taken to have been made. */
export function comparisonOf(
  problem: Problem,
  result: ResultWithPlan,
  before: Problem,
  earlier: EarlierPlan,
): PlanComparison {
  const review = reviewOf(problem, result);
  const verdict = bestReading(before, earlier);
  const book = new OrderBook({ ...before, orders: orderLinesOf(before), tables: shortagesIn(earlier, verdict) });
  const [was, now] = [book.lateOrders(), review.lateOrders].map((orders) => byIdentity(orders, earlier.reach));
  const { labels, periodCount } = problem;
  const orders = [...new Set([...now.keys(), ...was.keys()])].flatMap((identity): OrderChange[] => {
    const order = (now.get(identity) ?? was.get(identity)) as SalesOrder;
    const { item, due } = worstLineOf(order);
    const [[earlierStatus, earlierComplete], [status, complete]] = [was, now].map((late) => {
      const own = late.get(identity);
      const period = own ? completionOf(worstLineOf(own)) : due;
      return [own ? statusOf(own) : 'on time', labels.period[period] ?? null] as const;
    });
    if (status === earlierStatus && complete === earlierComplete) return [];
    const names = { order: order.number ?? null, customer: order.customer ?? null };
    return [
      { ...names, item: labels.item[item], due: labels.period[due], earlierStatus, earlierComplete, status, complete },
    ];
  });
  const loads = Array.from(review.load).flatMap((load, slot): LoadChange[] => {
    const [earlierLoad, period] = [verdict.load[slot], slot % periodCount];
    if (period >= earlier.reach || (isAtMost(load, earlierLoad) && isAtMost(earlierLoad, load))) return [];
    const place = { resource: labels.resource[resourceOf(slot, problem)], period: labels.period[period] };
    return [{ ...place, earlierLoad: withoutNoise(earlierLoad), load: withoutNoise(load) }];
  });
  return {
    earlierCosts: earlier.reach < periodCount ? null : (earlier.costs ?? shownCosts(verdict.costs)),
    earlierLateCount: was.size,
    lateCount: now.size,
    orders,
    loads,
  };
}

/** A saved plan says what it left short, whatever the data says today. Bare lots are played on the data. */
function shortagesIn({ decisions, costs }: EarlierPlan, verdict: Verdict): Ledger['tables'] {
  const { backlog, lostSales } = costs || decisions.backlog || decisions.lostSales ? decisions : verdict.plan;
  return { backlog, lostSales };
}

/** An order is known by its number, or else by its item, its period and its customer. */
function byIdentity(orders: readonly SalesOrder[], reach: number): Map<string, SalesOrder> {
  const lines = orders.flatMap((order) => order.lines).filter((line) => line.due < reach && missedOf(line) > 0);
  const groups = groupedBy(lines, ({ number, item, due, customer }) => JSON.stringify(number ?? [item, due, customer]));
  return new Map(Array.from(groups, ([identity, own]) => [identity, orderOf(own)]));
}
