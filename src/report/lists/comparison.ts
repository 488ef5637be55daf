// What has changed since an earlier plan.

import { groupedBy, sum } from '../../base/arrays.js';
import { roundAt, withoutNoise } from '../../base/rounding.js';
import { countOf, groupedDecimal } from '../../base/text/numbers.js';
import type { Change, Costs, LoadChange, OrderStatus, PlanComparison, ResultWithPlan } from '../../model/result.js';
import { costName } from './costs.js';
import type { ListCell, TitledList } from './list.js';

export function costChanges({ earlierCosts }: PlanComparison, costs: Costs): TitledList {
  const head = ['Cost', 'Earlier', 'Now', 'Change'];
  if (!earlierCosts) return { title: 'Costs are not compared, since the earlier plan ends sooner', head, rows: [] };
  const [was, now] = [earlierCosts, costs].map((own) => new Map(Object.entries(own)));
  const rowOf = (name: string, before: number, after: number): ListCell[] => [
    costName(name),
    withoutNoise(before),
    withoutNoise(after),
    roundAt(after - before, Math.max(before, after), 10),
  ];
  // Only the names of costs are taken from a file.
  const names = [...new Set([...now.keys(), ...was.keys()])].filter((name) => /^[a-z]+$/i.test(name));
  const rows = names.map((name) => rowOf(name, was.get(name) ?? 0, now.get(name) ?? 0));
  return {
    title: 'Costs against the earlier plan',
    head,
    rows: [...rows, rowOf('total', sum(was.values()), sum(now.values()))],
  };
}

export function orderChanges({ orders, earlierLateCount, lateCount }: PlanComparison): TitledList {
  const outcome = (status: OrderStatus, complete: string | null): string =>
    status === 'late' ? (complete ?? 'after the end') : status;
  const [was, now, changed] = [earlierLateCount, lateCount, orders.length].map(groupedDecimal);
  return {
    title: `Late or lost orders: ${was} earlier, ${now} now; ${changed} changed`,
    head: ['Order', 'Customer', 'Item', 'Due', 'Was complete', 'Now complete'],
    rows: orders.map(({ order, customer, item, due, earlierStatus, earlierComplete, status, complete }) => [
      order === null ? undefined : { text: order, view: 'order', key: order },
      customer ?? undefined,
      item,
      due,
      outcome(earlierStatus, earlierComplete),
      outcome(status, complete),
    ]),
  };
}

/** A row for each resource whose load has changed. The one that has had the most work moved comes first. */
export function loadChanges({ loads }: PlanComparison): TitledList {
  const sizeOf = ({ load, earlierLoad }: LoadChange): number => Math.abs(load - earlierLoad);
  const rows = [...groupedBy(loads, ({ resource }) => resource).values()]
    .map((own) => ({ own, moved: sum(own.map(sizeOf)) }))
    .sort((one, other) => other.moved - one.moved)
    .map(({ own, moved }): ListCell[] => {
      const top = own.reduce((largest, change) => (sizeOf(change) > sizeOf(largest) ? change : largest));
      const net = roundAt(sum(own.map(({ load, earlierLoad }) => load - earlierLoad)), moved, 9);
      return [top.resource, own.length, net, top.period, top.earlierLoad, top.load];
    });
  return {
    title: rows.length > 0 ? 'Loads that have changed' : 'No load has changed',
    head: ['Resource', 'Periods', 'Net change', 'Most in', 'Was', 'Now'],
    rows,
  };
}

export function lotChanges(changes: readonly Change[]): TitledList {
  const counts = (['added', 'moved', 'resized', 'dropped'] as const).flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? `${countOf(count, 'lot')} ${kind}` : [];
  });
  return {
    title: `Changes from the earlier plan: ${counts.join(', ') || 'none'}`,
    head: ['Item', 'Change', 'Was in', 'Was', 'Now in', 'Now'],
    rows: changes.map(({ kind, item, period, quantity, earlierPeriod, earlierQuantity }) =>
      [item, kind, earlierPeriod, earlierQuantity, period, quantity].map((value) => value ?? undefined),
    ),
  };
}

/** In the order in which they are shown. */
export function changeLists({ comparison, changes, costs }: ResultWithPlan): TitledList[] {
  return [
    ...(comparison ? [costChanges(comparison, costs), orderChanges(comparison), loadChanges(comparison)] : []),
    ...(changes ? [lotChanges(changes)] : []),
  ];
}
