// Pegging says which supply meets which need. The oldest stock goes first: in each period to the lots of parents, then to
// the orders that wait, and last to what is thrown away.

import { groupedBy, sum } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { type ItemQuantity, lotsOn } from '../../model/plans/records.js';
import { type DemandLine, NEGLIGIBLE, OrderBook } from './order-book.js';

/** Of a supply: a smaller rest is used up. */
const ROUNDING = 1e-11;

/** Its `period` is the one in which it is in stock. */
export interface PeggedSupply extends ItemQuantity {
  readonly kind: 'stock' | 'receipt' | 'lot';
  readonly run?: number;
  readonly pegs: Peg[];
}

/** Its `period` is the one in which it leaves the stock. `leftover` is what stays to the end. */
export interface Need extends ItemQuantity {
  readonly kind: 'demand' | 'input' | 'waste' | 'decay' | 'leftover';
  /** The parent's lot, for an input; and the line, for a delivery. */
  readonly run?: number;
  readonly line?: DemandLine;
  readonly pegs: Peg[];
}

export interface Peg {
  readonly supply: PeggedSupply;
  readonly need: Need;
  readonly quantity: number;
  /** The units of each that come before this peg. */
  readonly inSupply: number;
  readonly inNeed: number;
}

export interface PeggedItem {
  readonly supplies: readonly PeggedSupply[];
  readonly needs: readonly Need[];
}

export interface Consumer {
  readonly operation: number;
  /** What one unit of its lot takes. */
  readonly quantity: number;
}

/** Pegs an item when it is first asked about. */
export class Pegging {
  readonly book: OrderBook;
  /** By item: the operations that take it as an input. */
  readonly consumersOf: readonly Consumer[][];
  private readonly items = new Map<number, PeggedItem>();

  constructor(readonly ledger: Ledger) {
    this.book = new OrderBook(ledger);
    this.consumersOf = ledger.operationsOf.map(() => []);
    for (const [operation, { inputs }] of ledger.operations.entries())
      for (const { component, quantity } of inputs) this.consumersOf[component].push({ operation, quantity });
  }

  of(item: number): PeggedItem {
    const pegged = this.items.get(item) ?? this.pegged(item);
    this.items.set(item, pegged);
    return pegged;
  }

  /** The run must have a lot. */
  supplyOf(run: number): PeggedSupply {
    const { item } = this.ledger.operations[Math.floor(run / this.ledger.periodCount)];
    return this.of(item).supplies.find((supply) => supply.run === run) as PeggedSupply;
  }

  inputsOf(run: number): Need[] {
    const { inputs } = this.ledger.operations[Math.floor(run / this.ledger.periodCount)];
    return inputs.flatMap(({ component }) => this.of(component).needs.find((need) => need.run === run) ?? []);
  }

  deliveriesOf(line: DemandLine): Need[] {
    return this.of(line.item).needs.filter((need) => need.line === line);
  }

  private pegged(item: number): PeggedItem {
    const { periodCount, decay, initialStock } = this.ledger;
    const arriving = groupedBy(this.arrivalsOf(item), ({ period }) => period);
    const leaving = groupedBy(this.departuresOf(item), ({ period }) => period);
    const shelf = new Shelf(item);
    shelf.receive({ kind: 'stock', item, period: 0, quantity: initialStock[item], pegs: [] });
    for (let period = 0; period < periodCount; period++) {
      if (decay[item] > 0) shelf.takeShare('decay', period, decay[item]);
      for (const supply of arriving.get(period) ?? []) shelf.receive(supply);
      for (const need of leaving.get(period) ?? []) shelf.meet(need);
    }
    shelf.takeShare('leftover', periodCount - 1, 1);
    return shelf;
  }

  private *arrivalsOf(item: number): Iterable<PeggedSupply> {
    const { ledger } = this;
    for (const [period, quantity] of rowOf(ledger.scheduledReceipts, item, ledger).entries())
      if (quantity > 0) yield { kind: 'receipt', item, period, quantity, pegs: [] };
    for (const { run, arrival, quantity } of lotsOn(ledger, ledger.operationsOf[item]))
      yield { kind: 'lot', item, period: arrival, quantity, run, pegs: [] };
  }

  private *departuresOf(item: number): Iterable<Need> {
    const { ledger } = this;
    for (const { operation, quantity: perUnit } of this.consumersOf[item]) {
      for (const { run, period, quantity } of lotsOn(ledger, [operation]))
        yield { kind: 'input', item, period, quantity: quantity * perUnit, run, pegs: [] };
    }
    for (const line of this.book.linesOf(item))
      for (const delivery of line.deliveries) yield { kind: 'demand', item, ...delivery, line, pegs: [] };
    for (const [period, quantity] of ledger.tables.waste ? rowOf(ledger.tables.waste, item, ledger).entries() : [])
      if (quantity > 0) yield { kind: 'waste', item, period, quantity, pegs: [] };
  }
}

/** The stock of one item, supply by supply. */
class Shelf implements PeggedItem {
  readonly supplies: PeggedSupply[] = [];
  readonly needs: Need[] = [];
  /** By supply. */
  private readonly left: number[] = [];
  private oldest = 0;

  constructor(private readonly item: number) {}

  receive(supply: PeggedSupply): void {
    if (supply.quantity === 0) return;
    this.supplies.push(supply);
    this.left.push(supply.quantity);
  }

  meet(need: Need): void {
    const { left, supplies } = this;
    this.needs.push(need);
    for (let open = need.quantity; open > NEGLIGIBLE * need.quantity && this.oldest < left.length; ) {
      const quantity = Math.min(open, left[this.oldest]);
      this.peg(this.oldest, need, quantity, need.quantity - open);
      open -= quantity;
      if (left[this.oldest] <= ROUNDING * supplies[this.oldest].quantity) this.oldest++;
    }
  }

  /** Takes the same share of each supply that is in stock. */
  takeShare(kind: Need['kind'], period: number, share: number): void {
    const parts = this.left.slice(this.oldest).map((quantity) => share * quantity);
    if (parts.length === 0) return;
    const need: Need = { kind, item: this.item, period, quantity: sum(parts), pegs: [] };
    this.needs.push(need);
    let taken = 0;
    for (const [rank, part] of parts.entries()) {
      this.peg(this.oldest + rank, need, part, taken);
      taken += part;
    }
  }

  private peg(rank: number, need: Need, quantity: number, inNeed: number): void {
    const supply = this.supplies[rank];
    const peg = { supply, need, quantity, inSupply: supply.quantity - this.left[rank], inNeed };
    supply.pegs.push(peg);
    need.pegs.push(peg);
    this.left[rank] -= quantity;
  }
}
