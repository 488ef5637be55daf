// Lots, orders and their chains, with labels in place of indices. `why` prints these, and a report shows them.

import { withoutNoise } from '../../base/rounding.js';
import type { Provider } from '../../model/plans/ledger.js';
import { lotAt } from '../../model/plans/records.js';
import type { OrderStatus } from '../../model/result.js';
import type { Cause } from './cause.js';
import { Chains, type Destination, endUsesOf, type Origin } from './chains.js';
import {
  completionOf,
  completionOfOrder,
  type DemandLine,
  missedOf,
  orderOf,
  type SalesOrder,
  statusOf,
  worstLineOf,
} from './order-book.js';
import type { Need, PeggedSupply, Pegging } from './pegging.js';

/** What tells one lot from all others, and who carries it out. */
export interface LotName {
  readonly item: string;
  readonly operation: string;
  readonly kind: Provider['kind'];
  /** The machine, the supplier or the lane. */
  readonly provider: string | null;
  readonly start: string;
  readonly arrival: string;
  readonly quantity: number;
}

/** Some units of an item, and where they come from. */
export interface SourceLink {
  readonly item: string;
  readonly quantity: number;
  readonly from: PeggedSupply['kind'];
  /** The period from which they are in stock. */
  readonly period: string;
  /** Only for a line of demand. */
  readonly delivered?: string;
  readonly lot?: LotName;
  readonly waitsFor?: readonly SourceLink[];
}

/** Some units of an item, and what they are used for. */
export interface UseLink {
  readonly item: string;
  readonly quantity: number;
  readonly for: Need['kind'];
  /** The period in which they leave the stock. */
  readonly period: string;
  readonly order?: string | null;
  readonly customer?: string | null;
  readonly due?: string;
  readonly lot?: LotName;
  readonly serves?: readonly UseLink[];
}

export interface LotAccount extends LotName {
  readonly description: string | null;
  readonly serves: readonly UseLink[];
  /** The ends of those chains. Their quantities are in units of this lot, and add up to it. */
  readonly endsIn: readonly UseLink[];
  readonly waitsFor: readonly SourceLink[];
  /** Whether a chain was too large to follow to its end. */
  readonly isCut: boolean;
}

interface Outcome {
  readonly status: OrderStatus;
  /** The period of the last delivery. It is null if some is never delivered. */
  readonly complete: string | null;
  readonly causes: readonly Cause[];
}

export interface LineAccount extends Outcome {
  readonly item: string;
  readonly description: string | null;
  readonly due: string;
  readonly quantity: number;
  readonly late: number;
  readonly lost: number;
  /** The item's stock at the end of the due period. Beside a late line, it is a safety stock or is kept for other needs. */
  readonly stock: number;
  readonly servedBy?: readonly SourceLink[];
}

/** Its causes are those of the line that holds it up for longest. */
export interface OrderAccount extends Outcome {
  readonly order: string | null;
  readonly customer: string | null;
  readonly lines: readonly LineAccount[];
  readonly isCut: boolean;
}

export class Describer {
  constructor(
    private readonly pegging: Pegging,
    private readonly causesOf: (line: DemandLine) => readonly Cause[],
  ) {}

  lot(run: number): LotAccount {
    const { pegging } = this;
    const [up, down, supply] = [new Chains(pegging), new Chains(pegging), pegging.supplyOf(run)];
    const uses = up.usesOf(supply);
    return {
      ...this.nameOf(run),
      description: pegging.ledger.descriptions[supply.item] || null,
      serves: uses.map((use) => this.useLink(use)),
      endsIn: endUsesOf(uses).map(({ need, firstUnits }) => this.useLink({ need, quantity: firstUnits, uses: [] })),
      waitsFor: down.inputsOf(run).map((origin) => this.sourceLink(origin)),
      isCut: up.isCut || down.isCut,
    };
  }

  order(order: SalesOrder, hasChains: boolean = true): OrderAccount {
    const { labels, descriptions, stock, periodCount } = this.pegging.ledger;
    const chains = new Chains(this.pegging);
    const lines = order.lines.map((line) => ({
      item: labels.item[line.item],
      description: descriptions[line.item] || null,
      due: labels.period[line.due],
      quantity: withoutNoise(line.quantity),
      late: withoutNoise(missedOf(line) - line.lost),
      lost: withoutNoise(line.lost),
      stock: stock[line.item * periodCount + line.due],
      ...this.outcomeOf(line),
      ...(hasChains && {
        servedBy: this.pegging
          .deliveriesOf(line)
          .flatMap((need) =>
            chains
              .origins(need)
              .map((origin) => ({ ...this.sourceLink(origin), delivered: labels.period[need.period] })),
          ),
      }),
    }));
    return {
      order: order.number ?? null,
      customer: order.customer ?? null,
      status: statusOf(order),
      complete: labels.period[completionOfOrder(order)] ?? null,
      causes: this.causesOf(worstLineOf(order)),
      lines,
      isCut: chains.isCut,
    };
  }

  private outcomeOf(line: DemandLine): Outcome {
    const complete = this.pegging.ledger.labels.period[completionOf(line)] ?? null;
    return { status: statusOf(orderOf([line])), complete, causes: this.causesOf(line) };
  }

  private sourceLink({ supply, quantity, inputs }: Origin): SourceLink {
    const { labels } = this.pegging.ledger;
    const { item, kind, period, run } = supply;
    return {
      ...{ item: labels.item[item], quantity: withoutNoise(quantity), from: kind, period: labels.period[period] },
      ...(run !== undefined && { lot: this.nameOf(run), waitsFor: inputs.map((input) => this.sourceLink(input)) }),
    };
  }

  private useLink({ need, quantity, uses }: Omit<Destination, 'firstUnits'>): UseLink {
    const { labels } = this.pegging.ledger;
    const { item, kind, period, run, line } = need;
    return {
      ...{ item: labels.item[item], quantity: withoutNoise(quantity), for: kind, period: labels.period[period] },
      ...(line && { order: line.number ?? null, customer: line.customer ?? null, due: labels.period[line.due] }),
      ...(run !== undefined && { lot: this.nameOf(run), serves: uses.map((use) => this.useLink(use)) }),
    };
  }

  private nameOf(run: number): LotName {
    const { ledger } = this.pegging;
    const { labels, providers } = ledger;
    const { item, operation, period, arrival, quantity } = lotAt(ledger, run);
    return {
      item: labels.item[item],
      operation: labels.operation[operation],
      kind: providers[operation].kind,
      provider: providers[operation].name || null,
      start: labels.period[period],
      arrival: labels.period[arrival],
      quantity,
    };
  }
}
