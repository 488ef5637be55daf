// What a report carries for its script.

import type { Cause } from '../../analysis/pegging/cause.js';
import { completionOf, type DemandLine } from '../../analysis/pegging/order-book.js';
import type { Ledger } from '../../model/plans/ledger.js';
import type { ResourceRecord } from './records.js';

export interface Payload {
  readonly ledger: Ledger;
  /** By the key of a line that is late or lost. */
  readonly causes: readonly (readonly [string, readonly Cause[]])[];
  readonly resources: readonly ResourceRecord[];
}

/** Two lines of JSON. The first has the tables as text, which is read much faster, and can say `Infinity`. */
export function packed({ ledger: { orders, ...ledger }, causes, resources }: Payload): string {
  const asText = (_: string, value: unknown): unknown =>
    value instanceof Float64Array ? { table: value.join(' ') } : value === Infinity ? { infinite: true } : value;
  return `${JSON.stringify({ ledger, resources }, asText)}\n${JSON.stringify({ orders, causes })}`;
}

export function unpacked(text: string): Payload {
  const [first, second] = text.split('\n');
  const { ledger, resources } = JSON.parse(first, (_, value) =>
    typeof value?.table === 'string' ? new Float64Array(value.table.split(' ')) : value?.infinite ? Infinity : value,
  );
  const { orders, causes } = JSON.parse(second);
  return { ledger: { ...ledger, orders }, causes, resources };
}

/** Lines with one key have the same causes. */
export function causeKeyOf(line: DemandLine): string {
  return `${line.item} ${line.due} ${completionOf(line)} ${line.lost > 0}`;
}
