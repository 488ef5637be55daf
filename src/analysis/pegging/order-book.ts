// When each order is delivered. An item's orders are served by due period, and within one in the order of the data.

import { groupedBy, sum } from '../../base/arrays.js';
import { itemOf, rowOf } from '../../model/core/axes.js';
import type { BookedLine, Ledger } from '../../model/plans/ledger.js';
import type { OrderStatus } from '../../model/result.js';

/** Relative to the quantities at hand: a smaller rest is rounding error. */
export const NEGLIGIBLE = 1e-9;

export interface Delivery {
  readonly period: number;
  readonly quantity: number;
}

/** A line of an order, or the part of an item's demand in a period that belongs to no order. */
export interface DemandLine extends Pick<BookedLine, 'quantity' | 'number' | 'customer'> {
  readonly item: number;
  readonly due: number;
  readonly deliveries: Delivery[];
  lost: number;
  /** What is still owed at the end of the last period. */
  open: number;
}

/** The lines that have one number. A line with no number is an order of its own. */
export interface SalesOrder {
  readonly number?: string;
  readonly customer?: string;
  readonly lines: readonly DemandLine[];
}

export type Sales = Pick<Ledger, 'itemCount' | 'periodCount' | 'resourceCount' | 'demand' | 'tables' | 'orders'>;

export class OrderBook {
  private readonly byItem: ReadonlyMap<number, readonly BookedLine[]>;
  private readonly byNumber: ReadonlyMap<string | undefined, readonly BookedLine[]>;
  private readonly lines = new Map<number, DemandLine[]>();
  private readonly numberedLines = new Map<number, ReadonlyMap<string | undefined, DemandLine[]>>();

  constructor(private readonly sales: Sales) {
    this.byItem = groupedBy(sales.orders, ({ cell }) => itemOf(cell, sales));
    this.byNumber = groupedBy(sales.orders, ({ number }) => number);
  }

  /** In the order in which they are served. */
  linesOf(item: number): DemandLine[] {
    const lines = this.lines.get(item) ?? this.served(item);
    this.lines.set(item, lines);
    return lines;
  }

  order(number: string): SalesOrder | undefined {
    const items = new Set(this.byNumber.get(number)?.map(({ cell }) => itemOf(cell, this.sales)));
    const lines = [...items].flatMap((item) => this.numberedLinesOf(item).get(number) ?? []);
    return lines.length > 0 ? orderOf(lines) : undefined;
  }

  /** Each order that is late or lost, with all its lines. The one that is first short comes first. */
  lateOrders(): SalesOrder[] {
    const { itemCount, tables } = this.sales;
    const isShort = (item: number): boolean =>
      [tables.backlog, tables.lostSales].some((table) => table && rowOf(table, item, this.sales).some(Boolean));
    const lines = Array.from({ length: itemCount }, (_, item) => item)
      .filter(isShort)
      .flatMap((item) => this.linesOf(item).filter((line) => missedOf(line) > 0))
      .sort((one, other) => one.due - other.due);
    const firsts = Array.from(groupedBy(lines, (line) => line.number ?? line).values(), ([first]) => first);
    return firsts.map((line) =>
      line.number === undefined ? orderOf([line]) : (this.order(line.number) as SalesOrder),
    );
  }

  private numberedLinesOf(item: number): ReadonlyMap<string | undefined, DemandLine[]> {
    const lines = this.numberedLines.get(item) ?? groupedBy(this.linesOf(item), ({ number }) => number);
    this.numberedLines.set(item, lines);
    return lines;
  }

  private served(item: number): DemandLine[] {
    const { periodCount, demand, tables } = this.sales;
    const byCell = groupedBy(this.byItem.get(item) ?? [], ({ cell }) => cell);
    const lines: DemandLine[] = [];
    for (let period = 0, cell = item * periodCount, first = 0, owed = 0; period < periodCount; period++, cell++) {
      const [lost, backlog] = [tables.lostSales?.[cell] ?? 0, tables.backlog?.[cell] ?? 0];
      const fresh = linesIn(byCell.get(cell) ?? [], demand[cell], item, period);
      loseLast(fresh, lost, NEGLIGIBLE * demand[cell]);
      for (const line of fresh) lines.push(line);
      owed += demand[cell] - lost;
      const noise = NEGLIGIBLE * Math.min(owed, 1000 * backlog);
      for (let left = backlog > 0 ? owed - backlog : Infinity; first < lines.length; first++) {
        const line = lines[first];
        const quantity = line.open <= left + noise ? line.open : left > noise ? left : 0;
        if (quantity > 0) line.deliveries.push({ period, quantity });
        [line.open, left] = [line.open - quantity, left - quantity];
        if (line.open > 0) break;
      }
      owed = Math.min(owed, backlog);
    }
    return lines;
  }
}

/** The quantity that is not delivered when it is due. */
export function missedOf({ due, deliveries, lost, open }: DemandLine): number {
  return lost + open + sum(deliveries.map(({ period, quantity }) => (period > due ? quantity : 0)));
}

/** The period of the last delivery. It is infinite if some of the line is never delivered. */
export function completionOf({ due, deliveries, lost, open }: DemandLine): number {
  return lost + open > 0 ? Infinity : (deliveries.at(-1)?.period ?? due);
}

/** The same for a whole order. */
export function completionOfOrder({ lines }: SalesOrder): number {
  return lines.reduce((last, line) => Math.max(last, completionOf(line)), 0);
}

/** The late line that holds an order up for longest. */
export function worstLineOf({ lines }: SalesOrder): DemandLine {
  const late = lines.filter((line) => missedOf(line) > 0);
  return (late.length > 0 ? late : lines).reduce((worst, line) =>
    completionOf(line) > completionOf(worst) ? line : worst,
  );
}

export function statusOf({ lines }: SalesOrder): OrderStatus {
  return lines.some(({ lost }) => lost > 0) ? 'lost' : lines.some(missedOf) ? 'late' : 'on time';
}

export function orderOf(lines: readonly DemandLine[]): SalesOrder {
  return { number: lines[0].number, customer: lines.find(({ customer }) => customer)?.customer, lines };
}

/** Orders that come to more than the demand share it. What they leave of it, such as a forecast, comes last. */
function linesIn(orders: readonly BookedLine[], demand: number, item: number, due: number): DemandLine[] {
  const ordered = sum(orders.map(({ quantity }) => quantity));
  const share = ordered > demand * (1 + NEGLIGIBLE) ? demand / ordered : 1;
  const parts: Omit<BookedLine, 'cell'>[] =
    demand - ordered > NEGLIGIBLE * demand ? [...orders, { quantity: demand - ordered }] : [...orders];
  return (demand > 0 ? parts : []).map(({ quantity: whole, number, customer }) => {
    const quantity = share * whole;
    return { item, due, quantity, number, customer, deliveries: [], lost: 0, open: quantity };
  });
}

function loseLast(lines: readonly DemandLine[], lost: number, noise: number): void {
  for (let rank = lines.length - 1, left = lost; rank >= 0 && left > noise; rank--) {
    const line = lines[rank];
    line.lost = line.quantity <= left + noise ? line.quantity : left;
    line.open -= line.lost;
    left -= line.lost;
  }
}
