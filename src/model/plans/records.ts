// A plan as material requirements planning shows it.

import { sum } from '../../base/arrays.js';
import { withoutNoise } from '../../base/rounding.js';
import { inNaturalOrder } from '../../base/text/order.js';
import { rowOf } from '../core/axes.js';
import { KINDS } from '../core/operation.js';
import { arrivalsOf, inputsTaken } from '../requirements/requirements.js';
import type { Ledger } from './ledger.js';

/** A name, and a quantity for each period. */
export type RecordLine = readonly [name: string, quantities: readonly number[]];

export interface ItemQuantity {
  readonly item: number;
  readonly period: number;
  readonly quantity: number;
}

export interface Shortage extends ItemQuantity {
  readonly kind: string;
}

/** A lot. Its `period` is the one in which it starts. */
export interface PlannedOrder extends ItemQuantity {
  readonly operation: number;
  readonly run: number;
  /** The period in which it is in stock. */
  readonly arrival: number;
}

/** Gives each item's MRP record, without the lines that cannot apply to it. */
export function mrpRecordsOf(ledger: Ledger): (item: number) => RecordLine[] {
  const { runs, labels, leadTime, tables } = ledger;
  const used = inputsTaken(ledger, runs);
  const components = new Set(ledger.operations.flatMap(({ inputs }) => inputs.map(({ component }) => component)));
  return (item) => {
    const operations = ledger.operationsOf[item];
    const own = (table: Float64Array, row: number = item): number[] => [...rowOf(table, row, ledger)];
    const byPeriod = (quantityIn: (period: number) => number): number[] =>
      labels.period.map((_, period) => withoutNoise(quantityIn(period)));
    const lots = operations.map((operation) => own(runs, operation));
    const takesTime = operations.some((operation) => leadTime[operation] > 0);
    const lines: (RecordLine | false)[] = [
      ['Demand', own(ledger.demand)],
      components.has(item) && ['Used by parents', own(used).map(withoutNoise)],
      own(ledger.scheduledReceipts).some(Boolean) && ['Scheduled receipts', own(ledger.scheduledReceipts)],
      [takesTime ? 'Lots started' : 'Lots made', byPeriod((period) => sum(lots.map((row) => row[period])))],
      ...(operations.length > 1 ? operations : []).map(
        (operation, rank): RecordLine => [`Of these: ${labels.operation[operation]}`, lots[rank]],
      ),
      takesTime && ['Lots arriving', byPeriod((period) => arrivalsOf(ledger, item, period, runs))],
      ['Closing stock', own(ledger.stock)],
      ...ledger.shortages.map(([name, kind]): RecordLine => [kind, own(tables[name] as Float64Array)]),
    ];
    return lines.filter((line) => line !== false);
  };
}

export function lotAt({ operations, periodCount, runs, leadTime }: Ledger, run: number): PlannedOrder {
  const [operation, period] = [Math.floor(run / periodCount), run % periodCount];
  const { item } = operations[operation];
  return { item, operation, run, period, quantity: runs[run], arrival: period + leadTime[operation] };
}

/** The lots of some operations, by the period in which they start. */
export function lotsOn(ledger: Ledger, operations: readonly number[]): PlannedOrder[] {
  const { periodCount, runs } = ledger;
  const lots: PlannedOrder[] = [];
  for (let period = 0; period < periodCount; period++) {
    for (const operation of operations)
      if (runs[operation * periodCount + period] > 0) lots.push(lotAt(ledger, operation * periodCount + period));
  }
  return lots;
}

/** All lots. Within a period, those of one kind stand together, and so do those of one machine, supplier or lane. */
export function ordersOf(ledger: Ledger): PlannedOrder[] {
  const { providers } = ledger;
  const names = inNaturalOrder([...new Set(providers.map(({ name }) => name))]);
  const rankOf = new Map(names.map((name, rank) => [name, rank]));
  const keys = providers.map(({ kind, name }) => KINDS.indexOf(kind) * names.length + (rankOf.get(name) as number));
  return lotsOn(
    ledger,
    ledger.operationsOf.flat().sort((one, other) => keys[one] - keys[other]),
  );
}

/** What is late, lost or under the safety stock, by period. */
export function shortagesOf({ shortages, tables, itemCount, periodCount }: Ledger): Shortage[] {
  const found: Shortage[] = [];
  for (let period = 0; period < periodCount; period++) {
    for (let item = 0; item < itemCount; item++) {
      for (const [name, kind] of shortages) {
        const quantity = tables[name]?.[item * periodCount + period] ?? 0;
        if (quantity > 0) found.push({ item, period, quantity, kind });
      }
    }
  }
  return found;
}
