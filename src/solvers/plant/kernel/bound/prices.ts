// The prices of one round, and what the demands have taken at those prices.

import { reals } from '../../../../base/kernel/arrays';
import { cellCount, itemCount, operationCount, periodCount, runCount } from '../plant';
import { carriesOver, paddedTable, placeOf } from './network';

export class Round {
  /** 1, or 0 to leave all costs out. A positive bound then proves that there is no plan. */
  weight: f64 = 1;
  /** The factor by which a share grows when it is used. */
  growth: f32 = 1;
  value: f64 = 0;
  /** The sum of the sizes of the value's terms, which its rounding error is relative to. */
  size: f64 = 0;

  add(term: f64): void {
    this.value += term;
    this.size += Math.abs(term);
  }

  /** An infinite cost forbids something, so it stays. */
  weighted(cost: f64): f64 {
    return cost < Infinity ? this.weight * cost : cost;
  }
}

export const round = new Round();

// For one unit of an item in a period: to keep it until the next period, to have it from there, and to take it from a supply.
export const holdPrice = paddedTable(itemCount, 0);
export const borrowPrice = paddedTable(itemCount, Infinity);
export const supplyPrice = paddedTable(itemCount, Infinity);
/** The lesser of `borrowPrice` and the backlog cost, which only the item's own demand may pay. */
export const latePrice = paddedTable(itemCount, Infinity);

// An *event* is what a demand may need of a run, and shares the cost of. With carry-over there are three kinds: a setup, a state
// that is carried in, and a state that passes through a period with no setup. Tables by event have one kind after another.
export const SETUP = 0;
export const STATE = 1;
export const PASS = 2;
export const kindCount = carriesOver ? 3 : 1;

/** For one unit of a run, without its inputs. */
export const unitPrice = paddedTable(operationCount, Infinity);
/** By event: what a share of 1 pays for one unit. */
export const shareRate = paddedTable(kindCount * operationCount, 0);
// By event: the sum of all shares, each times its quantity, and the part of that which was used.
export const shareTotal = reals(kindCount * runCount);
export const shareUsed = reals(kindCount * runCount);
/** By run. */
export const made = reals(runCount);

/** Makes the shares of an event add up to its price. */
export function setBudget(kind: i32, operation: i32, period: i32, price: f64): void {
  const row = kind * operationCount + operation;
  const total = shareTotal[row * periodCount + period];
  shareRate[placeOf(row, period)] = total > 0 ? f32(min(price / total, 1e30)) : 0;
}

/** The part of an event's price that the demands have paid. It stands for the event's variable. */
export function paidFor(kind: i32, run: i32): f64 {
  const event = kind * runCount + run;
  return shareUsed[event] > 0 ? min(1, shareUsed[event] / shareTotal[event]) : 0;
}

// By cell.
export const taken = reals(cellCount);
export const borrowed = reals(cellCount);
