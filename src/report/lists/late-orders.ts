import type { Cause } from '../../analysis/pegging/cause.js';
import {
  completionOfOrder,
  type DemandLine,
  missedOf,
  type SalesOrder,
  statusOf,
  worstLineOf,
} from '../../analysis/pegging/order-book.js';
import { groupedBy } from '../../base/arrays.js';
import { withoutNoise } from '../../base/rounding.js';
import { countOf, groupedDecimal } from '../../base/text/numbers.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { causeHeadline, causeWording } from '../wording/causes.js';
import { itemLink, type ListCell, type TitledList } from './list.js';

/** Such as "12 orders are late, and 1 is lost". */
export function lateOrdersTitle(orders: readonly SalesOrder[]): string {
  const lostCount = orders.filter((order) => statusOf(order) === 'lost').length;
  const noun = orders.some(({ number }) => number !== undefined) ? 'order' : 'demand';
  const counts = [[orders.length - lostCount, 'late'] as const, [lostCount, 'lost'] as const].filter(
    ([count]) => count > 0,
  );
  const parts = counts.map(
    ([count, status], rank) =>
      `${groupedDecimal(count)}${rank > 0 ? '' : ` ${noun}${count === 1 ? '' : 's'}`} ${count === 1 ? 'is' : 'are'} ${status}`,
  );
  return parts.join(', and ') || 'All demand is met in time';
}

/** A row for each order. Its item, quantity and cause are those of the line that holds it up for longest. */
export function lateOrderList(
  ledger: Ledger,
  orders: readonly SalesOrder[],
  causesOf: (line: DemandLine) => readonly Cause[],
  most: number = Infinity,
): TitledList {
  const { labels, descriptions, periodCount } = ledger;
  const sentenceFor = causeWording(labels.period);
  const rows = orders.slice(0, most).map((order): ListCell[] => {
    const line = worstLineOf(order);
    const [causes, others] = [causesOf(line), order.lines.filter(missedOf).length - 1];
    return [
      order.number === undefined ? undefined : { text: order.number, view: 'order', key: order.number },
      order.customer,
      itemLink(ledger, line.item),
      descriptions[line.item],
      withoutNoise(missedOf(line)),
      others || undefined,
      { text: labels.period[line.due], view: 'demand', key: line.item * periodCount + line.due },
      labels.period[completionOfOrder(order)] ?? (statusOf(order) === 'lost' ? 'lost' : 'after the end'),
      causeHeadline(causes),
      sentenceFor(causes),
    ];
  });
  const head = [
    'Order',
    'Customer',
    'Item',
    'Description',
    'Short',
    'Other short lines',
    'Due',
    'Complete',
    'Cause',
    'Why',
  ];
  return { title: lateOrdersTitle(orders), head, rows };
}

/** A row for each item that holds up orders, the one that holds up most first. Its cause is that of its first order. */
export function holdUpList(
  ledger: Ledger,
  orders: readonly SalesOrder[],
  causesOf: (line: DemandLine) => readonly Cause[],
  most: number,
): TitledList {
  const sentenceFor = causeWording(ledger.labels.period);
  const byItem = [...groupedBy(orders.map(worstLineOf), ({ item }) => item)].sort(
    ([, one], [, other]) => other.length - one.length,
  );
  const rows = byItem
    .slice(0, most)
    .map(([item, lines]): ListCell[] => [
      itemLink(ledger, item),
      ledger.descriptions[item],
      lines.length,
      ledger.labels.period[lines[0].due],
      sentenceFor(causesOf(lines[0])),
    ]);
  return {
    title: `What holds them up: ${countOf(byItem.length, 'item')}${byItem.length > most ? ', these most often' : ''}`,
    head: ['Item', 'Description', 'Orders', 'First due', 'Why'],
    rows,
  };
}
