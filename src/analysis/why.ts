// The answers of `lotsize why`, as plain data with labels.

import { InputError } from '../base/errors.js';
import { listed, printable, shortened } from '../base/text/printable.js';
import { periodsNamed } from '../formats/tables/periods/period-names.js';
import { lotsOn } from '../model/plans/records.js';
import { Describer, type LotAccount, type OrderAccount } from './pegging/accounts.js';
import { missedOf, orderOf, type SalesOrder } from './pegging/order-book.js';
import type { Review } from './review.js';

/** One order, or one item in one period or in all. With neither, it asks for the late and lost orders. */
export interface WhyQuestion {
  readonly order?: string;
  readonly item?: string;
  readonly period?: string;
  /** The number of periods, from the first, whose lots were frozen. */
  readonly freeze?: number;
}

export interface WhyAnswer {
  readonly instance: string | null;
  /** The lots of the item that start in the period. */
  readonly lots: readonly LotAccount[];
  /** The order that was asked for; or the item's demand in the period; or what is late or lost. */
  readonly orders: readonly OrderAccount[];
}

export function answerTo({ order, item, period }: WhyQuestion, review: Review): WhyAnswer {
  const { problem, pegging, ledger } = review;
  const instance = problem.instance.name ?? null;
  const describer = new Describer(pegging, (line) => review.causesOf(line));
  if (order !== undefined && (item ?? period) !== undefined)
    throw new InputError('--order cannot stand beside --item or --period');
  if (order !== undefined)
    return { instance, lots: [], orders: [describer.order(orderNumbered(String(order), review))] };
  if (item === undefined && period !== undefined) throw new InputError('--period needs --item');
  if (item === undefined)
    return { instance, lots: [], orders: review.lateOrders.map((own) => describer.order(own, false)) };

  const { labels } = problem;
  const place = labels.item.indexOf(String(item).normalize());
  if (place < 0) throw unknown('item', String(item), labels.item);
  const named = period === undefined ? undefined : new Set(periodsNamed(String(period), labels.period));
  if (named?.size === 0) throw unknown('period', String(period), labels.period);
  const lots = lotsOn(ledger, problem.operationsOf[place]).filter(
    (lot) => named?.has(labels.period[lot.period]) ?? true,
  );
  const lines = pegging.book.linesOf(place).filter((line) => named?.has(labels.period[line.due]) ?? missedOf(line) > 0);
  return {
    instance,
    lots: lots.map(({ run }) => describer.lot(run)),
    orders: lines.map((line) => describer.order(orderOf([line]), named !== undefined)),
  };
}

function orderNumbered(number: string, { pegging, ledger }: Review): SalesOrder {
  const order = pegging.book.order(number.normalize());
  if (order) return order;
  const known = [...new Set(ledger.orders.flatMap((line) => line.number ?? []))];
  if (known.length === 0)
    throw new InputError('--order: the data has no order numbers. Ask about a demand with --item and --period');
  throw unknown('order', number, known);
}

function unknown(option: string, label: string, labels: readonly string[]): InputError {
  const alike = labels.filter((own) => own.toLowerCase().includes(label.toLowerCase()));
  const hint = alike.length > 0 ? `These are like it: ${listed(alike)}` : `There are ${listed(labels)}`;
  return new InputError(printable(`--${option}: there is no ${option} "${shortened(label)}". ${hint}`));
}
