// The totals of the plan at hand, and a journal of every change to its tables, so that a move can be taken back exactly.

import { addressOf, copy, Integers, Reals } from '../../../../../base/kernel/arrays';

export class Totals {
  /** The true cost of the plan. */
  cost: f64 = 0;
  /** What steers the search besides: the prices of time and of faults. Only its changes within one move have a meaning. */
  penalty: f64 = 0;
  /** The limits that the plan breaks. */
  faults: i32 = 0;
  /** The effort so far, in steps of some ten nanoseconds. It is never taken back. */
  work: f64 = 0;
  /** It grows with each change of the lots. */
  version: f64 = 1;
}

export const totals = new Totals();

/** Pairs of an address and the eight bytes that were there. */
let entries = new StaticArray<u64>(4096);
let length = 0;

export function write(table: Reals, index: i32, value: f64): void {
  if (table[index] === value) return;
  note(addressOf(table, index));
  table[index] = value;
}

export function writeInteger(table: Integers, index: i32, value: i32): void {
  note(addressOf(table, index) & ~7);
  table[index] = value;
}

function note(address: usize): void {
  if (length === entries.length) grow();
  entries[length] = address;
  entries[length + 1] = load<u64>(address);
  length += 2;
}

function grow(): void {
  const larger = new StaticArray<u64>(2 * length);
  copy(larger, 0, entries, 0, length);
  entries = larger;
}

/** Keeps all changes so far. No savepoint is valid after it. */
export function commit(): void {
  totals.work += length;
  totals.penalty = length = 0;
}

export class Savepoint {
  private length: i32 = 0;
  private cost: f64 = 0;
  private penalty: f64 = 0;
  private faults: i32 = 0;

  set(): void {
    this.length = length;
    this.cost = totals.cost;
    this.penalty = totals.penalty;
    this.faults = totals.faults;
  }

  /** How much worse the plan has become since `set`. */
  get rise(): f64 {
    return totals.cost - this.cost + (totals.penalty - this.penalty);
  }

  rollBack(): void {
    if (length > this.length) totals.version++;
    totals.work += length - this.length;
    for (; length > this.length; length -= 2) store<u64>(usize(entries[length - 2]), entries[length - 1]);
    totals.cost = this.cost;
    totals.penalty = this.penalty;
    totals.faults = this.faults;
  }
}
